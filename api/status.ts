import { shardedStatus, type ShardedStatus } from '../experiments/cluster/sharded-status.js';
import type { Control } from '../src/util/control.js';
import { findResults } from './results-folder.js';

export function statusOf(named: string | undefined, { note }: Control): ShardedStatus {
  return shardedStatus(findResults(named, note));
}

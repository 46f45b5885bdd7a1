import { reading } from '../db/open.js';
import { verifyDatabase, type Verification } from '../db/verify.js';
import type { Control } from '../src/util/control.js';
import { findMergedResults } from './results-folder.js';

export function verifyFolder(named: string | undefined, { note }: Control): Verification {
  return reading(findMergedResults(named, note), verifyDatabase);
}

import { availableParallelism } from 'node:os';
import type { Field, Fields } from '../../experiments/definition/field.js';
import { EXPERIMENT_LIMITS } from '../../experiments/definition/limits.js';
import type { Shard } from '../../experiments/plan/shards.js';

export interface SweepSettings {
  /** The results folder, if not the experiment's default. */
  readonly out?: string;
  readonly workers: number;
  readonly retryFailed: boolean;
  readonly trial: boolean;
  readonly shard?: Shard;
  readonly skipStoredIn?: string;
}

export const SWEEP_KEYS = ['out', 'workers', 'retryFailed', 'trial', 'shard', 'skipStoredIn'] as const;

export function resolveSweepSettings(fields: Fields<(typeof SWEEP_KEYS)[number]>): SweepSettings {
  return {
    out: fields.out?.text(),
    workers: resolveWorkers(fields.workers),
    retryFailed: fields.retryFailed?.boolean() ?? false,
    trial: fields.trial?.boolean() ?? true,
    shard: fields.shard && resolveShard(fields.shard),
    skipStoredIn: fields.skipStoredIn?.text(),
  };
}

export function resolveWorkers(field: Field | undefined): number {
  return field?.integer(1, EXPERIMENT_LIMITS.workers) ?? availableParallelism();
}

function resolveShard(field: Field): Shard {
  const [, number, total] =
    /^(\d+)\/(\d+)$/.exec(field.text()) ?? field.fail('Write which share of how many, as in 2/8.');
  const count = field.with(total).integer(1, EXPERIMENT_LIMITS.shards);
  return { number: field.with(number).integer(1, count), count };
}

import type { Fields } from '../../experiments/definition/field.js';
import { resolveSweepSettings, type SweepSettings } from './sweep.js';

export interface TuningSettings extends Pick<SweepSettings, 'out' | 'workers' | 'retryFailed' | 'trial'> {
  readonly ablation: boolean;
}

export const TUNE_KEYS = ['out', 'workers', 'retryFailed', 'trial', 'ablation'] as const;

export function resolveTuningSettings(fields: Fields<(typeof TUNE_KEYS)[number]>): TuningSettings {
  const { out, workers, retryFailed, trial } = resolveSweepSettings(fields);
  return { out, workers, retryFailed, trial, ablation: fields.ablation?.boolean() ?? false };
}

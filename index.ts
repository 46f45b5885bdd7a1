// All that programs may rely on. An operation loads SQLite or the drawing code only once it is called.

export type { ExperimentFile } from './api/library/experiment-file.js';
export { type ImportOptions, importResults } from './api/library/import.js';
export {
  generateInstances,
  type GenerateOptions,
  readInstances,
  type ReadInstancesOptions,
} from './api/library/instances.js';
export { report, type ReportOptions } from './api/library/report.js';
export { runExperiment, type RunOptions } from './api/library/run-experiment.js';
export { search, type SearchOptions, type SearchResult } from './api/library/search.js';
export type { ImportSummary } from './experiments/import/summary.js';
export { tune, type TuneOptions } from './api/library/tune.js';
export type { TuningProgress } from './experiments/tuning/events.js';
export type { TuningReport } from './reports/tuning/result.js';
export type { Progress, SweepSummary } from './experiments/sweep/events.js';
export type { Report } from './reports/analysis/result.js';
export { FlowcalError, InputError } from './src/util/errors.js';
export type { Instance, NamedInstance, Sequence } from './src/instance.js';
export { construct, firstJob, insert, type Search, solve, totalTardiness } from './src/library.js';
export type { NextJobRule } from './src/phases/construction.js';
export type { FirstJobRule } from './src/phases/first-job.js';
export type { TieBreak } from './src/phases/insertion.js';
export type { Setting } from './src/setting.js';
export type { Solution } from './src/solver.js';

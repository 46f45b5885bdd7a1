export { InputError } from './src/errors.js';
export type { Instance, NamedInstance, Sequence } from './src/instance.js';
export { construct, firstJob, insert, type Search, solve, totalTardiness } from './src/library.js';
export type { NextJobRule } from './src/phases/construction.js';
export type { FirstJobRule } from './src/phases/first-job.js';
export type { TieBreak } from './src/phases/insertion.js';
export type { Setting } from './src/procedures.js';
export type { Solution } from './src/solver.js';

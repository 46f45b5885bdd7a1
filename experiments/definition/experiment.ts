import type { Aim } from '../../db/tuning-record.js';
import type { InstanceFormat, ReadOptions } from '../../generators/files/options.js';
import type { Grouping } from '../../src/groupings.js';
import type { Setting } from '../../src/setting.js';
import type { Parameter } from './space/parameter.js';
import { literally } from './values.js';

export type { Parameter };

/** An experiment with every default filled in, every range spelt out and every path absolute. */
export interface Experiment {
  readonly name: string;
  readonly seed: number;
  readonly instances: InstanceSet;
  readonly procedures: readonly Procedure[];
  readonly report: { readonly by: readonly Grouping[] };
  readonly slurm?: SlurmSettings;
  /** Instances that have no part in a tuning's choice, with the seed that draws them. */
  readonly test?: InstanceSet & { readonly seed: number };
  /** The most runs that a tuning may spend. */
  readonly budget?: number;
  /** The most seconds that it may take by the clock. */
  readonly budgetTime?: number;
  /** The most seconds that its runs may take, added up: irace's maxTime. */
  readonly budgetRunTime?: number;
  /** The seed of the tuner's own choices, where it is not `seed`. */
  readonly tuningSeed?: number;
  /** What a tuning minimises, where the user says so. */
  readonly aim?: Aim;
}

export type InstanceSet = {
  readonly tardinessFactor: readonly number[];
  readonly dueDateRange: readonly number[];
} & (
  | { readonly jobs: readonly number[]; readonly machines: readonly number[]; readonly replicates: number }
  | { readonly suite: 'taillard'; readonly jobs?: readonly number[]; readonly machines?: readonly number[] }
  | ({ readonly files: readonly string[] } & ReadOptions)
  /** As for irace: the words that a command gets for each instance. The first need not be a file. */
  | { readonly list: readonly (readonly string[])[] }
);

export interface Procedure {
  readonly name: string;
  /** In the file's order. */
  readonly parameters: readonly Parameter[];
  /** Absent for a built-in procedure. */
  readonly algorithm?: Algorithm;
  /** Of a built-in procedure that draws random numbers. */
  readonly repetitions?: number;
  /** Conditions that no setting may meet. */
  readonly forbidden?: readonly string[];
  /** The user's own settings, for a tuning to start from. The first is their default. */
  readonly initial?: readonly Setting[];
}

export function repetitionsOf({ algorithm, repetitions }: Procedure): number {
  return algorithm?.repetitions ?? repetitions ?? 1;
}

/** A user's own algorithm. */
export type Algorithm = {
  readonly workingFolder: string;
  readonly dependsOn: readonly string[];
  readonly version?: string;
  /** In seconds. */
  readonly timeout?: number;
  /** How often a run that crashes is tried again before it counts as failed. */
  readonly retries?: number;
  readonly repetitions: number;
  /** It ignores its seed, so a second run on an instance would tell nothing new. */
  readonly deterministic?: true;
} & (
  | { readonly module: string }
  | {
      readonly command: readonly string[];
      /** What follows the command, where that is not irace's usual line. */
      readonly arguments?: string;
      readonly instanceFormat: InstanceFormat;
    }
);

export interface SlurmSettings {
  readonly tasks?: number;
  readonly cpus?: number;
  readonly time?: string;
  readonly partition?: string;
  readonly account?: string;
  readonly options?: readonly string[];
}

/** The experiment as the text of an experiment file that resolves to the same again. */
export function experimentText(experiment: Experiment): string {
  const procedures = experiment.procedures.map(
    ({ name, algorithm, repetitions, parameters, forbidden, initial }) => ({
      name,
      ...(algorithm ?? { repetitions }),
      parameters: Object.fromEntries(parameters.map(parameterEntry)),
      forbidden,
      initial,
    }),
  );
  return JSON.stringify({ ...experiment, procedures });
}

function parameterEntry({ name, ...keys }: Parameter): [string, unknown] {
  if (!('values' in keys)) return [name, keys];
  const values = keys.values.map(literally);
  const isPlain = (keys.switch ?? keys.when ?? keys.ordered ?? keys.spellings) === undefined;
  return [name, isPlain ? values : { ...keys, values }];
}

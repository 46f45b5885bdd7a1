import type { InstanceFormat, ReadOptions } from '../../generators/files/options.js';
import type { Grouping } from '../../src/groupings.js';
import type { ParameterValue } from '../../src/setting.js';

/** An experiment with every default filled in, every range spelt out and every path absolute. */
export interface Experiment {
  readonly name: string;
  readonly seed: number;
  readonly instances: InstanceSet;
  readonly procedures: readonly Procedure[];
  readonly report: { readonly by: readonly Grouping[] };
  readonly slurm?: SlurmSettings;
}

export type InstanceSet = {
  readonly tardinessFactor: readonly number[];
  readonly dueDateRange: readonly number[];
} & (
  | { readonly jobs: readonly number[]; readonly machines: readonly number[]; readonly replicates: number }
  | { readonly suite: 'taillard'; readonly jobs?: readonly number[]; readonly machines?: readonly number[] }
  | ({ readonly files: readonly string[] } & ReadOptions)
);

export interface Parameter {
  readonly name: string;
  readonly values: readonly ParameterValue[];
  /** What precedes the value on a command's line, in place of `--name `. */
  readonly switch?: string;
}

export interface Procedure {
  readonly name: string;
  /** In the file's order. */
  readonly parameters: readonly Parameter[];
  /** Absent for a built-in procedure. */
  readonly algorithm?: Algorithm;
  /** Of a built-in procedure that draws random numbers. */
  readonly repetitions?: number;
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
  readonly repetitions: number;
} & (
  | { readonly module: string }
  | { readonly command: readonly string[]; readonly instanceFormat: InstanceFormat }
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
  const procedures = experiment.procedures.map(({ name, algorithm, repetitions, parameters }) => ({
    name,
    ...(algorithm ?? { repetitions }),
    parameters: Object.fromEntries(
      parameters.map(({ name, ...given }) => [name, given.switch === undefined ? given.values : given]),
    ),
  }));
  return JSON.stringify({ ...experiment, procedures });
}

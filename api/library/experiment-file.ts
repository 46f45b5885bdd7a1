import type { InstanceFormat, ReadOptions } from '../../generators/files/options.js';
import type { Grouping } from '../../src/groupings.js';
import type { ParameterValue } from '../../src/setting.js';

/** A value, a list, or a range as text, such as `'0..1:0.05'`. */
export type Values<T = ParameterValue> = T | string | readonly (T | string)[];

/** The T and R that due dates are drawn with, where instances bring none. */
export interface ScenarioKeys {
  readonly tardinessFactor?: Values<number>;
  readonly dueDateRange?: Values<number>;
}

export interface SuiteKeys extends ScenarioKeys {
  readonly jobs?: Values<number>;
  readonly machines?: Values<number>;
  /** Instances for each size and scenario. */
  readonly replicates?: number;
  /** Taillard's matrices, in place of random ones. */
  readonly suite?: 'taillard';
}

export interface FileKeys extends ScenarioKeys, ReadOptions {
  /** Files, folders or globs. */
  readonly files: string | readonly string[];
}

export interface ProcedureKeys {
  readonly name: string;
  readonly parameters?: Readonly<
    Record<string, Values | { readonly values: Values; readonly switch?: string }>
  >;
  /** An external algorithm is either a program with its arguments, or a JavaScript module. */
  readonly command?: string | readonly string[];
  readonly module?: string;
  readonly dependsOn?: string | readonly string[];
  readonly version?: string | number;
  /** In seconds, or as in `'10m'`. */
  readonly timeout?: number | string;
  readonly repetitions?: number;
  readonly instanceFormat?: InstanceFormat;
  readonly workingFolder?: string;
}

/** The keys of an experiment file. Relative paths start from the current folder. */
export interface ExperimentFile {
  readonly name?: string;
  readonly seed?: number;
  readonly instances?: SuiteKeys | FileKeys;
  /** For all the built-in procedures that have them. */
  readonly parameters?: Readonly<Record<string, Values>>;
  readonly procedures?: string | readonly (string | ProcedureKeys)[];
  readonly report?: { readonly by?: Grouping | readonly Grouping[] };
  readonly slurm?: Readonly<Record<string, Values>>;
}

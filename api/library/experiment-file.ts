import type { InstanceFormat, ReadOptions } from '../../generators/files/options.js';
import type { Grouping } from '../../src/groupings.js';
import type { ParameterValue, Setting } from '../../src/setting.js';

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

export interface ListKeys {
  /** As for irace: the path of a list, or its lines. A line is the words that a command gets for an instance. */
  readonly list: string | readonly (string | readonly string[])[];
}

/** A parameter with listed values. `{ text }` is a word that would otherwise be read as a range. */
export interface ListedKeys {
  readonly values: Values<ParameterValue | { readonly text: string }>;
  /** Whether words are listed in an order that means something, such as low, medium, high. */
  readonly ordered?: boolean;
}

/** A parameter that may be any number between two ends. An end may be an expression over other parameters. */
export interface RangeKeys {
  readonly from: number | string;
  readonly to: number | string;
  readonly integer?: boolean;
  readonly log?: boolean;
  /** Decimal places. */
  readonly digits?: number;
}

export type ParameterKeys = (ListedKeys | RangeKeys) & {
  readonly switch?: string;
  /** A condition in R's syntax, such as `move == "mixed"`. Where it fails, the parameter is inactive. */
  readonly when?: string;
};

export interface ProcedureKeys {
  readonly name: string;
  readonly parameters?: Readonly<Record<string, ListedKeys['values'] | ParameterKeys>>;
  /** The path of an irace parameter file. */
  readonly parameterFile?: string;
  /** Conditions that no setting may meet. */
  readonly forbidden?: string | readonly string[];
  /** Settings for a tuning to start from. The first is your default. */
  readonly initial?: Setting | readonly Setting[];
  /** An external algorithm is either a program with its arguments, or a JavaScript module. */
  readonly command?: string | readonly string[];
  /** What follows the command, written as irace's `targetCmdline`. */
  readonly arguments?: string;
  readonly module?: string;
  readonly dependsOn?: string | readonly string[];
  readonly version?: string | number;
  /** In seconds, or as in `'10m'`. */
  readonly timeout?: number | string;
  readonly retries?: number;
  readonly repetitions?: number;
  readonly deterministic?: boolean;
  readonly instanceFormat?: InstanceFormat;
  readonly workingFolder?: string;
}

/** The keys of an experiment file. Relative paths start from the current folder. */
export interface ExperimentFile {
  readonly name?: string;
  readonly seed?: number;
  readonly instances?: SuiteKeys | FileKeys | ListKeys;
  /** For a tuning: instances that have no part in its choice. */
  readonly test?: (SuiteKeys | FileKeys | ListKeys) & { readonly seed?: number };
  /** The most runs that a tuning may spend. */
  readonly budget?: number;
  /** The longest that it may take by the clock, in seconds or as in `'8h'`. */
  readonly budgetTime?: number | string;
  /** The longest that its runs may take, added up. */
  readonly budgetRunTime?: number | string;
  /** The seed of the tuner's own choices. */
  readonly tuningSeed?: number;
  /** Whether the tuner counts every instance alike or adds up the costs, as it does for built-in procedures. */
  readonly aim?: 'relative' | 'total';
  /** For all the built-in procedures that have them. */
  readonly parameters?: Readonly<Record<string, Values | RangeKeys>>;
  readonly procedures?: string | readonly (string | ProcedureKeys)[];
  readonly report?: { readonly by?: Grouping | readonly Grouping[] };
  readonly slurm?: Readonly<Record<string, Values>>;
}

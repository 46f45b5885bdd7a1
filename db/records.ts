import type { NamedInstance, Scenario } from '../src/instance.js';
import type { Setting } from '../src/setting.js';

export interface InstanceRecord {
  readonly name: string;
  /** Identifies the times and due dates. */
  readonly shopHash: string;
  /** Identifies the shop under this name and from this source. */
  readonly fingerprint: string;
  readonly size?: { readonly jobs: number; readonly machines: number };
  readonly scenario?: Scenario;
  readonly estimatedScenario?: Scenario;
  readonly file?: { readonly path: string; readonly hash: string };
  readonly load?: () => NamedInstance;
}

export interface ConfigurationRecord {
  readonly procedure: { readonly name: string; readonly version: string; readonly repetitions: number };
  readonly setting: Setting;
  /** The setting as JSON with sorted keys. */
  readonly parameters: string;
}

/** What the database keeps of an experiment. */
export interface PlanRecord {
  readonly definition: string;
  readonly hash: string;
  readonly instances: readonly InstanceRecord[];
  readonly settings: readonly ConfigurationRecord[];
}

/** Costs are in the instance's own units. */
export type Outcome = { readonly seed?: number; readonly seconds?: number } & (
  | {
      readonly cost: number;
      readonly beforeInsertion?: number;
      readonly afterInsertion?: number;
      readonly sequence?: string;
    }
  | { readonly failure: string; readonly command: string }
);

/** A run that every instance has: a setting, by its index in the plan, and one of its repetitions. */
export interface Slot {
  readonly settingIndex: number;
  readonly repetition: number;
}

/** One result and the runs that share it. A number is the id of a result that is already stored. */
export interface SharedResult {
  readonly key: string;
  readonly slots: readonly Slot[];
  readonly outcome: Outcome | number;
}

export interface Machine {
  readonly host: string;
  readonly pid: number;
  readonly flowcal: string;
  readonly node: string;
  readonly cpu: string;
  readonly workers: number;
}

export type Ending = 'finished' | 'interrupted' | 'failed';

export interface SweepRecord extends Machine {
  readonly startedAt: string;
  readonly updatedAt: string;
  readonly endedAt: string | null;
  readonly ending: Ending | null;
  readonly shard: string | null;
  readonly runs: number;
  readonly secondsLeft: number | null;
}

export interface RunCounts {
  readonly planned: number;
  readonly done: number;
  readonly failed: number;
  /** Stored runs that the experiment as last run leaves out. */
  readonly leftOut: number;
  /** Only where the runs were imported: those that the tables lack, which are holes. */
  readonly missing?: number;
}

export interface Failure {
  readonly instance: string;
  readonly procedure: string;
  readonly parameters: Setting;
  readonly repetition: number;
  readonly reason: string;
  readonly command: string;
}

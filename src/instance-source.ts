import type { NamedInstance, Scenario } from './instance.js';

/** An instance of an experiment. It is made when needed, since a large suite need not fit in memory. */
export interface InstanceSource {
  readonly name: string;
  /** Unknown for a file that only the user's command can read. */
  readonly size?: { readonly jobs: number; readonly machines: number };
  /** The T and R that the due dates were drawn with. */
  readonly scenario?: Scenario;
  /** For due dates that the instance brought: the T and R that they look like. */
  readonly estimatedScenario?: Scenario;
  /** The user's file, where it holds exactly this instance and can be passed to a command as it is. */
  readonly file?: { readonly path: string; readonly hash: string };
  /** Absent for a file that only the user's command can read. */
  readonly load?: () => NamedInstance;
}

/** What the user may say about a file, where its content cannot. */
export interface ReadOptions {
  /** What each row of a bare matrix is. */
  readonly rows?: 'jobs' | 'machines';
  readonly nameColumn?: string;
  readonly dueColumn?: string;
  readonly machineColumns?: readonly string[];
  /** The job, machine and time columns of a table with a row per job and machine. */
  readonly longForm?: readonly string[];
  readonly sheet?: string;
  readonly decimalMark?: 'point' | 'comma';
  readonly encoding?: string;
}

export const INSTANCE_FORMATS = ['reldue', 'csv', 'json'] as const;
export type InstanceFormat = (typeof INSTANCE_FORMATS)[number];

import type { TimeUnit } from '../../src/units.js';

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
  /** When the schedule starts, as in 2027-03-15T06:00. Calendar due dates are counted from it. */
  readonly start?: string;
  /** The unit of every time that names none. */
  readonly unit?: TimeUnit;
  /** The column of quantities by which the times are multiplied. */
  readonly quantityColumn?: string;
  /** Whether 03/04/2027 is in April (dmy) or in March (mdy). */
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
  /** Whether a due date of 14:30 is a time of day (clock) or counts from the start (elapsed). */
  readonly dueTimes?: 'clock' | 'elapsed';
}

export const INSTANCE_FORMATS = ['reldue', 'csv', 'json'] as const;
export type InstanceFormat = (typeof INSTANCE_FORMATS)[number];

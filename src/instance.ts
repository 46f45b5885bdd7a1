import type { TimeUnit } from './units.js';
import { hashOf } from './util/hashes.js';
import { item, sum } from './util/lists.js';

/** A blocking flow shop. Jobs and machines count from 0, and all times are integers. */
export interface Instance {
  /** A row per job, with that job's time on each machine. */
  readonly processingTimes: readonly (readonly number[])[];
  readonly dueDates: readonly number[];
}

/** Jobs, counted from 0, in the order in which they enter the line. */
export type Sequence = readonly number[];

/** Potts and Van Wassenhove's T and R. */
export interface Scenario {
  readonly tardinessFactor: number;
  readonly dueDateRange: number;
}

/** An instance with what its source says about it. */
export interface NamedInstance extends Instance {
  readonly name: string;
  /** The times are the user's own, multiplied by 10^decimals. */
  readonly decimals: number;
  readonly jobNames?: readonly string[];
  readonly machineNames?: readonly string[];
  /** The unit of the user's own times, where the file or the user names one. */
  readonly unit?: TimeUnit;
  /** The date and time that time 0 stands for, as in 2027-03-15T06:00. */
  readonly start?: string;
}

export function jobCount(instance: Pick<Instance, 'processingTimes'>): number {
  return instance.processingTimes.length;
}

export function machineCount(instance: Pick<Instance, 'processingTimes'>): number {
  return instance.processingTimes[0]?.length ?? 0;
}

/** P(i). */
export function totalTime(instance: Instance, job: number): number {
  return sum(item(instance.processingTimes, job));
}

/** sl(i). */
export function slack(instance: Instance, job: number): number {
  return item(instance.dueDates, job) - totalTime(instance, job);
}

export function jobName(instance: NamedInstance, job: number): string {
  return instance.jobNames?.[job] ?? String(job + 1);
}

export function machineName(instance: NamedInstance, machine: number): string {
  return instance.machineNames?.[machine] ?? `M${machine + 1}`;
}

/** Identifies the times and due dates, whatever the instance is called. Databases store it. */
export function shopHash({ decimals, dueDates, processingTimes }: NamedInstance): string {
  return hashOf(decimals, dueDates, processingTimes);
}

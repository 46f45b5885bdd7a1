import { machineCount, type Instance, type Sequence } from './instance.js';
import { item } from './util/lists.js';

/** c(1..m): when the last job placed left each machine. */
export type Departures = readonly number[];

export function emptyLine(instance: Instance): Departures {
  return new Array<number>(machineCount(instance)).fill(0);
}

/** Equations 2.6 and 2.7: a job leaves a machine once it is done there and the next one is free. */
export function append(instance: Instance, before: Departures, job: number): Departures {
  let time = before[0] ?? 0;
  return item(instance.processingTimes, job).map(
    (processing, machine) => (time = Math.max(time + processing, before[machine + 1] ?? 0)),
  );
}

export function completion(departures: Departures): number {
  return departures.at(-1) ?? 0;
}

export function tardiness(instance: Instance, job: number, departures: Departures): number {
  return Math.max(0, completion(departures) - (instance.dueDates[job] ?? 0));
}

/** Equation 2.5, for a whole or a partial sequence. */
export function totalTardiness(instance: Instance, sequence: Sequence): number {
  let departures = emptyLine(instance);
  let total = 0;
  for (const job of sequence) {
    departures = append(instance, departures, job);
    total += tardiness(instance, job, departures);
  }
  return total;
}

/** One job's stay on one machine. It blocks the machine from `end` to `departure`. */
export interface Operation {
  readonly start: number;
  readonly end: number;
  readonly departure: number;
}

export interface ScheduledJob {
  readonly job: number;
  /** One per machine. */
  readonly operations: readonly Operation[];
  readonly completion: number;
  readonly tardiness: number;
}

export function timetable(instance: Instance, sequence: Sequence): ScheduledJob[] {
  let departures = emptyLine(instance);
  return sequence.map((job) => {
    const entry = item(departures, 0);
    departures = append(instance, departures, job);
    const operations = item(instance.processingTimes, job).map((processing, machine) => {
      const start = departures[machine - 1] ?? entry;
      return { start, end: start + processing, departure: item(departures, machine) };
    });
    return {
      job,
      operations,
      completion: completion(departures),
      tardiness: tardiness(instance, job, departures),
    };
  });
}

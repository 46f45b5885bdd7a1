import fc from 'fast-check';
import { expect, it } from 'vitest';
import { timetable, totalTardiness } from '../../src/schedule.js';
import { check, instances, withOrder } from '../helpers/arbitraries.js';

/** A blocking line, event by event: a job that is done moves on as soon as the next machine is empty. */
function simulate({ processingTimes }, sequence) {
  const machines = processingTimes[0].map(() => undefined);
  const waiting = [...sequence];
  const log = new Map(sequence.map((job) => [job, []]));
  let now = 0;
  const enter = (job, machine) => {
    machines[machine] = { job, start: now, end: now + processingTimes[job][machine] };
  };
  while (waiting.length > 0 || machines.some(Boolean)) {
    const movable = machines.findIndex((stay, machine) => stay && stay.end <= now && !machines[machine + 1]);
    if (movable >= 0) {
      const { job, start, end } = machines[movable];
      log.get(job).push({ start, end, departure: now });
      machines[movable] = undefined;
      if (movable + 1 < machines.length) enter(job, movable + 1);
    } else if (!machines[0] && waiting.length > 0) enter(waiting.shift(), 0);
    else now = Math.min(...machines.filter((stay) => stay?.end > now).map(({ end }) => end));
  }
  return sequence.map((job) => log.get(job));
}

it('agrees with a simulation of a blocking line', () => {
  check(
    fc.property(withOrder(instances()), ([instance, sequence]) => {
      const simulated = simulate(instance, sequence);
      expect(timetable(instance, sequence).map(({ operations }) => operations)).toEqual(simulated);
      const late = simulated.map((stays, position) =>
        Math.max(0, stays.at(-1).departure - instance.dueDates[sequence[position]]),
      );
      expect(totalTardiness(instance, sequence)).toBe(late.reduce((a, b) => a + b));
    }),
    500,
  );
});

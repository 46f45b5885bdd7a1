import { expect, it } from 'vitest';
import { resolveExperiment } from '../../experiments/definition/resolve.js';
import { attemptsOn, bestHere } from '../../experiments/sweep/best-schedule.js';
import { bestOnThreads } from '../../experiments/sweep/timed/threads.js';
import { generateInstances, InputError, search, totalTardiness } from '../../index.js';
import { instanceNamed } from '../helpers/reference.js';

const instance = instanceNamed('n50_m10_T0.4_R0.6_r1');

/** Resolves with what a search of an hour had found by the time that `isEnough` held. */
async function searchUntil(shop, isEnough) {
  const [controller, seen] = [new AbortController(), []];
  const onProgress = (best) => seen.push(best) && isEnough(seen) && controller.abort();
  const result = await search(shop, { timeLimit: '1h', workers: 1, signal: controller.signal, onProgress });
  return { result, seen };
}

it('tells of each better schedule, and an abort gives the last of them', async () => {
  const { result, seen } = await searchUntil(instance, (found) => found.length === 2);
  expect(result).toEqual(seen.at(-1));
  expect(result.tardiness).toBeLessThan(seen[0].tardiness);
  expect(result.tardiness).toBe(totalTardiness(instance, result.sequence));
});

it('stops at zero tardiness, also where only the threads reach it', async () => {
  const [shop] = generateInstances({ suite: 'taillard', jobs: 20, machines: 5 });
  // Within 1% of the least blocking makespan.
  const dueDates = shop.dueDates.map(() => 1380);
  const seen = [];
  const options = { timeLimit: '10m', workers: 1, onProgress: ({ tardiness }) => seen.push(tardiness) };
  expect(await search({ ...shop, dueDates }, options)).toMatchObject({ tardiness: 0 });
  expect(seen[0]).toBeGreaterThan(0);
});

it('ends at its limit in the middle of iterations that would take hours', async () => {
  const result = await search(instance, { timeLimit: 0.05, iterations: 1e9, workers: 1 });
  expect(result.tardiness).toBe(totalTardiness(instance, result.sequence));
});

it('names the same best setting on threads as on one, where many tie', async () => {
  const small = instanceNamed('n20_m5_T0.2_R1.2_r1');
  const { procedures } = resolveExperiment('calibration', {}, () => undefined);
  const { attempts } = await attemptsOn(small, procedures, 1);
  expect(await bestOnThreads(small, attempts, { workers: 3 })).toEqual(await bestHere(small, attempts));
});

it("rejects with a listener's error, and refuses what is no search or no instance", async () => {
  const failing = (seen) => seen.length === 2 && JSON.parse('{');
  await expect(searchUntil(instance, failing)).rejects.toThrow(SyntaxError);
  await expect(search(instance)).rejects.toThrow('Give a timeLimit');
  await expect(search(instance, { timelimit: 1 })).rejects.toThrow('Did you mean timeLimit?');
  await expect(search({ ...instance, dueDates: [1] }, { iterations: 1 })).rejects.toThrow(InputError);
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fastSolver } from '../../src/kernel/fast-solver.js';
import { laneWidths } from '../../src/kernel/lane-width.js';
import { checkInstance, LIMITS } from '../../src/limits.js';
import { NEXT_JOB_RULES } from '../../src/phases/construction.js';
import { FIRST_JOB_RULES } from '../../src/phases/first-job.js';
import { TIE_BREAKS } from '../../src/phases/insertion.js';
import { totalTardiness } from '../../src/schedule.js';
import { plainSolver } from '../../src/solver.js';
import { check, instances, weights, withOrder } from '../helpers/arbitraries.js';

/** The kernel on the lanes that it would choose, and on all wider ones. */
function fastSolvers(instance) {
  checkInstance(instance);
  const widths = Object.entries(laneWidths(instance));
  const narrowest = Math.min(...widths.map(([, bits]) => bits));
  const atLeast = (least) => Object.fromEntries(widths.map(([use, bits]) => [use, Math.max(bits, least)]));
  return [16, 32, 64].filter((bits) => bits >= narrowest).map((bits) => fastSolver(instance, atLeast(bits)));
}

function expectSame(instance, call) {
  const expected = call(plainSolver(instance));
  for (const solver of fastSolvers(instance)) expect(call(solver)).toEqual(expected);
}

describe.each([
  ['small shops', instances(), 400],
  [
    'job counts around the lane widths',
    instances(fc.constantFrom(1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33)),
    100,
  ],
  ['long lines', instances(fc.integer({ min: 2, max: 14 }), fc.integer({ min: 15, max: 60 })), 30],
  ['many jobs', instances(fc.integer({ min: 40, max: 70 }), fc.integer({ min: 1, max: 4 })), 15],
])('the kernel equals the plain version on %s', (_, shops, runs) => {
  it('in phase 1', () => {
    check(
      fc.property(shops, fc.constantFrom(...FIRST_JOB_RULES), weights, (instance, rule, lambda) =>
        expectSame(instance, (solver) => solver.firstJob(rule, lambda)),
      ),
      runs,
    );
  });

  it.each(NEXT_JOB_RULES)('in phase 2 under %s', (rule) => {
    check(
      fc.property(withOrder(shops), weights, ([instance, [first]], mu) =>
        expectSame(instance, (solver) => solver.construct(first, rule, mu)),
      ),
      runs,
    );
  });

  it.each(TIE_BREAKS)('in phase 3 under %s', (tieBreak) => {
    check(
      fc.property(withOrder(shops), ([instance, order]) =>
        expectSame(instance, (solver) => solver.insert(order, tieBreak)),
      ),
      runs,
    );
  });

  it('when inserting some jobs into a given sequence', () => {
    check(
      fc.property(
        withOrder(shops),
        fc.nat(),
        fc.nat(),
        fc.constantFrom(...TIE_BREAKS),
        ([instance, order], a, b, tieBreak) => {
          const some = order.slice(a % order.length);
          expectSame(instance, (solver) => solver.insert(some, tieBreak, b % (some.length + 1)));
        },
      ),
      runs,
    );
  });
});

it('holds the idle key of a long job that empty ones follow, which is m² times its time', () => {
  const [machines, time] = [8, 1_200];
  const processingTimes = Array.from({ length: 9 }, (_, job) =>
    new Array(machines).fill(job === 8 ? time : 0),
  );
  const instance = { processingTimes, dueDates: processingTimes.map(() => 1e6) };
  expectSame(instance, (solver) => solver.insert([...processingTimes.keys()], 'idle'));
});

it('widens its lanes just before a time could wrap', () => {
  const oneMachine = (time) =>
    laneWidths({ processingTimes: [[time], [time], [time]], dueDates: [0, 0, 0] }).usual;
  expect([21_844, 21_845, 715_827_881, 715_827_882].map(oneMachine)).toEqual([16, 32, 32, 64]);
});

it.each([65_530, 65_531, 65_535, 2 ** 31 - 6, 2 ** 31 - 5, 2 ** 31])(
  'constructs alike with due dates %i apart, at the end of a lane',
  (range) => {
    const instance = { processingTimes: [[1], [1], [1]], dueDates: [range - 7, -7, -7] };
    for (const rule of NEXT_JOB_RULES) expectSame(instance, (solver) => solver.construct(2, rule, 0.5));
  },
);

it.each([
  [LIMITS.jobs, 3, 10],
  [LIMITS.jobs, 2, 1e6],
  [30, LIMITS.machines, 1e7],
])('gives permutations and true costs at %i × %i with times up to %i', (jobs, machines, longest) => {
  const processingTimes = Array.from({ length: jobs }, (_, job) =>
    Array.from({ length: machines }, (_, machine) => (job * 7919 + machine * 104_729) ** 2 % longest),
  );
  const instance = {
    processingTimes,
    dueDates: processingTimes.map((_, job) => ((job * 31) % jobs) * (longest / 2)),
  };
  const solver = fastSolver(instance);
  const built = solver.construct(jobs - 1, 'B2', 0.5);
  for (const { sequence, tardiness } of [built, solver.insert(built.sequence, 'idle')]) {
    expect(sequence.toSorted((a, b) => a - b)).toEqual([...instance.dueDates.keys()]);
    expect(tardiness).toBe(totalTardiness(instance, sequence));
  }
});

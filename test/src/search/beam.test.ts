import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solve } from '../../../src/library.js';
import { totalTardiness } from '../../../src/schedule.js';
import { fastBeam } from '../../../src/search/beam/fast-beam.js';
import { forecastOf } from '../../../src/search/beam/forecast.js';
import { widestBeam } from '../../../src/search/beam/memory.js';
import { plainBeam } from '../../../src/search/beam/plain-beam.js';
import { survey } from '../../../src/search/beam/survey.js';
import { BEAM_DEFAULTS } from '../../../src/search/defaults.js';
import { permutationFault } from '../../../src/sequence.js';
import { check, instances } from '../../helpers/arbitraries.js';
import { instanceNamed } from '../../helpers/reference.js';

const between = (min, max) => fc.integer({ min, max });
const settings = fc.record({
  pace: fc.constantFrom(0, 0.3, 0.8, 10),
  blur: fc.constantFrom(0, 0.5, 8, 1000),
  reach: fc.constantFrom(1, 2, 5, 33, 5000),
});

function agrees(instance, setting, widths) {
  const forecast = forecastOf(survey(instance), setting);
  const widthAt = (placed) => widths[placed % widths.length];
  const sequence = fastBeam(forecast, widthAt, Math.max(...widths));
  expect(permutationFault(sequence, instance.dueDates.length)).toBeUndefined();
  expect(sequence).toEqual(plainBeam(forecast, widthAt));
}

const widthsUpTo = (least, most) => fc.array(between(least, most), { minLength: 1, maxLength: 3 });

it('gives the plain sequence, also where the width changes from level to level', () => {
  check(fc.property(instances(between(1, 18)), settings, widthsUpTo(1, 11), agrees), 250);
});

it('gives the plain sequence with jobs in several words of the set, and in several blocks', () => {
  check(fc.property(instances(between(30, 110), between(1, 3)), settings, widthsUpTo(1, 5), agrees), 12);
});

it('gives the plain sequence in beams wide enough to guess their bound', () => {
  check(fc.property(instances(between(9, 12), between(1, 4)), settings, widthsUpTo(128, 300), agrees), 20);
});

it('gives nearly all the weight to a bottleneck, and equal weights to equal machines', () => {
  const weightsOf = (times) => [
    ...survey({ processingTimes: [times, times, times], dueDates: [1, 2, 3] }).line.weights,
  ];
  expect(weightsOf([10, 90, 10])[1]).toBeGreaterThan(0.99);
  expect(weightsOf([7, 7])).toEqual([0.5, 0.5]);
  expect(weightsOf([0, 0])).toEqual([0.5, 0.5]);
});

it('forecasts short jobs first where all will be late, and by due date where none will', () => {
  const orderFor = (dueDates) =>
    forecastOf(survey({ processingTimes: [[30], [10], [20]], dueDates }), BEAM_DEFAULTS).order;
  expect(orderFor([0, 2, 1])).toEqual([1, 2, 0]);
  const roomy = { processingTimes: [[10], [10], [10]], dueDates: [30, 10, 20] };
  expect(forecastOf(survey(roomy), BEAM_DEFAULTS).order).toEqual([1, 2, 0]);
});

it("has a fifth less tardiness than the paper's heuristic, whatever the unit of time", () => {
  const instance = instanceNamed('n100_m10_T0.4_R0.6_r1');
  const { sequence, tardiness } = solve(instance, 'beam');
  expect(tardiness).toBe(totalTardiness(instance, sequence));
  expect(tardiness).toBeLessThan(0.8 * solve(instance, 'N_A1', { lambda: 0.45, mu: 0.35 }).tardiness);
  const scaled = (times) => times.map((time) => time * 2 ** 20);
  const large = {
    processingTimes: instance.processingTimes.map(scaled),
    dueDates: scaled(instance.dueDates),
  };
  expect(solve(large, 'beam').sequence).toEqual(sequence);
});

it('refuses a width that cannot fit, and names one that can', () => {
  const instance = { processingTimes: Array(5000).fill([1, 2]), dueDates: Array(5000).fill(0) };
  const widest = widestBeam(instance);
  expect(() => solve(instance, 'beam', { width: widest + 1 })).toThrow(
    `Use a width of up to ${widest.toLocaleString('en')}.`,
  );
  expect(() => solve(instance, 'beam', { width: 1.5 })).toThrow('width must be a whole number from 1 to');
});

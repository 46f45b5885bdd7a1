import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { randomSuite, scenariosOf, taillardSuite } from '../../generators/suites.js';

export const reference = (name) =>
  parse(readFileSync(new URL(`../fixtures/reference/${name}.csv`, import.meta.url)), {
    columns: true,
    cast: true,
  });

const scenarios = scenariosOf([0.2, 0.4], [0.6, 1.2]);
const sources = [
  ...randomSuite({ jobs: [20, 50, 100, 200], machines: [5, 10, 20] }, scenarios, 10, 1),
  ...taillardSuite({}, scenarios, 1),
];

/** Of either suite, at seed 1. */
export const instanceNamed = (name) => sources.find((source) => source.name === name).load();

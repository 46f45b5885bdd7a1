// A check from outside. With every due date at the best published blocking makespan, zero tardiness is possible.

import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { generateInstances } from '../../api/library/instances.js';
import { jobCount, machineCount, type NamedInstance } from '../../src/instance.js';
import { append, completion, emptyLine } from '../../src/schedule.js';
import { groupBy, sum } from '../../src/util/lists.js';
import { show } from '../measure.js';
import { verdict } from './shares.js';
import { solveWithin } from './timed.js';

const SECONDS = 2;
const TARGET = { jobs: 20, reached: 27 };

/** Of each larger size, only the first instances are tried. */
const LARGER = 2;

/** `path` is a CSV file with the columns `name` (ta001 and so on) and `makespan`. */
export function taillard(path: string | undefined): void {
  if (path === undefined) {
    console.log('Skipped. Give the published makespans with --makespans <file>; see docs/search.md.');
    return;
  }
  const rows = parse<Record<string, string>>(readFileSync(path), { columns: true, bom: true });
  const makespans = new Map(rows.map(({ name, makespan }) => [name, Number(makespan)]));
  const suite = generateInstances({ suite: 'taillard', tardinessFactor: 0, dueDateRange: 0 });
  const instances = suite.flatMap((instance) => {
    const published = makespans.get(instance.name.split('_')[0]);
    return published ? [{ ...instance, dueDates: instance.dueDates.map(() => published), published }] : [];
  });
  const gapOf = (instance: NamedInstance & { published: number }) => {
    const { sequence } = solveWithin(instance, SECONDS);
    const line = sequence.reduce((before, job) => append(instance, before, job), emptyLine(instance));
    return completion(line) / instance.published - 1;
  };

  const small = instances.filter((instance) => jobCount(instance) === TARGET.jobs);
  const reached = small.filter((instance) => gapOf(instance) <= 0).length;
  show(`${TARGET.jobs} jobs: reached within ${SECONDS} s`, `${reached} of ${small.length}`);
  show(`Target: ${TARGET.reached} or more`, verdict(reached >= TARGET.reached));
  const larger = instances.filter((instance) => jobCount(instance) > TARGET.jobs);
  for (const [size, ofSize] of groupBy(larger, (each) => `${jobCount(each)} × ${machineCount(each)}`)) {
    const gaps = ofSize.slice(0, LARGER).map(gapOf);
    show(`${size}: mean gap on the first ${gaps.length}`, `${((100 * sum(gaps)) / gaps.length).toFixed(2)}%`);
  }
}

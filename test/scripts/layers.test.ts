import { join } from 'node:path';
import { expect, it } from 'vitest';
import { importFault } from '../../scripts/layers.js';
import { ROOT } from '../helpers/cli.js';

it.each([
  ['experiments/sweep/sweep.ts', 'experiments/plan/plan.js', undefined],
  ['experiments/plan/plan.ts', 'db/records.js', undefined],
  ['src/schedule.ts', 'src/instance.js', undefined],
  ['experiments/plan/plan.ts', 'experiments/sweep/sweep.js', 'In experiments/, plan may not import sweep.'],
  ['src/util/lists.ts', 'src/instance.js', 'In src/, util may not import instance.'],
  ['reports/files.ts', 'experiments/plan/plan.js', 'reports/ may import db, src.'],
  ['src/solver.ts', 'index.js', 'src/ may import no other folder.'],
  ['experiments/loose.ts', 'src/instance.js', 'experiments/loose is none of the parts in scripts/layers.js.'],
])('judges %s importing %s', (from, to, fault) => {
  expect(importFault(join(ROOT, from), join(ROOT, to))).toBe(fault);
});

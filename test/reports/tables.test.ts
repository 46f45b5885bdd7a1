import { expect, it } from 'vitest';
import { tablePart } from '../../reports/page/parts.js';
import { markdownTable } from '../../reports/tables/formats.js';
import { latexTable } from '../../reports/tables/latex.js';
import { surfacesCsv } from '../../reports/tables/surfaces.js';
import { analysed, gridOf, proceduresOf } from '../helpers/datasets.js';

it('sets the best of each size in bold, above a row of averages', async () => {
  const { table } = await analysed(
    proceduresOf('A', 'best'),
    3,
    ({ procedure }, i) => (procedure === 'A' ? 100 : [110, 80, 100][i]),
    { measure: 'rpd' },
  );
  const sizes = table('sizes');
  expect(sizes.csv).toEqual([
    ['size', 'jobs', 'machines', 'instances', 'A', 'procedure_best', 'best'],
    ['10 × 5', 10, 5, 1, 0, 10, 'A'],
    ['20 × 5', 20, 5, 1, 25, 0, 'best'],
    ['30 × 5', 30, 5, 1, 0, 0, 'A best'],
    ['average', undefined, undefined, 3, 25 / 3, 10 / 3, 'best'],
  ]);
  expect(markdownTable(sizes)).toMatch(/\| 10 × 5 +\| \*\*0\.00\*\* \| +10\.00 \|/);
  expect(latexTable(sizes)).toContain('\\midrule\naverage & 8.33 & \\textbf{3.33} \\\\');
  expect(tablePart(sizes, new Map())).toContain('<td>25.00</td><td><strong>0.00</strong></td>');
});

it('keeps headers distinct, whatever the parameters are called', async () => {
  const columns = ['A', 'B'].flatMap((name) =>
    gridOf(name, { rank: [1, 2], Low: [1, 2], procedure: ['p'], parameter_rank: [1] }),
  );
  const analysis = await analysed(columns, 6, ({ rank }, i) => rank + i, { by: ['jobs'] });
  const headers = [
    ...['optima', 'comparison', 'group-optima'].map((name) => analysis.table(name).csv[0]),
    ...[false, true].map((perGroup) => surfacesCsv(analysis, perGroup).split('\n')[0].split(',')),
  ];
  for (const header of headers) {
    expect(new Set(header.map((name) => name.toLowerCase())).size).toBe(header.length);
    expect(header).toEqual(expect.arrayContaining(['low', 'parameter_Low', 'parameter_procedure']));
  }
});

it("shows the parameters of users' algorithms in their comparison", async () => {
  const columns = [...gridOf('mine', { depth: [3] }), ...gridOf('yours', { width: [7] })];
  const { text } = await analysed(columns, 4, ({ depth = 9 }) => depth);
  expect(text()).toMatch(/procedure +depth +width +mean RDI.*\n +mine +3 +0\.000.*\n +yours +7 +1\.000/);
});

it("says which procedures are not the paper's, under each table that names them", async () => {
  const { table, report } = await analysed(
    proceduresOf('N_FPD', 'beam', 'ig'),
    4,
    ({ procedure }) => procedure.length,
  );
  for (const notes of [report.notes, table('sizes').notes, table('comparison').notes]) {
    expect(notes.join()).toMatch(/reconstruction.*beam and ig are flowcal's own, not the paper's/);
  }
});

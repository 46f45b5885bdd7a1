import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { parseHTML } from 'linkedom';
import { expect, it } from 'vitest';
import { SMALL, workspace } from '../helpers/cli.js';

const filesIn = ({ path }, folder) =>
  readdirSync(path(folder), { recursive: true })
    .filter((name) => name.includes('.'))
    .sort();
const rowsOf = ({ read }, table) =>
  parse(read(`a/report/tables/${table}.csv`), { columns: true, cast: true });

function expectNoNonsense(space) {
  for (const name of filesIn(space, 'a/report').filter((file) => !/png|pdf|html/.test(file))) {
    expect(space.read(`a/report/${name}`), name).not.toMatch(/NaN|undefined|Infinity/);
  }
}

/** Reports on made-up costs: `cost` is the body of a function of the instance's number i and the parameters. */
async function reportOn(cost, procedures, { instances = 4, flags = '' } = {}) {
  const space = workspace();
  space.write(
    'cost.cjs',
    `const [, , , , , file, ...switches] = process.argv;
    const i = Number(require('fs').readFileSync(file, 'utf8'));
    const { x, y, z } = Object.fromEntries(switches.flatMap((word, at) => (at % 2 ? [] : [[word.slice(2), switches[at + 1]]])));
    console.log(${cost});`,
  );
  for (let i = 0; i < instances; i++) space.write(`in/${i}.dat`, String(i));
  space.write('e.json', {
    instances: { files: ['in'] },
    procedures: procedures.map((each) => ({
      name: 'mine',
      command: [process.execPath, 'cost.cjs'],
      ...each,
    })),
  });
  const { stdout } = await space.flowcal(`run e.json --out a --formats svg --json ${flags}`.trim());
  expectNoNonsense(space);
  return { ...space, report: JSON.parse(stdout) };
}

it('gives the mean RDI that SQL on the runs view gives, overall and per group', async () => {
  const space = workspace();
  const report = await space.json(
    'run --n 10,20 --m 4 --replicates 2 --lambda 0.45,0.9 --mu 0..0.7:0.35 --by jobs --formats svg --out a',
  );
  const surface = (where) =>
    space.query(
      'a',
      `SELECT procedure, lambda, mu, avg(rdi) AS mean_rdi, sum(cost) AS total, avg(worse) AS worse FROM (
      SELECT *, after_insertion > before_insertion AS worse,
        coalesce(1.0 * (cost - min(cost) OVER pool) / (max(cost) OVER pool - min(cost) OVER pool), 0) AS rdi
      FROM runs WHERE ${where} WINDOW pool AS (PARTITION BY instance, procedure)) GROUP BY 1, 2, 3 ORDER BY 1, 2, 3`,
    );
  const close = (rows) =>
    rows.map(({ procedure, lambda, mu, mean_rdi }) => ({
      procedure,
      lambda,
      mu,
      mean_rdi: expect.closeTo(mean_rdi, 12),
    }));
  expect(rowsOf(space, 'surfaces')).toMatchObject(close(surface('1')));
  expect(rowsOf(space, 'group-surfaces').filter(({ group }) => group === 'n = 20')).toMatchObject(
    close(surface('jobs = 20')),
  );

  const cells = surface("procedure = 'N_A1'").sort((a, b) => a.mean_rdi - b.mean_rdi);
  const paper = cells.find(({ lambda, mu }) => lambda === 0.45 && mu === 0.35);
  expect(report.optima[0]).toMatchObject({
    parameters: { lambda: cells[0].lambda, mu: cells[0].mu },
    insertionWorse: expect.closeTo(
      cells.reduce((total, { worse }) => total + worse / 6, 0),
      12,
    ),
    paper: {
      rank: cells.indexOf(paper) + 1,
      tardinessChange: expect.closeTo(cells[0].total / paper.total - 1, 12),
    },
  });
  expect(report.groups.map(({ jobs, instances }) => [jobs, instances])).toEqual([
    [10, 8],
    [20, 8],
  ]);
  expect(report.groupGains).toHaveLength(4);
});

it('writes the same bytes from the same database, at the size asked for', async () => {
  const space = workspace();
  await space.sweep(`${SMALL} --out a`);
  for (const out of ['one', 'two']) await space.ok(`report a --width 4in --out ${out}`);
  for (const name of filesIn(space, 'one')) {
    expect(readFileSync(space.path('one', name)).equals(readFileSync(space.path('two', name))), name).toBe(
      true,
    );
  }
  const png = readFileSync(space.path('one/figures/surface-N_A1.png'));
  expect([png.readUInt32BE(16), png.readUInt32BE(png.indexOf('pHYs') + 4)]).toEqual([1_200, 11_811]);
  await expect(space.read('one/figures/surface-N_A1.svg')).toMatchFileSnapshot('../fixtures/surface.svg');

  space.write('one/figures/mine.png', '');
  await space.ok('report a --formats svg --no-titles --out one');
  expect(filesIn(space, 'one').filter((name) => /png|pdf/.test(name))).toEqual([
    expect.stringContaining('mine.png'),
  ]);
  expect(space.read('one/figures/surface-N_A1.svg')).not.toContain('>RDI surface');
});

it('counts instances on which every setting costs the same', async () => {
  const space = workspace();
  for (const name of ['a', 'b']) space.write(`in/${name}.csv`, 'M1,M2,due\n1,2,99\n3,4,99\n');
  const report = await space.json(
    'run --instances in --lambda 0,1 --mu 0,1 --by scenario --formats svg --out a',
  );
  expect(report.optima[0]).toMatchObject({ meanRdi: 0, flatInstances: 2, parameters: { lambda: 0, mu: 0 } });
  expect(report.optima[0].ties.map(({ lambda, mu }) => [lambda, mu])).toEqual([
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ]);
  expect(report.notes.join()).toMatch(/costs the same \(RDI 0\): 2 of 2.*estimated/);
  expectNoNonsense(space);
});

it('makes a hole of a setting that failed on its hardest instance', async () => {
  const space = await reportOn(
    "x == 2 && y == 2 ? (i == 1 ? 'Inf' : -1000) : 10 * x + Number(y)",
    [{ parameters: { x: [1, 2, 3], y: [1, 2] } }],
    { instances: 2 },
  );
  expect(space.report.optima[0]).toMatchObject({
    parameters: { x: 1, y: 1 },
    meanRdi: 0,
    holes: [{ x: 2, y: 2 }],
    cells: 5,
  });
  expect(rowsOf(space, 'surfaces').map((row) => row.mean_rdi)).toEqual([0, 1 / 21, 10 / 21, 20 / 21, 1, '']);
  expect(space.read('a/report/figures/surface-mine.svg')).toContain('>no result<');
});

it('averages repetitions before the RDI', async () => {
  const space = await reportOn(
    'process.argv[4] % 1000 * x - (x == 2 ? 5000 : 0)',
    [{ repetitions: 2, parameters: { x: [1, 2, 3] } }],
    { instances: 1 },
  );
  const means = space
    .query('a', 'SELECT avg(cost) AS cost FROM runs GROUP BY parameters')
    .map(({ cost }) => cost);
  expect(rowsOf(space, 'surfaces')[0].mean_rdi).toBeCloseTo(
    (means[0] - means[1]) / (means[2] - means[1]),
    12,
  );
  expect(space.report.optima[0]).toMatchObject({ interval: null, bestSet: null, crossValidatedRdi: null });
});

it('shows the axes that the user picks, and says how the rest is held', async () => {
  const space = await reportOn(
    "Number(x) + Number(y) + (z == 'b' ? 0 : 5)",
    [{ parameters: { x: [1, 2], y: [1, 2], z: ['a', 'b'] } }],
    { instances: 2, flags: '--axes z,y' },
  );
  expect(space.report.notes.join()).toContain('holds x = 1');
  expect(space.read('a/report/figures/surface-mine.svg')).toContain('Held at the optimum: x = 1.');
  expect(space.report.parameterComparisons).toMatchObject([{ parameter: 'z', winners: ['b'] }]);
});

it('puts an uneven grid at its true positions', async () => {
  const { ok, read } = workspace();
  await ok(
    'run --n 8 --m 3 --replicates 1 --procedures N_A1 --lambda 0,0.25,1 --mu 0,0.1,0.2,0.6,1 --formats svg --out a',
  );
  const ticks = [
    ...parseHTML(read('a/report/figures/surface-N_A1.svg')).document.querySelectorAll(
      '[data-mark="x-axis tick label"] text',
    ),
  ];
  expect(ticks.map((tick) => tick.textContent)).toEqual(['0', '0.25', '1']);
  const [a, b, c] = ticks.map((tick) =>
    parseFloat(tick.getAttribute('transform').slice('translate('.length)),
  );
  expect((b - a) / (c - a)).toBeCloseTo(0.25, 3);
});

it('draws a line for one axis, and only a table for one setting', async () => {
  const space = workspace();
  const line = 'run --n 8 --m 3 --replicates 1 --procedures N_A1 --lambda 0.5 --formats svg --out a';
  await space.ok(`${line} --mu 0.1..0.9:0.1`);
  expect(space.read('a/report/figures/surface-N_A1.svg')).toContain('data-mark="line"');
  expect((await space.ok(`${line} --mu 0.5`)).stdout).toContain('nothing to choose between');
  expect(existsSync(space.path('a/report/figures/surface-N_A1.svg'))).toBe(false);
  expectNoNonsense(space);
});

it('names the same winner everywhere, in any order of the procedures', async () => {
  const space = workspace();
  const line = 'run comparison --n 20 --m 5 --formats svg --out a --procedures';
  const { comparison } = await space.json(`${line} N_A1,N_sl,N_FPD,N_EDD`);
  const { stdout } = await space.ok(`${line} N_EDD,N_FPD,N_sl,N_A1`);
  const [winner] = comparison.winners;
  expect(JSON.parse(space.read('a/report/report.json')).comparison).toEqual(comparison);
  expect(stdout).toContain(`Use ${winner}`);
  expect(rowsOf(space, 'comparison')[0].procedure).toBe(winner);
  expect(space.read('a/report/figures/ranks.svg')).toContain(`${winner} has the least mean RDI`);
  for (const name of ['index.html', 'figures/ranks.svg', 'tables/comparison.tex', 'tables/comparison.md']) {
    expect(space.read(`a/report/${name}`)).toContain('reconstruction');
  }
});

it('keeps names as text', async () => {
  const space = await reportOn(
    'i + x.length',
    ['<b>&</script>', '=1+1'].map((name) => ({ name, parameters: { x: ['50%', '<i>_#'] } })),
    { instances: 2 },
  );
  const { document } = parseHTML(space.read('a/report/index.html'));
  expect(document.querySelectorAll('b, i')).toHaveLength(0);
  expect(JSON.parse(document.getElementById('data').textContent).procedures).toMatchObject([
    { name: '<b>&</script>' },
    { name: '=1+1' },
  ]);
  expect(rowsOf(space, 'optima').map(({ procedure }) => procedure)).toEqual(['<b>&</script>', "'=1+1"]);
  expect(space.read('a/report/tables/optima.tex')).toContain('$<$b$>$\\&$<$/script$>$ & 50\\%');
});

import { pathToFileURL } from 'node:url';
import { parse } from 'csv-parse/sync';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { workspace } from '../helpers/cli.js';
import { itNeeding } from '../helpers/system.js';

const NAMES = ['<b>&', '50%', '=1+1', '[a]_b^{c}~\\input $#"', 'Año α 工'];

function withOddNames() {
  const space = workspace();
  space.write(
    'm.mjs',
    'export default ({ dueDates }, { x }) => [...dueDates.keys()].sort((a, b) => (a * x.length) % 7 - (b * x.length) % 7);',
  );
  const own = NAMES.map((name) => ({ name, module: './m.mjs', parameters: { x: NAMES } }));
  space.write('e.json', {
    name: 'R&D #1',
    instances: { jobs: [8, 12], machines: 3, replicates: 1 },
    procedures: ['N_A1', 'N_FPD', ...own],
  });
  return space;
}

itNeeding('pdflatex', 'pdftotext').each([
  ['e.json --by jobs,scenario', NAMES.slice(0, 3)],
  ['comparison --n 20,50', ['N_FPD', "paper's Table 2".replace("'", '’')]],
])('compiles the LaTeX of `run %s`, with its figures', async (line, words) => {
  const { ok, call, path } = withOddNames();
  await ok(`run ${line} --out a`);
  await call('pdflatex', ['-halt-on-error', '-interaction=nonstopmode', 'report.tex'], {
    cwd: path('a/report'),
  });
  const { stdout } = await call('pdftotext', ['a/report/report.pdf', '-']);
  for (const word of [...words, 'has the least mean RDI']) {
    expect(stdout.replaceAll(' ', '')).toContain(word.replaceAll(' ', ''));
  }
});

itNeeding(
  'pdffonts',
  'pdftotext',
  'pdfimages',
)('embeds the font in a vector PDF, with λ and μ', async () => {
  const { ok, call } = workspace();
  await ok('run --n 8 --m 3 --replicates 1 --procedures N_A1 --out a');
  const on = async (program, ...args) =>
    (
      await call(
        program,
        args.map((arg) => arg ?? 'a/report/figures/surface-N_A1.pdf'),
      )
    ).stdout;
  expect((await on('pdffonts', null)).trim().split('\n').slice(2)).toEqual([
    expect.stringMatching(/Arimo.* yes yes yes/),
  ]);
  expect((await on('pdfimages', '-list', null)).trim().split('\n')).toHaveLength(2);
  for (const letter of 'λμ') expect(await on('pdftotext', null, '-')).toContain(letter);
});

itNeeding('/usr/bin/chromium')(
  'shows a page that works offline, with switches and values on hover',
  async () => {
    const { ok, path, read } = withOddNames();
    await ok('run e.json --by jobs --out a');
    const browser = await chromium.launch({
      executablePath: '/usr/bin/chromium',
      args: ['--host-resolver-rules=MAP * ~NOTFOUND'],
    });
    onTestFinished(() => browser.close());
    const page = await (await browser.newContext({ offline: true })).newPage();
    const [requests, errors] = [[], []];
    page
      .on('request', (request) => requests.push(request.url()))
      .on('pageerror', (error) => errors.push(error));
    const url = pathToFileURL(path('a/report/index.html')).href;
    await page.goto(url);
    expect(await page.locator('.findings li').first().textContent()).toMatch(/^Use /);

    await page.selectOption('#group', 'n = 12');
    await page.locator('#surface [aria-label="dot"] path').first().hover({ force: true });
    const best = parse(read('a/report/tables/group-optima.csv'), { columns: true, cast: true }).find(
      (row) => row.jobs === 12 && row.procedure === 'N_A1',
    );
    expect(await page.textContent('#tip')).toContain(
      `λ = ${best.lambda}, μ = ${best.mu}\nmean RDI ${best.mean_rdi.toFixed(4)}`,
    );

    await page.selectOption('#procedure', '<b>&');
    expect(await page.textContent('#surface')).toContain('RDI surface of <b>&, n = 12');
    expect({ requests, errors }).toEqual({ requests: [url], errors: [] });
  },
);

itNeeding(
  'Rscript',
  '/usr/bin/python3',
  'sqlite3',
)('is read as it is by R, pandas and the SQLite shell', async () => {
  const { sweep, ok, write, call, query } = withOddNames();
  await sweep('e.json --out a');
  write('runs.csv', (await ok('export a')).stdout);
  const sql = 'SELECT count(*), sum(cost), count(DISTINCT procedure), sum(mu = 0.3) FROM runs';
  const expected = Object.values(query('a', sql)[0]).join(' ');
  const answers = [
    await call('Rscript', [
      '-e',
      'r <- read.csv("runs.csv"); cat(nrow(r), sum(r$cost), length(unique(r$procedure)), sum(r$mu == 0.3, na.rm = TRUE))',
    ]),
    await call('/usr/bin/python3', [
      '-c',
      'import pandas; r = pandas.read_csv("runs.csv"); print(len(r), r.cost.sum(), r.procedure.nunique(), (r.mu == 0.3).sum())',
    ]),
    await call('sqlite3', ['-separator', ' ', 'a/runs.sqlite', sql]),
  ];
  expect(answers.map(({ stdout }) => stdout.trim())).toEqual([expected, expected, expected]);
});

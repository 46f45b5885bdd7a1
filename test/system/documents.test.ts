import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { workspace } from '../helpers/cli.js';
import { NAMES, withOddNames } from '../helpers/odd-names.js';
import { CJK_FONT, itNeeding } from '../helpers/system.js';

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

itNeeding(CJK_FONT, 'pdftotext')(
  'sets Chinese, Japanese and Korean names in the font that is given, and else says that it cannot',
  async () => {
    const { ok, call, write, path } = workspace();
    write('a.csv', 'Order,切断,塗装,Due\n주문,3,4,10\nかなλ,4,2,5\n');
    write('b.csv', 'Order,溶接,検査,Due\n가방,3,4,10\nそらλ,4,2,5\n');
    const draws = async (...flags) => {
      const images = [];
      for (const name of 'ab') {
        const { stderr } = await ok(`solve ${name}.csv --no-titles --gantt g.png`, ...flags);
        expect(stderr.includes('lacks')).toBe(flags.length === 0);
        images.push(readFileSync(path('g.png')));
      }
      return !images[0].equals(images[1]);
    };
    expect([await draws(), await draws('--font', CJK_FONT)]).toEqual([false, true]);
    await ok('solve a.csv --gantt g.pdf --font', CJK_FONT);
    const { stdout } = await call('pdftotext', ['g.pdf', '-']);
    for (const word of ['切断', '주문', 'かなλ']) expect(stdout).toContain(word);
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

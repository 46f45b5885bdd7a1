import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { INSTANCE_FORMATS } from '../../../generators/files/options.js';
import { instanceText } from '../../../generators/files/write.js';
import { checkInstance } from '../../../src/limits.js';
import { InputError } from '../../../src/util/errors.js';
import { check, instances, SEED } from '../../helpers/arbitraries.js';
import { read } from '../../helpers/shops.js';
import { workbook } from '../../helpers/workbook.js';

const TIMES = [
  [5, 7],
  [3, 9],
  [4, 0],
];
const DUE = [14, 11, -2];
const PAIRS = '3 2\n 0 5 1 7\n 0 3 1 9\n 0 4 1 0\n';
const RELDUE = 'Reldue\n-1 14 -1 1\n-1 11 -1 1\n-1 -2 -1 1\n';
const TAILLARD =
  'number of jobs, number of machines, initial seed, upper bound and lower bound :\n 3 2 123 30 20\nprocessing times :\n 5 3 4\n 7 9 0\n';
const OR_LIBRARY = (name) =>
  ` instance ${name}\n\n +++++++++++++++\n A 3x2 instance\n${PAIRS} +++++++++++++++\n`;
const CSV = 'job,Corte,Año,due\nÁ1,5,7,14\nB2,3,9,11\nC3,4,0,-2\n';
const ROWS = [
  ['job', 'Corte', 'Año', 'due'],
  ['Á1', 5, 7, 14],
  ['B2', 3, 9, 11],
  ['C3', 4, 0, -2],
];

const LAYOUTS = [
  ["Taillard's", TAILLARD, undefined],
  ['a row per machine', '3 2\n5 3 4\n7 9 0\n', undefined],
  ['a row per job', '3\r\n2\r\n5 7\r\n3 9\r\n4 0\r\n', undefined],
  ['pairs', PAIRS, undefined],
  ['Reldue', PAIRS + RELDUE, DUE],
  ['LBCmax before Reldue', `${PAIRS}LBCmax: 19\n${RELDUE}`, DUE],
  ['LBCmax after Reldue', `${PAIRS}${RELDUE}LBCmax: 19\n`, DUE],
  ['due dates first', '3\n2\n14 11 -2\n5 7\n3 9\n4 0\n', DUE],
  [
    'OR-Library',
    `Some prose, with 2 numbers in 1 line.\n +++++++++++++++\n${OR_LIBRARY('demo1')}`,
    undefined,
  ],
  ['a table without names', 'M1\tM2\td\n5\t7\t14\n3\t9\t11\n4\t0\t-2\n', DUE],
  ['the long form', 'job,machine,time,due\na,2,7,14\na,1,5,14\nb,1,3,11\nb,2,9,\nc,1,4,-2\nc,2,0,-2\n', DUE],
  [
    'machines in any letter case',
    'job,machine,time\na,Cut,5\na,Weld,7\nb,CUT,3\nb,weld,9\nc,cut,4\nc,Weld,0\n',
    undefined,
  ],
  ['no-break spaces', TAILLARD.replaceAll(' ', '\u00A0'), undefined],
  ['a JSON matrix', JSON.stringify({ processingTimes: TIMES, dueDates: DUE }), DUE],
  [
    'JSON jobs',
    JSON.stringify({ jobs: TIMES.map((times, job) => ({ name: `j${job}`, times, due: DUE[job] })) }),
    DUE,
  ],
];

describe('layouts', () => {
  it.each(LAYOUTS)('reads %s', async (_, text, dueDates) => {
    expect(await read(text)).toMatchObject({ processingTimes: TIMES, dueDates, decimals: 0 });
  });

  it('names the instances of a file that holds several', async () => {
    expect((await read(TAILLARD + TAILLARD)).all.map(({ name }) => name)).toEqual(['shop_1', 'shop_2']);
    expect((await read(OR_LIBRARY('car1') + OR_LIBRARY('hel2'))).all.map(({ name }) => name)).toEqual([
      'shop_car1',
      'shop_hel2',
    ]);
  });

  it("reads a square matrix by its layout's convention, says so, and obeys --rows", async () => {
    expect(await read('2 2\n1 2\n3 4\n')).toMatchObject({
      processingTimes: [
        [1, 3],
        [2, 4],
      ],
      notes: expect.stringContaining('--rows jobs'),
    });
    expect((await read('2\n2\n1 2\n3 4\n')).processingTimes).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect((await read('2 2\n1 2\n3 4\n', { rows: 'jobs' })).processingTimes).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  it.each(INSTANCE_FORMATS)('reads back what it writes as %s', async (format) => {
    const property = fc.asyncProperty(instances(), fc.nat(3), async (shop, decimals) => {
      const text = instanceText({ ...shop, name: 'shop', decimals }, format);
      expect(instanceText(await read(text), format)).toBe(text);
    });
    await check(property, 150);
  });
});

describe('tables as people save them', () => {
  it.each([
    ['a byte-order mark', `\uFEFF${CSV}`],
    ['UTF-16', iconv.encode(CSV.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
    ['UTF-16 without a mark', iconv.encode(CSV, 'utf-16be')],
    ['a Windows code page', iconv.encode(CSV, 'windows-1252')],
    ['CR line ends', CSV.replaceAll('\n', '\r')],
    ['semicolons and decimal commas', CSV.replaceAll(',', ';').replace('5;', '5,0;')],
    ["Excel's sep line", `sep=;\n${CSV.replaceAll(',', ';')}`],
    ['stray spaces and quotes', CSV.replaceAll(',', ' , ').replace('B2', '"B2"')],
    ['empty rows', CSV.replaceAll('\n', '\n,,,\n\n')],
    ['a title and totals', `Orders of week 12,,,\n\n${CSV}Total,12,16,\n`],
    ...['DUE', 'Due date', 'deadline', 'd', 'Fecha de entrega'].map((name) => [
      `the heading ${name}`,
      CSV.replace('due', name),
    ]),
    ['a workbook', workbook([[['Week 12'], [], ...ROWS, ['Total', 12, 16]], [['Notes']]])],
  ])('reads %s', async (_, content) => {
    expect(await read(content)).toMatchObject({
      processingTimes: TIMES,
      dueDates: DUE,
      jobNames: ['Á1', 'B2', 'C3'],
      machineNames: ['Corte', 'Año'],
    });
  });

  it('knows a totals row by its sums, whatever its label', async () => {
    const jobs = 'M1,M2,job,due\n1,2,a,5\n2,2,b,6\n3,2,c,7\n4,2,d,8\n';
    for (const totals of ['10,8,合計,26', '10,8,Total,']) {
      expect((await read(jobs + totals)).jobNames).toEqual([...'abcd']);
    }
    expect((await read(`${jobs}10,8,e,25`)).jobNames).toEqual([...'abcde']);
  });

  it('scales decimals exactly', async () => {
    const expected = { decimals: 2, processingTimes: [[125, 30]], dueDates: [110] };
    expect(await read('M1;M2;due\n1,25;0,3;1,1\n')).toMatchObject(expected);
    expect(
      await read(
        workbook([
          [
            ['M1', 'M2', 'due'],
            [1.25, 0.1 + 0.2, 1.1],
          ],
        ]),
      ),
    ).toMatchObject(expected);
  });

  it.each(['weight', 'Priority', 'quantity', 'Total', 'release date'])(
    'takes no column "%s" for a machine, and says so',
    async (heading) => {
      const { processingTimes, notes } = await read(
        `job,Cut,${heading},Weld,due\na,5,1,7,14\nb,3,2,9,11\nc,4,1,0,-2\n`,
      );
      expect(processingTimes).toEqual(TIMES);
      expect(notes).toContain(`Ignored "${heading}"`);
      expect(notes).toContain('machines from "Cut", "Weld" and due dates from "due"');
    },
  );

  it('takes the columns that flags name', async () => {
    const options = { nameColumn: 'x', machineColumns: ['z', 'weight'], dueColumn: 'y' };
    expect(await read('weight,x,y,z\n7,1,14,5\n9,5,11,3\n0,7,-2,4\n', options)).toMatchObject({
      processingTimes: TIMES,
      dueDates: DUE,
      jobNames: ['1', '5', '7'],
    });
  });
});

describe('refusals', () => {
  it.each([
    ['an empty due date', CSV.replace(',11', ','), /line 3, column 4: The cell is empty/],
    ['a negative time', CSV.replace(',9,', ',-9,'), /line 3, column 3: .*negative/],
    ['a short row', CSV.replace(',9,11', ',9'), /line 3, column 3: .*ragged/],
    ['a long row', CSV.replace(',11', ',11,8'), /line 3, column 5: .*ragged/],
    ['a repeated name', CSV.replace('C3', 'B2'), /line 4, column 1: .*repeated.*line 3/],
    ['calendar dates', 'job,M1,due\na,1,2026-03-01\nb,2,2026-03-02\n', /line 2, column 3: .*calendar date/],
    [
      'dates in a workbook',
      workbook([
        [
          ['job', 'M1', 'due'],
          ['a', 1, new Date('2026-03-01')],
        ],
      ]),
      /C2.*calendar date/,
    ],
    ['a word for a time', CSV.replace(',9,', ',9 mns,'), /line 3, column 3: "9 mns" is not a number/],
    ['a number that could be thousands', 'M1;due\n1.250;4\n', /line 2, column 1: .*--decimal-mark/],
    ['two due-date columns', 'job,M1,due,deadline\na,1,2,3\n', /--due-column/],
    ['an unknown column beside numbered machines', 'job,M1,M2,foo,due\na,1,2,3,4\n', /Is "foo" a machine\?/],
    [
      'a job without one of its machines',
      'job,machine,time\na,1,5\na,2,7\nb,1,3\n',
      /line 4.*no row for machine "2"/,
    ],
    ['a job shop', PAIRS.replace('0 3 1 9', '1 3 0 9'), /line 3, column 1: Machine 0 should stand here/],
    ['a file that is cut short', '3 2\n0 5 1 7\n0 3 1 9\n', /cut short/],
    ['two sheets with tables', workbook([ROWS, ROWS]), /--sheet/],
    ['broken JSON', '{"processingTimes": [[1,\n]]', /line \d, column \d+: This is not valid JSON/],
    ['too many jobs', '900000 20\n1 2 3\n', /900,000 jobs are more than the limit of 5,000/],
    ['too long a time', 'M1,due\n2000000000,1\n', /line 2, column 1: .*beyond the limit/],
    ['an empty file', '', /empty/],
  ])('refuses %s', async (_, content, message) => {
    const error = await read(content).catch((caught) => caught);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });
});

describe(`fuzzing (seed ${SEED})`, () => {
  const samples = [...LAYOUTS.map(([, text]) => text), CSV];
  const pieces = fc.constantFrom(
    ...',;\t"\n\r -.0[]{}:#',
    '',
    '1e9',
    '1e999',
    '99999999999999999999',
    'due',
    'job',
    'machine',
    'Total',
    'Reldue',
    'null',
    '__proto__',
    '\0',
    'é',
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), pieces), { minLength: 1, maxLength: 4 });
  const edited = (bytes, changes) =>
    changes.reduce(
      (all, [place, cut, piece]) =>
        Buffer.concat([
          all.subarray(0, place % (all.length + 1)),
          Buffer.from(piece),
          all.subarray((place % (all.length + 1)) + cut),
        ]),
      Buffer.from(bytes),
    );
  const options = fc.constantFrom(
    {},
    {},
    { rows: 'jobs' },
    { rows: 'machines' },
    { dueColumn: '2' },
    { nameColumn: '1' },
    { longForm: ['1', '2', '3'] },
  );
  const example = readFileSync(new URL('../../../examples/week12.xlsx', import.meta.url));

  it.each([
    [
      'damaged files',
      fc.tuple(fc.constantFrom(...samples), edits).map(([text, changes]) => edited(text, changes)),
      3_000,
    ],
    [
      'damaged workbooks',
      fc
        .tuple(fc.constantFrom(example, workbook([ROWS])), edits)
        .map(([bytes, changes]) => edited(bytes, changes)),
      200,
    ],
    [
      'odd workbooks',
      fc
        .array(fc.array(fc.constantFrom('', 'job', 'due', 'M1', 'Total', 1, 2.5, -1), { maxLength: 4 }), {
          maxLength: 5,
        })
        .map((rows) => workbook([rows])),
      300,
    ],
    [
      'heaps of pieces',
      fc.array(fc.oneof(pieces, fc.nat(9).map(String)), { maxLength: 40 }).map((all) => all.join('')),
      1_500,
    ],
    [
      'any JSON',
      fc
        .dictionary(fc.constantFrom('jobs', 'times', 'due', 'name', 'instances', 'machines'), fc.jsonValue())
        .map((value) => JSON.stringify(value)),
      1_000,
    ],
    ['any bytes', fc.uint8Array(), 500],
  ])('gives an instance or a clear error for %s', async (_, contents, runs) => {
    const property = fc.asyncProperty(contents, options, async (content, given) => {
      const outcome = await read(content, given).catch((error) => error);
      if (outcome instanceof Error) return void expect(outcome, outcome.stack).toBeInstanceOf(InputError);
      expect(outcome.all.length).toBeGreaterThan(0);
      for (const shop of outcome.all) {
        checkInstance({ ...shop, dueDates: shop.dueDates ?? shop.processingTimes.map(() => 0) });
      }
    });
    await check(property, runs);
  });
});

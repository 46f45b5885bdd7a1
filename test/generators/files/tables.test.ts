import { describe, expect, it } from 'vitest';
import { sum, transpose } from '../../../src/util/lists.js';
import {
  clock,
  csv,
  DUES,
  NAMES,
  PLAIN,
  read,
  refusal,
  table,
  TIMES,
  withColumn,
} from '../../helpers/shops.js';
import { workbook } from '../../helpers/workbook.js';

const SHOP = { times: TIMES, dues: DUES, jobNames: NAMES };
const MACHINES = ['Saw', 'Drill', 'Pack'];
const ROWS = table(PLAIN);
const sumsOf = (rows) => transpose(rows).map(sum);

describe('columns that are no machines', () => {
  it.each([
    ['Mass (kg)', 40, 55, 70, 35],
    ['Kundennr', 40, 55, 70, 35],
    ['Created', '2027-02-11', '2027-02-12', '2027-02-12', '2027-02-15'],
    ['Net', '€ 40', '€ 55', '€ 70', '€ 35'],
    ['Huomautus', '', '', '', ''],
    ['Yhteensä', ...TIMES.map(sum)],
  ])('leaves out %s, and says so', async (...cells) => {
    const notes = expect.stringContaining(`Ignored "${cells[0]}"`);
    expect(await read(csv(withColumn(ROWS, 4, cells)))).toMatchObject({ ...SHOP, notes });
  });

  it.each([
    ['another scale', 41793, 43024, 45643, 44756],
    ['far below', 1, 3, 2, 1],
    ['leading zeros', '0071', '0102', '0088', '0064'],
    ['job numbers', 71, 72, 73, 74],
    ['sum of other', ...TIMES.map(([a, b]) => a + b)],
    ['follows from', ...TIMES.map((row, job) => DUES[job] - sum(row))],
  ])('asks where the values suggest it: %s', async (reason, ...cells) => {
    const text = csv(withColumn(ROWS, 4, ['Xyz', ...cells]));
    expect(await refusal(text)).toMatch(
      new RegExp(`column 5: Is "Xyz" a machine.*${reason}.*--machine-columns`),
    );
    expect(await read(text, { machineColumns: MACHINES })).toMatchObject(SHOP);
  });

  it.each([
    ['Tilaus;Sahaus;Poraus;Maalaus;Toimitus', undefined],
    ['Εντολή;Κοπή (λεπτά);Τρύπημα (λεπτά);Βαφή (λεπτά);Προθεσμία (ώρες)', (due) => due / 60],
  ])('takes no unknown due dates for a machine in %s', async (headings, due) => {
    expect(await refusal(csv(table(headings, undefined, due)))).toMatch(/column 5.*--due-column/);
  });

  it('asks about set-up times', async () => {
    expect(await refusal(csv(withColumn(ROWS, 1, ['Saw setup', 20, 30, 25, 45])))).toMatch(/set-up/);
  });

  it.each([
    ['Oven', 1200, 1440, 960, 1500],
    ['Colour coating', 40, 55, 70, 35],
    ['Cut to length', 40, 55, 70, 35],
    ['Delivery', 40, 55, 70, 35],
  ])('keeps the machine %s', async (...cells) => {
    expect((await read(csv(withColumn(ROWS, 4, cells)))).machineNames).toEqual([...MACHINES, cells[0]]);
  });
});

describe('rows that are no jobs', () => {
  const [header, ...jobs] = ROWS;
  const totals = (label, rows = TIMES) => [label, ...sumsOf(rows), ''];
  it.each([
    [
      'totals and averages',
      [...ROWS, totals('Yhteensä'), ['Keskiarvo', ...sumsOf(TIMES).map((total) => total / 4), '']],
    ],
    ['totals on top', [header, totals('All'), ...jobs]],
    [
      'subtotals',
      [
        ...ROWS.slice(0, 3),
        totals('Monday', TIMES.slice(0, 2)),
        ...ROWS.slice(3),
        totals('Tuesday', TIMES.slice(2)),
      ],
    ],
    ['totals of durations', [...table(PLAIN, clock), ['Kaikki', ...sumsOf(TIMES).map(clock), '']]],
    [
      'a letterhead and a signature',
      [['Acme'], ['Week', 12], ['Printed', '2027-03-12'], [], ...ROWS, [], ['Shift length', 480]],
    ],
    ['the header of a second page', [...ROWS.slice(0, 3), header, ...ROWS.slice(3)]],
  ])('passes over %s', async (_, rows) => {
    expect(await read(workbook([rows]))).toMatchObject(SHOP);
  });
});

describe('a column per job', () => {
  it.each(['', 'Order', 'Machine'])(
    'is known by its row of due dates, with "%s" in the corner',
    async (corner) => {
      const rows = transpose([
        [corner, ...MACHINES, 'Liefertermin'],
        ...ROWS.slice(1),
        ['Total', ...sumsOf(TIMES), ''],
      ]);
      expect(await read(csv(rows))).toMatchObject({ ...SHOP, machineNames: MACHINES });
    },
  );

  it('may have columns of units and remarks', async () => {
    const rows = transpose([
      ROWS[0],
      ['Unit', 'min', 'min', 'min', 'h'],
      ...table(PLAIN, undefined, (due) => due / 60).slice(1),
      ['Remarks', 'new', '', '', ''],
    ]);
    expect(await read(csv(rows))).toMatchObject(SHOP);
  });

  it.each(['Job;1;2;3\nM1;1;2;3\nM2;4;5;6\n', ';Chair;Table\nSahaus;10;20\nToimitus;170;180\n'])(
    'is suspected in %j',
    async (text) => {
      expect(await refusal(text)).toMatch(/--rows/);
    },
  );

  it('is asked about where no word is known', async () => {
    const text = csv(transpose(table(';Sahaus;Poraus;Maalaus;Toimitus')));
    expect(await refusal(text)).toMatch(/--rows/);
    expect(await read(text, { rows: 'machines', dueColumn: 'Toimitus' })).toMatchObject(SHOP);
  });
});

describe('workbooks', () => {
  const times = ROWS.map((row) => row.slice(0, 4));
  const orders = [
    ['Customer', 'Order', 'Due'],
    ...NAMES.map((name, job) => ['Acme', name, DUES[job]]).reverse(),
  ];

  it('passes over a chart sheet, a cover sheet and a note in a far corner', async () => {
    const corner = { rows: '<row r="1000000"><c r="XFD1000000" t="str"><v>x</v></c></row>' };
    const cover = [['Plan'], ['Week', 12]];
    expect(await read(workbook([{ isChart: true }, cover, ROWS, corner]))).toMatchObject(SHOP);
  });

  it('joins due dates by name, whichever sheet comes first, and names a job that has none', async () => {
    expect(await read(workbook([orders, times]))).toMatchObject(SHOP);
    expect(await read(workbook([times, [...orders, ['Acme', 'W9', 5]]]))).toMatchObject({
      ...SHOP,
      notes: expect.stringContaining('"W9"'),
    });
    expect(await refusal(workbook([times, orders.slice(0, -1)]))).toMatch(/A2.*"W1" has no due date/);
  });

  it("takes no due dates from another week's plan", async () => {
    expect(await refusal(workbook([times, ROWS]))).toMatch(/--sheet/);
  });

  it('asks for the heading of due dates that it does not know', async () => {
    const book = workbook([times, [['Order', 'Toimitus'], ...orders.slice(1).map((row) => row.slice(1))]]);
    expect(await refusal(book)).toMatch(/--due-column/);
    expect(await read(book, { dueColumn: 'Toimitus' })).toMatchObject(SHOP);
  });
});

describe('a row per operation', () => {
  const operations = (row, order = [1, 2, 0]) =>
    NAMES.flatMap((name, job) => order.map((machine) => row(name, job, machine)));
  const numbered = (name, job, machine) => [
    name,
    10 * machine + 10,
    MACHINES[machine],
    TIMES[job][machine],
    DUES[job],
  ];

  it.each([
    'Job;Op no;Work center;Run time;Due',
    'Auftrag;Arbeitsgang;Maschine;Dauer;Termin',
    '订单号;工序号;设备;加工时间;交期',
    'Job;Vaihe;Machine;Time;Due',
    'Job;Stage;Machine;Time;Due',
  ])('follows the numbers in %s', async (headings) => {
    expect(await read(csv([[headings], ...operations(numbered)]))).toMatchObject({
      ...SHOP,
      machineNames: MACHINES,
    });
  });

  it("reads a unit in each row, and a job's name and due date on its first", async () => {
    const row = (name, job, machine) =>
      machine === 0
        ? [name, DUES[job], 'Saw', TIMES[job][0] / 60, 'h']
        : ['', '', MACHINES[machine], TIMES[job][machine], 'min'];
    expect(
      await read(csv([['Order;Due (min);Operation;Time;Unit'], ...operations(row, [0, 1, 2])])),
    ).toMatchObject(SHOP);
  });

  it('takes the operations for machines where there are no others, however their numbers are written', async () => {
    const row = (name, job, step) => [name, `${step + 1}.0E+01`, TIMES[job][step], DUES[job]];
    expect(await read(csv([['Job;Operation;Time;Due'], ...operations(row)]))).toMatchObject(SHOP);
  });

  it('refuses a job shop, and names the job', async () => {
    const machineOf = (job, step) => `M${((step + Number(job === 2)) % 3) + 1}`;
    const text = csv([
      ['Job;Machine;Time'],
      ...operations((name, job, step) => [name, machineOf(job, step), 5], [0, 1, 2]),
    ]);
    expect(await refusal(text)).toMatch(/"W3".*job shop/);
    const told = { longForm: ['1', '2', '3'], machineColumns: ['M3', 'M1', 'M2'] };
    expect((await read(text, told)).machineNames).toEqual(told.machineColumns);
    const routes = ['Route', 'Saw>Pack', 'Saw>Drill>Pack', 'Drill>Saw', 'Saw'];
    expect(await refusal(csv(withColumn(ROWS, 1, routes)))).toMatch(/"W3" has the route/);
  });
});

describe('JSON', () => {
  const jobs = (operations) =>
    NAMES.map((name, job) => ({ name, due: DUES[job], operations: operations(TIMES[job], job) }));
  const pairs = (row) => row.map((time, machine) => [MACHINES[machine], time]);

  it.each([
    ['pairs', { jobs: jobs(pairs) }],
    ['objects', jobs((row) => pairs(row).map(([machine, duration]) => ({ machine, duration })))],
    [
      'numbered steps',
      {
        orders: jobs((row) =>
          pairs(row)
            .map(([station, minutes], seq) => ({ seq, station, minutes }))
            .reverse(),
        ),
      },
    ],
    ['times under their machines', { jobs: jobs((row) => Object.fromEntries(pairs(row))) }],
    [
      'indices into a list of machines',
      {
        machines: ['Pack', 'Saw', 'Drill'],
        jobs: jobs((row) => row.map((time, step) => [(step + 1) % 3, time])),
      },
    ],
    [
      'hours beside due dates in minutes',
      { time_unit: 'h', due_unit: 'min', jobs: jobs((row) => pairs(row.map((time) => time / 60))) },
    ],
  ])('reads operations as %s', async (_, value) => {
    expect(await read(JSON.stringify(value))).toMatchObject({ ...SHOP, machineNames: MACHINES });
  });

  it('takes no list that is cut short for a blank', async () => {
    expect(await refusal(JSON.stringify(jobs((row, job) => row.slice(job === 1 ? 1 : 0))))).toMatch(
      /\[1\].*lacks/,
    );
  });
});

describe('benchmark files', () => {
  const matrix = csv(transpose(TIMES), ' ');

  it.each([
    '4 3 873654221',
    '4 3 4711 700',
    '4\n3\n4711',
    'n=4 m=3 seed=4711',
    'jobs machines seed\n4 3 4711',
  ])('reads the heading %j', async (heading) => {
    expect((await read(`${heading}\n${matrix}`)).times).toEqual(TIMES);
  });

  it.each(['700', '700 650', 'LB: 650\nUB: 700', 'best known makespan = 700', 'EOF'])(
    'passes over %j at the end',
    async (end) => {
      expect((await read(`4 3\n${matrix}${end}\n`)).times).toEqual(TIMES);
    },
  );

  it.each([DUES.join(' '), DUES.join('\n'), 'Due 700', '5 3'])('takes %j for no bound', async (end) => {
    expect(await refusal(`4 3\n${matrix}${end}\n`)).toMatch(/^line [5-7], column 1/);
  });

  it('tells a seed from the first row of a bare matrix', async () => {
    expect((await read(`4 3 4711\n${csv(TIMES, ' ')}`, { rows: 'jobs' })).times).toEqual(TIMES);
    expect(await refusal('2 3 4\n5 6 7\n8 9 1\n')).toMatch(/--rows/);
  });
});

it('refuses a row that is wider than any worksheet, before it judges the headings', async () => {
  expect(await refusal('5,7,'.repeat(10_000))).toContain(
    'line 1, column 16385: A table may have up to 16,384 columns',
  );
});

import { readFileSync } from 'node:fs';
import readWorkbook from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { CLI, expectRefusal, workspace } from '../helpers/cli.js';

// Summer time begins in Berlin during this schedule.
const ORDERS = 'Order,Saw (h),Drill (min),Due\n=1+1,1.5,240,2027-03-28 03:00\n007,1,120,2027-03-28\n';
const SOLVE = 'solve orders.csv --sequence =1+1,007 --start 2027-03-27T22:00';

function withOrders() {
  const space = workspace();
  space.write('orders.csv', ORDERS);
  return space;
}

it('shows units, dates and late jobs, whatever the time zone', async () => {
  const { call, read } = withOrders();
  const args = [CLI, ...`${SOLVE} --timetable t.csv --gantt g.svg`.split(' ')];
  const { stdout } = await call(process.execPath, args, { env: { TZ: 'Europe/Berlin' } });
  expect(stdout).toContain('Total tardiness:  30 min\n');
  expect(stdout).toContain('450 min, from 2027-03-27 22:00 to 2027-03-28 05:30\n');
  expect(stdout).toContain('=1+1  30 min late  (due 2027-03-28 03:00, done 2027-03-28 03:30)');
  expect(read('t.csv').split('\n').slice(0, 3)).toEqual([
    'position,job,machine,start,end,departure,due,tardiness,unit',
    "1,'=1+1,Saw,2027-03-27 22:00,2027-03-27 23:30,2027-03-27 23:30,2027-03-28 03:00,0,min",
    "1,'=1+1,Drill,2027-03-27 23:30,2027-03-28 03:30,2027-03-28 03:30,2027-03-28 03:00,30,min",
  ]);
  for (const text of ['total tardiness 30 min', '>02:00<', 'Sun 28 Mar']) {
    expect(read('g.svg')).toContain(text);
  }
});

it('writes a workbook with date cells and names that stay text', async () => {
  const { json, path } = withOrders();
  expect(await json(`${SOLVE} --timetable t.xlsx`)).toMatchObject({
    tardiness: 30,
    unit: 'min',
    lateJobs: ['=1+1'],
    late: [{ job: '=1+1', tardiness: 30, due: 300, completion: 330, dueAt: '2027-03-28T03:00:00' }],
  });
  const [timetable, jobs] = await readWorkbook(readFileSync(path('t.xlsx')));
  const toMinute = (value) => (value instanceof Date ? new Date(Math.round(value / 60_000) * 60_000) : value);
  const at = (text) => new Date(`2027-03-${text}Z`);
  expect(timetable.data).toHaveLength(5);
  expect(jobs.data.slice(1).map((row) => row.map(toMinute))).toEqual([
    [1, '=1+1', at('27T22:00'), at('28T03:30'), at('28T03:00'), 30, 'min'],
    [2, '007', at('27T23:30'), at('28T05:30'), at('29T00:00'), 0, 'min'],
  ]);
});

it.each([
  ['orders.csv --start 15.03.2027', '--start: Expected a date and time such as 2027-03-15T06:00'],
  ['orders.csv --start 2027-03-15 --timetable t.xls', '.xlsx or .csv'],
  ['plain.csv --start 2027-03-15', 'Add --unit'],
])('refuses solve %s', async (line, message) => {
  const { flowcal, write } = withOrders();
  write('plain.csv', 'job,M1,due\na,1,2\n');
  expectRefusal(await flowcal(`solve ${line}`), 2, message);
});

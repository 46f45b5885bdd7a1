import { existsSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rowsOf } from '../../../experiments/import/file/records.js';
import { fixture } from '../../db/folders.js';
import { check } from '../../helpers/arbitraries.js';
import { importing } from './tables.js';

const PLAIN = 'p A 1.5 / p B 2 / q A 3 / q B 1200';

it.each([
  ['long', 'instance,procedure,cost / p,A,1.5 / p,B,2 / q,A,3 / q,B,1200'],
  [
    'with synonyms in any order',
    'Objective value,ALGORITHM,Problem name / 1.5,A,p / 2,B,p / 3,A,q / 1.2e3,B,q',
  ],
  ['in Spanish, with decimal commas', 'Instancia;Método;Coste / p;A;1,5 / p;B;2 / q;A;3 / q;B;1.200'],
  [
    'under titles',
    'Results, by instance / Instance;Taillard / Date;2027 /  / instance;method;makespan / p;A;1,5 / p;B;2 / q;A;3 / q;B;1200',
  ],
  [
    'with tabs and quotes',
    '"instance"\t"procedure"\t"cost" / "p"\tA\t1.5 / p\tB\t2* / q\tA\t3 / q\tB\t"1,200"',
  ],
  ['with a declared delimiter', 'sep=: / instance:procedure:cost / p:A:1.5 / p:B:2 / q:A:3 / q:B:1200'],
  [
    "from R's write.table",
    '"instance" "procedure" "cost" / "1" "p" "A" 1.5 / "2" "p" "B" 2 / "3" "q" "A" 3 / "4" "q" "B" 1200',
  ],
  ['wide, with the row names of R', 'A B / p 1.5 2 / q 3 1200'],
  ["with pandas's index", ',instance,procedure,cost / 0,p,A,1.5 / 1,p,B,2 / 2,q,A,3 / 3,q,B,1200'],
  [
    'of two files joined',
    'instance,procedure,cost / p,A,1.5 / p,B,2 / instance,procedure,cost / q,A,3 / q,B,1200',
  ],
  ['with merged cells', 'instance,procedure,cost / p,A,1.5 / ,B,2 / q,A,3 / ,B,1200'],
  [
    'with averages and remarks',
    'instance,procedure,cost / # first, the small / p,A,1.5 / p,B,2 / q,A,3 / q,B,1200 / Mean,A,2.25 / Mean,B,601 / Run in May',
  ],
  [
    'with outcomes',
    'set,instance,procedure,cost,gap (%),Best known,moves,hit,status / x,p,A,1.5,0,1.5,17,1,ok / x,p,B,2,33,1.5,19,0,ok / y,q,A,3,0,3,23,0,ok / y,q,B,1200,9,3,29,1,late',
  ],
  ['wide', 'instance,A,B / p,1.5,2 / q,3,1200'],
  ['wide, with any first heading', 'Table 3 / Shop,A,B / p,1.5,2 / q,3,1200 / Average of all,2.25,601'],
  ['wide, off the margin', ';;; / ;Results;; / ;;A;B / ;p;1,5;2 / ;q;3;1200 / ;;2,25;601'],
  [
    'wide, with bounds and summaries',
    'Instance,n,m,BKS,A,B,Best,Note / p,20,5,1,1.5,2,1.5,hard / 20x5 avg,,,1,1.5,2,1.5, / q,50,5,3,3,1200,3, / ,Total,,4,4.5,1202,,',
  ],
  ['with a row of units', 'instance,procedure,cost / ,,€ / p,A,€1.5 / p,B,2 € / q,A,3 / q,B,1200'],
  ['with counters and letters', '#,Instance,id,T,A,B / 1,p,7,0.2,1.5,2 / 2,q,8,0.4,3,1200'],
  ['with a measure above the procedures', 'Instance,Makespan, / ,A,B / p,1.5,2 / q,3,1200'],
  ['under a measure as its title', 'Total tardiness,, / Instance,A,B / p,1.5,2 / q,3,1200'],
  [
    'with headings merged down',
    'Instance,BKS,A,,B, / Instance,BKS,cost,time,cost,time / p,1,1.5,1,2,1 / q,1,3,1,1200,1',
  ],
  ['in Markdown', '| instance | A | B | / |:---|---:|---:| / | p | 1.5 | 2 | / | q | 3 | 1200 |'],
  ['with a row for each procedure', 'Algorithm,p,q,Average / A,1.5,3,2.25 / B,2,1200,601 / Best,1.5,3,'],
  ['with measures in the headings', 'instance,cost_A,cost_B / p,1.5,2 / q,3,1200'],
  ['with the best and the mean of each', 'Instance,A,,B, / ,Best,Avg,Best,Avg / p,1,1.5,1,2 / q,1,3,1,1200'],
])('reads a table %s', async (_, table) => {
  const { take, stored } = importing();
  await take(table);
  expect(stored()).toBe(PLAIN);
});

it.each([
  ['instance,procedure,cost,CPU time (ms) / p,A,1,1500 / p,B,2,250', 'A 1.5 / B 0.25'],
  ['instance,procedure,cost,time_min / p,A,1,2 / p,B,2,TL', 'A 120 / B'],
  ['instance,A,A time,A gap,TS,TS (time) / p,1,7,0,2,8', 'A 7 / TS 8'],
  ['instance,Shortest time,2-opt,3-opt / p,1,2,3', '2-opt / 3-opt / Shortest time'],
  [',,A,,B, / instance,n,cost,t (s),cost,t (s) / p,20,1,7,2,8', 'A 7 / B 8'],
  [',Tardiness,,Time (s), / Instance,A,B,A,B / p,1,2,7,8', 'A 7 / B 8'],
])('reads the times of %s', async (table, expected) => {
  const { take, stored } = importing();
  await take(table);
  expect(stored('procedure, seconds')).toBe(expected);
});

it.each([
  ['instance,procedure,run,cost / p,A,2,20 / p,A,4,40', '2 20 / 4 40'],
  ['instance,procedure,rep,cost / p,A,1,20 / p,A,0,10', '1 10 / 2 20'],
  ['instance,procedure,seed,cost / p,A,98765,10 / p,A,42,20', '1 98765 10 / 2 42 20'],
  ['instance,procedure,run id,cost / p,A,70001,10 / p,A,70002,20 / p,A,avg,15', '1 10 / 2 20'],
  ['instance,procedure,Run 1,Run 2,mean / p,A,10,20,15', '1 10 / 2 20'],
])('reads the repetitions of %s', async (table, expected) => {
  const { take, stored } = importing();
  expect((await take(table)).parameters).toEqual([]);
  expect(stored('repetition, seed, cost')).toBe(expected);
});

it.each([
  ['instance,n,m,T,R,A,B / p,20,5,0.2,0.6,1,2', 'p 20 5 0.2 0.6'],
  ['instance,n x m,A,B / p,20 × 5,1,2', 'p 20 5'],
  [
    'n,m,instance,A,B / 20,5,1,1,2 / ,,2,1,2 / 50,5,1,1,2 / ,,2,1,2',
    'n20_m5_1 20 5 / n20_m5_2 20 5 / n50_m5_1 50 5 / n50_m5_2 50 5',
  ],
  ['jobs,machines,A,B / 20,5,1,2 / 50,5,1,2', 'n20_m5 20 5 / n50_m5 50 5'],
  ['set,instance,A,B / x,1,1,2 / y,1,1,2', 'x_1 / y_1'],
  ['A,B / 7,2 / 5,2', '1 / 2'],
  ['instance,jobs,procedure,cost / p,,A,1 / p,20,B,1 / q,30,A,1 / q,30,B,1', 'p 20 / q 30'],
  ['instance,procedure,m,T,cost / p,A,10,0.5,1 / p,A,20,0.5,2', 'p'],
  ['n,m,replicate,run,cost / 20,5,1,1,7 / 20,5,2,1,8 / 20,5,2,2,9', '1 20 5 / 2 20 5'],
])('reads the instances of %s', async (table, expected) => {
  const { take, stored, notes } = importing();
  await take(table);
  expect(stored('DISTINCT instance, jobs, machines, tardiness_factor, due_date_range')).toBe(expected);
  expect(notes.join()).not.toContain('nearly alike');
});

it('takes other columns as parameters, and says so', async () => {
  const { take, stored, notes } = importing();
  const summary = await take(
    'instance;procedure;λ;move;fast;iterations;limit;cost / ' +
      ['p;A;0,50;none;TRUE;10;3;1', 'p;A;0,5;none;TRUE;20;3;2', 'p;B;NA;;false;;3;3']
        .flatMap((row) => [row, row.replace('p', 'q').replace(';3;', ';9;')])
        .join(' / '),
  );
  expect(summary).toMatchObject({
    parameters: ['fast', 'iterations', 'lambda', 'move'],
    ignored: ['limit'],
    missing: 0,
  });
  expect(stored('DISTINCT parameters, lambda')).toBe(
    '{"fast":true,"iterations":10,"lambda":0.5,"move":"none"} 0.5 / {"fast":true,"iterations":20,"lambda":0.5,"move":"none"} 0.5 / {"fast":false}',
  );
  expect(notes).toContain('Taken as parameters: fast, iterations, lambda, move.');
});

it.each([
  [
    'shop,how,score,cost / p,A,1,9',
    { instanceColumn: 'shop', procedureColumn: 'How', costColumn: '3', ignore: ['cost'] },
    'p A 1',
  ],
  [
    'instance,time,cost / p,10,1 / p,60,2',
    { parameters: ['time'], procedure: 'IG' },
    'p IG {"time":10} 1 / p IG {"time":60} 2',
  ],
  ['instance,d,cost / p,4,1', { parameters: 'none' }, 'p t 1'],
  ['instance,d,A,B / p,4,1,2', { parameters: ['d'] }, 'p A {"d":4} 1 / p B {"d":4} 2'],
  ['instance;procedure;cost / p;A;1.234', { decimalMark: 'comma' }, 'p A 1234'],
  ['Instance,A,,B, / ,Best,Avg,Best,Avg / p,1,5,2,6', { costColumn: 'best' }, 'p A 1 / p B 2'],
  ['instance,procedure,k,cost / p,A,1,5 / p,A,2,6', { repetitionColumn: 'k' }, 'p A 5 / p A 6'],
  ['instance,Optimal,Rule,k / p,1,2,3', { costColumn: 'Optimal,Rule' }, 'p Optimal 1 / p Rule 2'],
])('lets options settle %s', async (table, options, expected) => {
  const { take, stored } = importing();
  await take(table, options);
  expect(stored()).toBe(expected);
});

it.each([
  [
    'instance,procedure,cost / p,IG,1 / q,ig ,2',
    'different procedures, though spelt nearly alike: "IG" and "ig"',
  ],
  ['instance,A,B / ta 1,1,2 / Ta1,3,4', 'different instances'],
  [
    'instance,density,A,B / p,0.5,100,120',
    '"density" is taken as a procedure, but its numbers are far below',
  ],
  ['instance,A,B / p,1,5 / q,2,6 / r,4,9 / Ø,2.33,6.7', 'The last row (line 5) equals the means or totals'],
])('imports %s with a word of doubt', async (table, doubt) => {
  const { take, notes } = importing();
  await take(table);
  expect(notes.at(-1)).toContain(doubt);
});

it('reads the best-headed sheet of a workbook, or the one that is named', async () => {
  const { take, stored, notes } = importing();
  const bytes = fixture('import-results.xlsx');
  await take(bytes);
  expect(notes[0]).toContain('Read the sheet "Runs", and not "IG", "Sizes"');
  await take(bytes, { sheet: 'ig', costColumn: 'score' });
  expect(stored()).toBe('7 A 3 / p A 1.234 / p B 2.5 / p IG 9');
  await expect(take(bytes, { sheet: 'Rums' })).rejects.toThrow('Did you mean Runs?');
  await expect(take(bytes, { sheet: 'Faulty' })).rejects.toThrow('sheet "Faulty", line 3, column 3');
});

const LONG = 'instance,procedure,cost';

it.each([
  [
    `Title / ${LONG} / p,A,1 / q,A,2 /  / q,A,2 / p,A,3`,
    't.csv, line 6: This doubles line 4: both are the same run of A on "q"',
  ],
  [`${LONG},gap / p,A,1,0 / p,A,2,1`, 'If one of "gap" tells them apart'],
  [`${LONG},seed / p,A,1,7 / p,A,2,7`, 'line 3: This doubles line 2'],
  ['instance,A,B / p,1,2 / p,1,2', 'line 3: This doubles line 2'],
  [`${LONG} / "p\nq",A,1 / p,B,twelve`, 'line 4, column 3: The cost "twelve" is not a number'],
  [`${LONG} / p,A,oops / p,B,2`, 'line 2, column 3: The cost "oops"'],
  [`${LONG} / p,A,1 / p,B,Infinity`, 'line 3, column 3'],
  [`${LONG} / p,A,1 / p,B,1e999`, 'line 3, column 3'],
  ['instance,A,B / p,1,2 / q,#DIV/0!,3', 'line 3, column 2'],
  [`${LONG} / p,A,1 / p,B,12,5`, 'line 3: This row has 4 cells, but the header has 3'],
  [`${LONG} / p,A,1,5 / q,B,12,5`, 'line 2: This row has 4 cells'],
  ['instance A B / p 1 2 / q 3 / r 4 5', 'line 3: This row has 2 cells'],
  ['instance;procedure;cost / p;A;1.234', '--decimal-mark'],
  ['instance;procedure;cost / p;A;1.5 / p;B;2,5', 'line 3, column 3: "2,5" has a decimal comma'],
  [`${LONG} / p,A,1 / p,B,1 / ,C,2 / q,A,1`, 'line 4, column 1: The instance is missing'],
  [`${LONG} / p,A,1 / q,A,1 / r,,2 / s,A,1`, 'line 4, column 2: The procedure is missing'],
  ['instance,A,B / p,1,2 / ,3,4 / q,5,6', 'line 3: This row has values, but no name'],
  [`${LONG} / p,A,1 / "q,A,2 / r,A,3`, 'line 3, column 1: A quotation mark is not closed'],
  [`${LONG},jobs / p,A,1,20 / p,B,1,50 / q,A,1,20`, 'line 3: "p" has 50 jobs here, but 20 jobs on line 2'],
  [`${LONG},jobs / p,A,1,2.5`, 'line 2, column 4: "2.5" is not a whole number'],
  [`${LONG},parameters / p,A,1,{} / p,B,1,"{""a"":"`, 'line 3, column 4'],
  [
    'instance,procedure,makespan,tardiness / p,A,1,2',
    'Which of "makespan" (column 3), "tardiness" (column 4) is the cost?',
  ],
  ['instance,procedure,score / p,A,1', 'Name it with --cost-column: there are "score"'],
  ['shop,procedure,cost / p,A,1', '--instance-column'],
  ['instance,A,A / p,1,2', 'Two columns are headed "A"'],
  [`${LONG},d,d / p,A,1,2,3`, 'Two columns are headed "d"'],
  [`${LONG} / 1,A,NA`, 'no run with a cost'],
  [LONG, 'There is no table with costs'],
  ['', 'The file is empty'],
])('refuses %j, and makes no folder', async (table, message) => {
  const { take, path } = importing();
  await expect(take(table)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(message),
  });
  expect(existsSync(path('a'))).toBe(false);
});

it.each([
  ['utf16le', '\uFEFF', '\r\n'],
  ['latin1', '', '\r'],
  ['utf8', '\uFEFF', '\r\n'],
])('reads %s across the pieces of a large file', async (encoding, mark, end) => {
  const { take, stored } = importing();
  const rows = Array.from(
    { length: 600 },
    (_, run) => `año,A,${run + 1},${run},"${'é'.repeat(999)}${end}${'x'.repeat(999)}"`,
  );
  await take(Buffer.from(mark + ['instance,procedure,run,cost,note', ...rows].join(end), encoding));
  expect(stored('instance, count(*), sum(cost)')).toBe('año 600 179700');
});

it('splits text into the cells that a CSV library finds', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', '1', ',', '"', '\n', ' ', ';'), maxLength: 6 });
  const written = (text) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  check(
    fc.property(fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1 }), (rows) => {
      const text = rows.map((row) => row.map(written).join()).join('\n');
      const expected = parse(text, { relax_column_count: true }).map((row) => row.map((each) => each.trim()));
      for (const pieces of [[text], text.split('\n')]) {
        expect([...rowsOf(pieces, ',')].map(({ cells }) => cells)).toEqual(expected);
      }
    }),
    200,
  );
});

// A million rows of someone else's results, against reading the same file with a CSV library.

import { appendFileSync, createReadStream, statSync, writeFileSync } from 'node:fs';
import { parse } from 'csv-parse';
import { indices } from '../src/util/lists.js';
import { costOf, flowcal, inSeconds, show, times } from './measure.js';

const ROWS = 1e6;
const TARGET = { seconds: 30, megabytes: 1_000 };

/** Spread like noise, and the same on every machine. */
const noise = (row: number) => ((Math.imul(row + 1, 2654435761) >>> 0) % 100_000) / 100;

interface Shape {
  readonly header: string;
  readonly rows: number;
  line(row: number): string;
}

const SHAPES: Record<string, Shape> = {
  '1,000 instances, 200 settings, 5 seeds': {
    header: 'instance,n,m,algorithm,alpha,depth,seed,objective,time,gap,moves',
    rows: ROWS,
    line(row) {
      const [instance, setting, seed] = [Math.floor(row / 1_000), Math.floor(row / 5) % 200, row % 5];
      const parameters = `${setting < 100 ? 'IG' : 'SA'},${(setting % 10) / 10},${Math.floor(setting / 10) % 10}`;
      const outcome = `${5_000 + instance + setting + noise(row)},${noise(row + 1) / 10},${noise(row + 2)},${row}`;
      return `instance_${instance},${20 * (1 + (instance % 4))},5,${parameters},${1_000 + seed},${outcome}`;
    },
  },
  '20,000 instances, 5 procedures, 10 runs': {
    header: 'instance;procedure;run;cost',
    rows: ROWS,
    line: (row) =>
      `i${row % 20_000};P${Math.floor(row / 20_000) % 5};${1 + Math.floor(row / 100_000)};${String(noise(row)).replace('.', ',')}`,
  },
  '50,000 instances, 20 columns of costs': {
    header: `instance,${indices(20)
      .map((column) => `P${column}`)
      .join()}`,
    rows: ROWS / 20,
    line: (row) =>
      `i${row},${indices(20)
        .map((column) => noise(20 * row + column))
        .join()}`,
  },
};

function writeTable(file: string, shape: Shape): void {
  writeFileSync(file, `${shape.header}\n`);
  for (let start = 0; start < shape.rows; start += 10_000) {
    appendFileSync(
      file,
      indices(10_000)
        .map((offset) => `${shape.line(start + offset)}\n`)
        .join(''),
    );
  }
}

async function secondsToParse(file: string, { header }: Shape): Promise<number> {
  const start = performance.now();
  const parser = createReadStream(file).pipe(parse({ delimiter: header.includes(';') ? ';' : ',' }));
  await new Promise((resolve, reject) => parser.on('end', resolve).on('error', reject).resume());
  return (performance.now() - start) / 1000;
}

export async function importing(): Promise<void> {
  show('Target for a million runs', `seconds (under ${TARGET.seconds}), well under ${TARGET.megabytes} MB`);
  for (const [index, [name, shape]] of Object.entries(SHAPES).entries()) {
    const [file, out] = [`table${index}.csv`, `imported${index}`];
    writeTable(file, shape);
    const cost = flowcal('import', file, '--no-report', '--out', out);
    const parsing = await secondsToParse(file, shape);
    const isMet = cost.seconds < TARGET.seconds && cost.megabytes < TARGET.megabytes;
    show(name, `${costOf(cost)}: ${isMet ? 'met' : 'MISSED'}`);
    show(
      `  only parsing its ${Math.round(statSync(file).size / 1e6)} MB`,
      `${inSeconds(parsing)}: the import takes ${times(cost.seconds / parsing)} that`,
    );
  }
}

import { readFileSync, truncateSync } from 'node:fs';
import { expect, it } from 'vitest';
import { hashOfFile } from '../../../generators/files/bytes.js';
import { readInstanceFile } from '../../../generators/files/read.js';
import { fileSources } from '../../../generators/files/sources.js';
import { hashOfBytes } from '../../../src/util/hashes.js';
import { workspace } from '../../helpers/cli.js';
import { csv, PLAIN, table, TIMES } from '../../helpers/shops.js';

const ORDERS = csv(table(PLAIN));
const STRAYS = {
  'plot.py': 'import sys\nfor size in (20, 50):\n    print(size, 5)\n',
  'run-all': '#!/bin/sh\nsolver 20 5\n',
  'table.csv': 'instance,n,m,UB\nta001,20,5,1278\nta002,20,5,1359\n',
  'werte.txt': 'week1 1278\nweek2 1359\n',
  'plan.csv': 'position,job,machine,start,end,departure,due,tardiness\n1,W1,Saw,0,90,90,330,0\n',
  'notes.txt': 'Exported on 2027-03-12 by the planning office.\nThere are 2 weeks in it.\n',
};

function folderWith(files) {
  const { write, path } = workspace();
  for (const [name, content] of Object.entries(files)) write(name, content);
  const notes = [];
  const context = {
    options: {},
    scenarios: [{ tardinessFactor: 0.2, dueDateRange: 0.6 }],
    seed: 1,
    note: (note) => notes.push(note),
  };
  return { path, notes, sources: (more, name = '') => fileSources([path(name)], { ...context, ...more }) };
}

it.each([false, true])(
  'passes over scripts and results, and names them (for commands: %s)',
  async (forCommandsOnly) => {
    const { 'notes.txt': prose, ...helpers } = STRAYS;
    const strays = forCommandsOnly ? helpers : { ...helpers, 'notes.txt': prose };
    const { sources, notes } = folderWith({ 'week1.csv': ORDERS, 'week2.csv': ORDERS, ...strays });
    expect((await sources({ forCommandsOnly })).map(({ name }) => name)).toEqual(['week1', 'week2']);
    for (const name of Object.keys(strays)) {
      expect(notes.find((note) => note.includes('Passed over'))).toContain(name);
    }
  },
);

it('passes over no broken table of orders, and no file that is named', async () => {
  const { sources } = folderWith({
    'week1.csv': ORDERS,
    'summary.csv': ORDERS.replace('90', 'x'),
    'table.csv': STRAYS['table.csv'],
  });
  await expect(sources()).rejects.toThrow(/summary.csv, line 2/);
  await expect(sources({}, 'table.csv')).rejects.toThrow(/table of results/);
});

it('gives scripts to a command whose instances are no flow shops', async () => {
  const { sources } = folderWith({ 'a.py': STRAYS['plot.py'], 'b.py': STRAYS['plot.py'] });
  expect(await sources({ forCommandsOnly: true })).toHaveLength(2);
});

it('refuses a file over 2 GiB, but hashes one for a command piece by piece, until it is told to stop', async () => {
  const { sources, path } = folderWith({ 'huge.cnf': 'p cnf', 'large.cnf': 'p cnf' });
  truncateSync(path('huge.cnf'), 2 ** 31 + 1);
  await expect(sources({}, 'huge.cnf')).rejects.toThrow(
    /2,147,483,649 bytes in one file are more than the limit/,
  );
  const stop = new AbortController();
  const hashing = sources({ forCommandsOnly: true, signal: stop.signal }, 'huge.cnf');
  setImmediate(() => stop.abort(new Error('stopped')));
  await expect(hashing).rejects.toThrow('stopped');

  truncateSync(path('large.cnf'), 3e6);
  expect(await hashOfFile(path('large.cnf'))).toBe(hashOfBytes(readFileSync(path('large.cnf'))));
});

it('reads a large file in a thread, with its notes and faults, and can be stopped meanwhile', async () => {
  const padding = `${' '.repeat(600_000)}\n`;
  const { path } = folderWith({
    'good.csv': ORDERS + padding,
    'bad.csv': ORDERS.replace('90', 'x') + padding,
  });
  const notes = [];
  const read = (name, signal) =>
    readInstanceFile(path(name), {}, (note) => notes.push(note), { label: name, signal });
  expect((await read('good.csv')).instances[0].processingTimes).toEqual(TIMES);
  expect(notes[0]).toContain('Read job names');
  await expect(read('bad.csv')).rejects.toThrow('bad.csv, line 2, column 2');

  const stop = new AbortController();
  const reading = read('good.csv', stop.signal);
  stop.abort(new Error('stopped'));
  await expect(reading).rejects.toThrow('stopped');
});

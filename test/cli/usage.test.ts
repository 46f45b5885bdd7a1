import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { COMMANDS, nameOf } from '../../cli/args/commands.js';
import { expectRefusal, SMALL, workspace } from '../helpers/cli.js';

it.each([
  ['rnu', 'Did you mean run?'],
  ['run --workers abc', /--workers: Expected a whole number .* "abc"/],
  ['run --workers', '--workers: Expected a whole number'],
  ['run --lambda 1.5', '--lambda: lambda must lie between 0 and 1'],
  ['run --mu 0.12345', 'four decimal places'],
  ['run --mu 0:0.05:1', '0..1:0.05'],
  ['run --lamda 0.5', 'Did you mean --lambda?'],
  ['run --procedures N_A5', /--procedures: Unknown procedure "N_A5". Did you mean/],
  ['run --jobs 4', /--n .* --workers/],
  ['run calibraton', 'Did you mean calibration?'],
  ['run calibration --n 20 50', 'Lists are written with commas'],
  ['run --set nu=1', 'Did you mean mu?'],
  ['run --n 9000', '5,000'],
  ['run --lambda 0..1:0.0001 --mu 0..1:0.0001', /192,038,401,920 runs .* limit of 200,000,000/],
  ['run --shard 0/4', '--shard: Expected a whole number from 1 to 4'],
  ['run --slurm-time 1:00', 'needs --slurm'],
  ['run --by job', 'Did you mean jobs?'],
  ['run --axes lamda', 'Did you mean lambda?'],
  ['run --width 10mm', 'at least 46mm'],
  ['run --instances nowhere/', 'no such file or folder'],
  ['report', 'no results here'],
  ['merge a', '--out'],
  ['solve', 'flowcal solve <file>'],
])('refuses `%s` before anything is written', async (line, message) => {
  const { flowcal, path } = workspace();
  expectRefusal(await flowcal(line), 2, message);
  expect(readdirSync(path())).toEqual([]);
});

it.each(COMMANDS.map(nameOf))('shows an example in the help of %s', async (name) => {
  expect((await workspace().ok(`${name} --help`)).stdout).toMatch(new RegExp(`Examples:\\s+flowcal ${name}`));
});

it('points an instance file that is given as the experiment to --instances', async () => {
  const { write, flowcal } = workspace();
  write('orders.csv', 'M1,due\n1,2\n');
  expectRefusal(await flowcal('run orders.csv'), 2, '--instances orders.csv');
});

it('completes commands and flags', async () => {
  const { ok } = workspace();
  expect((await ok('completion')).stdout).toContain('--get-yargs-completions');
  expect((await ok('--get-yargs-completions flowcal re')).stdout).toMatch(/^report\b/m);
  expect((await ok('--get-yargs-completions flowcal run --re')).stdout).toMatch(/^--retry-failed\b/m);
});

it('writes an experiment file that runs, and never over another', async () => {
  const { ok, flowcal, json, write, read } = workspace();
  await ok('init comparison');
  expect(await json('run comparison.yaml --dry-run --n 20')).toMatchObject({ planned: 840 });
  write('comparison.yaml', 'name: mine');
  expectRefusal(await flowcal('init comparison'), 2, 'exists and differs');
  expect(read('comparison.yaml')).toBe('name: mine');
});

it.each(['reldue', 'csv', 'json'])('generates %s files that give the same runs', async (format) => {
  const { ok, sweep, query } = workspace();
  await sweep(`${SMALL} --out a`);
  await ok(`generate a --format ${format} --out files`);
  await ok(`generate --n 8 --m 3 --replicates 1 --format ${format} --out files`);
  await sweep('--instances files --procedures N_A1,N_A3 --lambda 0..1:0.5 --mu 0..1:0.5 --out b');
  const sql = 'SELECT instance, procedure, parameters, cost, sequence FROM runs ORDER BY 1, 2, 3';
  expect(query('b', sql)).toHaveLength(72);
  expect(query('b', sql)).toEqual(query('a', sql));
});

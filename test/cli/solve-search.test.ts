import { expect, it } from 'vitest';
import { instanceText } from '../../generators/files/write.js';
import { generateInstances } from '../../index.js';
import { totalTardiness } from '../../src/schedule.js';
import { expectRefusal, isWindows, until, workspace } from '../helpers/cli.js';
import { instanceNamed } from '../helpers/reference.js';

const instance = instanceNamed('n20_m10_T0.4_R0.6_r1');

function withShop(shop = instance) {
  const space = workspace();
  space.write('a.txt', instanceText(shop, 'reldue'));
  return space;
}

const costOf = ({ sequence }, shop = instance) =>
  totalTardiness(
    shop,
    sequence.map((name) => name - 1),
  );

it('points to the search on stderr, and is never worse with it, however short the limit', async () => {
  const { ok } = withShop();
  const [plain, timed] = [await ok('solve a.txt --json'), await ok('solve a.txt --json --time-limit 1ms')];
  expect(plain.stderr).toMatch(/^.*--time-limit.*--iterations.*\n$/m);
  expect(timed.stderr).not.toContain('--time-limit');
  const result = JSON.parse(timed.stdout);
  expect(result.tardiness).toBe(costOf(result));
  expect(result.tardiness).toBeLessThanOrEqual(JSON.parse(plain.stdout).tardiness);
});

it('repeats a search by iterations on any number of workers, and names a setting that gives it', async () => {
  const { json } = withShop();
  const result = await json('solve a.txt --iterations 20 --seed 5 --workers 1');
  expect(await json('solve a.txt --iterations 20 --seed 5 --workers 3')).toEqual(result);
  const flags = Object.entries(result.parameters).map(([name, value]) => `--set ${name}=${value}`);
  expect(await json(`solve a.txt --procedure ${result.procedure} --seed 5 ${flags.join(' ')}`)).toEqual(
    result,
  );
});

it('gives the iterations to an ig that is named, and keeps its other values', async () => {
  const { parameters } = await withShop().json('solve a.txt --procedure ig --set destroy=3 --iterations 7');
  expect(parameters).toMatchObject({ destroy: 3, iterations: 7, width: 100 });
});

it.skipIf(isWindows)('prints and writes its best on Ctrl-C', async () => {
  const { start, read } = withShop();
  const { child, output, ended } = start('solve a.txt --time-limit 1h --json --timetable t.csv --workers 1');
  await until(() => output.stderr.includes('Best so far: total tardiness'));
  child.kill('SIGINT');
  const { code, stdout, stderr } = await ended;
  expect({ code, stderr }).toEqual({ code: 130, stderr: expect.stringContaining('best found until then') });
  const result = JSON.parse(stdout);
  expect(result.tardiness).toBe(costOf(result));
  expect(result.tardiness).toBeLessThanOrEqual(Number(/total tardiness (\d+)/.exec(stderr)[1]));
  expect(read('t.csv').trim().split('\n')).toHaveLength(1 + 20 * 10);
});

it.skipIf(isWindows)('stops on Ctrl-C in the middle of a run that would take hours', async () => {
  const { write, start } = workspace();
  write('a.csv', instanceText(generateInstances({ jobs: 100, machines: 5, tardinessFactor: 0.4 })[0], 'csv'));
  const { child, output, ended } = start('solve a.csv --procedure ig --set iterations=1000000000');
  await until(() => output.stderr.includes('Read job names'));
  child.kill('SIGINT');
  expectRefusal(await ended, 130, 'There is no schedule to show');
});

it.each([
  ['--time-limit soon', '--time-limit: Expected a time'],
  ['--time-limit 1s --sequence 1', 'cannot go with --time-limit'],
  ['--procedure beam --set pace=-1', 'pace must lie between 0 and 10'],
])('refuses %s', async (flags, words) => {
  expectRefusal(await withShop().flowcal(`solve a.txt ${flags}`), 2, words);
});

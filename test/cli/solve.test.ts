import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { instanceText } from '../../generators/files/write.js';
import { expectRefusal, ROOT, workspace } from '../helpers/cli.js';
import { instanceNamed } from '../helpers/reference.js';

const ORDERS = 'job,Cut,Weld,due\n=a <b>&,1.5,4,5\nb c,1,2,9\nd,0,0.25,-1\n';

function withOrders() {
  const space = workspace();
  space.write('orders.csv', ORDERS);
  return space;
}

it('gives one run, with due dates drawn as in a sweep', async () => {
  const { write, ok, flowcal } = workspace();
  write(
    'ta001.txt',
    `20\n5\n${instanceNamed('ta001_T0.2_R0.6')
      .processingTimes.map((row) => row.join(' '))
      .join('\n')}`,
  );
  const line = 'solve ta001.txt --procedure N_A1 --lambda 0.45 --mu 0.35 --cost-only';
  expectRefusal(await flowcal(line), 2, '--tardiness-factor and --due-date-range');
  expect((await ok(`${line} --tardiness-factor 0.2 --due-date-range 0.6`)).stdout).toBe('622\n');
});

it("finds the best of a sweep's runs, and names a setting that gives it", async () => {
  const { write, json, sweep, query } = workspace();
  write('a.txt', instanceText(instanceNamed('n50_m10_T0.2_R0.6_r1'), 'reldue'));
  await sweep('--instances a.txt --out a');
  const { tardiness, procedure, parameters, sequence } = await json('solve a.txt');
  expect(query('a', 'SELECT min(cost) AS least FROM runs')).toEqual([{ least: tardiness }]);
  const where = `procedure = '${procedure}' AND lambda = ${parameters.lambda} AND mu = ${parameters.mu}`;
  expect(query('a', `SELECT sequence FROM runs WHERE ${where}`)).toEqual([{ sequence: sequence.join(' ') }]);
});

it("evaluates the user's order in their units, and writes its timetable and chart", async () => {
  const { json, read } = withOrders();
  const result = await json('solve orders.csv --timetable t.csv --gantt g.svg --sequence', '=a <b>&, b c, d');
  expect(result).toMatchObject({
    tardiness: 9.25,
    makespan: 7.75,
    lateJobs: ['=a <b>&', 'd'],
    procedure: null,
  });
  expect(read('t.csv')).toBe(
    [
      'position,job,machine,start,end,departure,due,tardiness',
      "1,'=a <b>&,Cut,0,1.5,1.5,5,0",
      "1,'=a <b>&,Weld,1.5,5.5,5.5,5,0.5",
      '2,b c,Cut,1.5,2.5,5.5,9,0',
      '2,b c,Weld,5.5,7.5,7.5,9,0',
      '3,d,Cut,5.5,5.5,7.5,-1,0',
      '3,d,Weld,7.5,7.75,7.75,-1,8.75\n',
    ].join('\n'),
  );
  expect(read('g.svg')).toContain('=a &lt;b&gt;&amp;');
  expect(await json('solve orders.csv --sequence', '1 2 3')).toMatchObject({ tardiness: 9.25 });
});

it.each([
  [['--sequence', 'd,d'], 'appears twice'],
  [['--sequence', 'd'], 'It lacks 2 jobs'],
  [['--sequence', 'd,bc'], 'Did you mean b c?'],
  [['--sequence', 'd', '--mu', '1'], 'cannot go with --mu'],
  [['--procedure', 'N_EDD', '--mu', '1'], 'No procedure here has a parameter "mu"'],
  [['--gantt', 'a.jpg'], '.svg, .png or .pdf'],
  [['--timetable', './orders.csv'], 'would overwrite the instance file'],
])('refuses %j', async (words, message) => {
  const { flowcal, read } = withOrders();
  expectRefusal(await flowcal('solve orders.csv', ...words), 2, message);
  expect(read('orders.csv')).toBe(ORDERS);
});

it('asks which instance of a file with several', async () => {
  const { write, flowcal, json } = workspace();
  write(
    'two.json',
    [5, 7].map((time) => ({ processingTimes: [[time]], dueDates: [1] })),
  );
  expectRefusal(await flowcal('solve two.json'), 2, '--instance');
  expect(await json('solve two.json --instance 2')).toMatchObject({
    instance: 'two_2',
    tardiness: 6,
    sequence: ['1'],
  });
});

it('reads the example workbook, and calls B1 a reconstruction', async () => {
  const { write, ok } = workspace();
  write('week12.xlsx', readFileSync(join(ROOT, 'examples/week12.xlsx')));
  const { stdout, stderr } = await ok('solve week12.xlsx --procedure N_FPD');
  expect(stdout).toMatch(/12 jobs, 4 machines[^]*reconstruction/);
  expect(stderr).toContain('Ignored "Priority"');
});

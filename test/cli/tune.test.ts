import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { tune } from '../../index.js';
import { expectRefusal, isWindows, until, workspace } from '../helpers/cli.js';
import { tuningWorkspace } from '../helpers/tuning.js';

const QUIET = 'tune e.json --no-report --out a';

describe.skipIf(isWindows)('flowcal tune', () => {
  it('goes on after a kill and with a raised budget to the answer of one sitting, and repeats no run', async () => {
    const { start, json, flowcal, write, path, calls, held, untilStored, runs } = tuningWorkspace();
    write('hold', '');
    const first = start(`${QUIET} --budget 70 --workers 3`);
    await until(() => held() === 3);
    await untilStored('a', calls().length - 1);
    expect(await json('status a')).toMatchObject({ alive: true, planned: 70 });
    expectRefusal(await flowcal(`${QUIET} --budget 70`), 1, 'already running');
    first.child.kill('SIGKILL');
    await first.ended;
    rmSync(path('hold'));

    const resumed = await json(`${QUIET} --budget 110 --workers 2`);
    expect(new Set(calls()).size).toBe(110);
    expect(calls()).toHaveLength(110);
    expect(await tune(path('e.json'), { budget: 110, workers: 1, out: path('b') })).toEqual({
      ...resumed,
      failures: resumed.failures.map((failure) => ({ ...failure, command: expect.any(String) })),
    });
    expect(runs('a')).toEqual(runs('b'));
    expect(resumed.optima[0].parameters).toEqual({ kind: 'b', x: expect.closeTo(30, -1.3) });
    expect(resumed.runs.failed).toBeGreaterThan(0);
    expect(resumed.notes.join()).toContain('That estimate flatters');
  });

  it('ends on its time with the answer of as many runs, and has none left the second time', async () => {
    const { start, ok, write, path, calls, held, change, untilStored } = tuningWorkspace();
    write('hold', '');
    const first = start(`${QUIET} --budget-time 1h --workers 1`);
    await until(() => held() === 1);
    await untilStored('a', 49);
    first.child.kill('SIGINT');
    expect(await first.ended).toMatchObject({
      code: 130,
      stderr: expect.stringContaining('run the same command'),
    });

    // As if the first sitting had taken all but a moment of the hour.
    change('a', `UPDATE tuning SET record = json_set(record, '$.seconds', 3599.5)`);
    const timed = await tune(path('e.json'), { budgetTime: '1h', out: path('a') });
    expect(timed.tuning).toMatchObject({ ending: 'time', isFinished: true, spent: { race: 50 } });
    rmSync(path('hold'));
    const again = await ok(`${QUIET} --budget-time 1h`);
    expect(again.stderr).toContain('Nothing to compute');
    expect(again.stdout).toContain('--budget 50 gives the same answer');
    expect((await tune(path('e.json'), { budget: 50, out: path('a') })).optima).toEqual(timed.optima);
    expect(calls()).toHaveLength(50);
  });

  it('tests and ablates outside the budget, and every command understands the folder', async () => {
    const initial = [{ kind: 'a', x: 60, extra: 5 }];
    const { ok, json, flowcal, calls, read } = tuningWorkspace(
      { test: { seed: 2 }, budget: 80 },
      { initial },
    );
    const report = await json('tune e.json --ablation --out a --formats svg');
    const { spent, test, ablation } = report.tuning;
    const [{ parameters, line }] = report.optima;
    expect(spent).toEqual({ race: 80, test: 4 * 12, ablation: 12 });
    expect(calls()).toHaveLength(140);
    expect(line).toBe(`--kind b --x ${parameters.x}`);
    expect(test.settings.map(({ label }) => label)).toEqual([
      'winner',
      'survivor 2',
      'survivor 3',
      'initial 1',
    ]);
    expect(test.settings[3].toWinner).toMatchObject({
      better: 12,
      verdict: 'better',
      share: expect.closeTo(-0.5, 1),
    });
    expect(ablation.settings.map(({ changed }) => changed.toSorted())).toEqual([
      [],
      ['x'],
      ['extra', 'kind'],
    ]);
    expect(ablation.settings[2].meanCost).toBe(test.settings[0].meanCost);
    expect(report.notes.join()).not.toContain('flatters');
    expect(read('a/report/index.html')).toContain('That is the figure to quote');
    expect(read('a/report/figures/ablation.svg')).toContain('kind = b');

    const [again, status, exported, verified, merged] = await Promise.all([
      json('report a --formats svg'),
      json('status a'),
      ok('export a'),
      json('verify a'),
      flowcal('merge a --out m'),
    ]);
    expect(again).toEqual(report);
    expect(status).toMatchObject({
      planned: 140,
      pending: 0,
      leftOut: 0,
      tuning: { runs: 80, best: parameters },
    });
    expect(exported.stdout.trim().split('\n')).toHaveLength(1 + report.runs.done);
    expect(exported.stdout.match(/^test\//gm)).toHaveLength(60);
    expect(exported.stderr).toContain('different instances');
    expect(verified).toMatchObject({ ok: true });
    expectRefusal(merged, 2, 'holds a tuning');

    const swept = await ok('run e.json --from a --out a --formats svg --json');
    expect(JSON.parse(swept.stdout)).toMatchObject({ instances: 12, optima: [{ parameters, cells: 1 }] });
    expect(swept.stderr).toMatch(/To go back to it: flowcal tune/);
  });
});

it("solves with a tuning's winner", async () => {
  const { ok, path, write } = workspace();
  const experiment = { instances: { jobs: 8, machines: 3, replicates: 2 }, procedures: 'N_A2' };
  const [{ parameters }] = (await tune(experiment, { budget: 30, out: path('a'), workers: 1 })).optima;
  write('orders.csv', 'job,M1,M2,due\nA,3,4,5\nB,5,1,6\nC,2,2,4\n');
  const { stderr } = await ok('solve orders.csv --from a');
  expect(stderr).toContain(`N_A2 at λ = ${parameters.lambda}, μ = ${parameters.mu}`);
  expect(stderr).toContain('the winner of its tuning');
});

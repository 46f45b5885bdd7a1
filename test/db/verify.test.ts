import { expect, it, onTestFinished, vi } from 'vitest';
import { verifyFolder } from '../../api/verify.js';
import { isWindows } from '../helpers/cli.js';
import { experiment, folders } from './folders.js';

const FIRST = '(SELECT min(id) FROM result WHERE sequence IS NOT NULL)';

it.each([
  [
    `UPDATE result SET cost = cost + 1 WHERE id = ${FIRST}`,
    /^n8_m3_T\S+, .*repetition 1: its stored cost is \d+, but its sequence costs/,
  ],
  [`UPDATE result SET sequence = '1 1 2 3 4 5 6 7' WHERE id = ${FIRST}`, /job 1 appears twice/],
  [`UPDATE result SET id = 9999 WHERE id = ${FIRST}`, /its result is missing/],
  [
    "UPDATE result SET key = key || '0' WHERE id = (SELECT max(id) FROM result WHERE key LIKE '% v1')",
    /its result has the key ".* v10"/,
  ],
  [
    "UPDATE result SET key = '9' || substr(key, 2) WHERE id = (SELECT max(id) FROM result WHERE key LIKE '_ B2 %')",
    /has the key "9 B2/,
  ],
  [
    "UPDATE result SET key = printf('%032d', 0) WHERE id = (SELECT min(id) FROM result WHERE cost IS NULL)",
    /has the key "0+"/,
  ],
  [
    "UPDATE result SET key = printf('%032d', 0) WHERE id = (SELECT min(id) FROM result WHERE seed AND cost)",
    /has the key "0+"/,
  ],
])('finds and names, once: %s', async (sql, message) => {
  const { released, change, verify } = folders();
  released('a');
  change('a', sql);
  expect(await verify('a')).toMatchObject({ faultCount: 1, faults: [expect.stringMatching(message)] });
});

it.skipIf(isWindows)("checks the keys of a command that reads the user's own file", async () => {
  const { write, path, fill, change, verify } = folders();
  write('one.txt', 'anything');
  write('runner', '#!/bin/sh\necho 7\n', 0o755);
  const procedures = [{ name: 'mine', command: path('runner') }];
  await fill('a', { instances: { files: [path('one.txt')] }, procedures });
  expect(await verify('a')).toMatchObject({ faultCount: 0, checked: 0, withoutSequence: 1 });
  change('a', "UPDATE result SET key = printf('%032d', 0)");
  expect((await verify('a')).faultCount).toBe(1);
  // The first release did not store the file's hash, so there it cannot tell.
  change('a', 'UPDATE instance SET labels = NULL');
  expect((await verify('a')).faultCount).toBe(0);
});

it('accepts the key of every built-in procedure', async () => {
  const { fill, verify } = folders();
  const procedures = ['N_A1', 'N_A2_B1', 'N_A3', 'N_A4', 'N_EDD', 'N_sl', 'N_FPD'];
  const { planned } = await fill('a', { ...experiment(), procedures });
  expect(await verify('a')).toMatchObject({ checked: planned, withoutSequence: 0, faults: [] });
});

it('stops on a signal', async () => {
  const { released, path, control } = folders();
  released('a');
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  onTestFinished(() => clock.mockRestore());
  const signal = AbortSignal.abort(new Error('enough'));
  await expect(verifyFolder(path('a'), { ...control, signal })).rejects.toThrow('enough');
});

it('exits with 1 and prints the fault', async () => {
  const { released, change, flowcal } = folders();
  released('a');
  change('a', `UPDATE result SET cost = cost + 1 WHERE id = ${FIRST}`);
  expect(await flowcal('verify a')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^Found 1 fault:\n {2}n8/),
  });
});

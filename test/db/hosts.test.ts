import { expect, it } from 'vitest';
import { openForWriting } from '../../db/open.js';
import { sweepAheadOfClock } from '../../db/sweeps.js';
import { until } from '../helpers/cli.js';
import { experiment, folders } from './folders.js';

const at = (seconds) => new Date(Date.now() + 1000 * seconds).toISOString();

/** A folder whose sweep has not ended, and was last heard of so many seconds from now. */
async function heardOf(seconds, more = "host = 'node17'") {
  const space = folders();
  await space.fill('a');
  space.change('a', `UPDATE sweep SET ended_at = NULL, ending = NULL, updated_at = '${at(seconds)}'`);
  space.change('a', `UPDATE sweep SET ${more}`);
  return space;
}

it('keeps out of a folder in which another host is sweeping', async () => {
  const { fill, merge, released, status } = await heardOf(0);
  released('b');
  expect(status('a').alive).toBe(true);
  await expect(fill('a')).rejects.toThrow(/already running in .* on node17/);
  await expect(merge(['b'], 'a')).rejects.toThrow('on node17');
});

it.each([
  ['fell silent', -31, undefined],
  ['has ended', 0, "host = 'node17', ended_at = updated_at"],
  ['is a shard that was merged here', 0, "host = 'node17', shard = '1/2'"],
  ['ran on this host, and holds no lock', 3600, 'runs = 0'],
])('starts at once where the other sweep %s', async (_, seconds, more) => {
  const { fill, status, notes } = await heardOf(seconds, more);
  expect(status('a').alive).toBe(false);
  expect(await fill('a', experiment([0, 0.5, 1], 2))).toMatchObject({ added: 36 });
  expect(notes).toEqual([]);
});

it('starts once a heartbeat in the future has stood still, and does not wait for it again', async () => {
  const { path, control, fill, status, notes } = await heardOf(3600);
  expect(status('a').alive).toBe(false);
  const writer = openForWriting(path('a'));
  expect(await sweepAheadOfClock(writer.database, control, 200)).toBeUndefined();
  writer.close();
  await fill('a');
  expect(notes).toEqual([expect.stringContaining('lies in the future')]);
});

it('keeps out where a heartbeat in the future goes on', async () => {
  const { fill, change, notes } = await heardOf(3600);
  const refused = expect(fill('a')).rejects.toThrow('on node17');
  await until(() => notes.length > 0);
  change('a', `UPDATE sweep SET updated_at = '${at(3602)}'`);
  await refused;
});

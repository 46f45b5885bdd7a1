import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CLI, until, workspace } from '../helpers/cli.js';

const WAIT = `sh -c 'trap "" TERM; echo $$ >> pids; exec sleep 600'`;

/** Ways out of a runner's process group: a group of its own, a session, and those with no parent or environment. */
const ESCAPES = [
  `timeout 600 ${WAIT} &`,
  `setsid ${WAIT} &`,
  `(setsid ${WAIT} &)`,
  `(env -i timeout 600 ${WAIT} &)`,
  `env -i setsid ${WAIT} &`,
];

function isGone(pid) {
  try {
    return /\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return true;
  }
}

function setUp(escapes, ending, keys = {}) {
  const space = workspace();
  const allStarted = `until [ "$(wc -l < pids)" = ${escapes.length} ]; do sleep 0.02; done`;
  space.write('pids', '');
  space.write(
    'run',
    ['#!/bin/sh', 'exec 3>&1 >/dev/null 2>&1', ...escapes, allStarted, ending].join('\n'),
    0o755,
  );
  space.write('e.json', {
    instances: { list: ['one'] },
    procedures: [{ name: 'a', command: './run', ...keys }],
  });
  const pids = () => space.read('pids').split('\n').filter(Boolean);
  const sweep = space.launch(process.execPath, [CLI, 'run', 'e.json', '--no-report', '--out', 'a']);
  return { ...space, pids, sweep };
}

describe.skipIf(process.platform !== 'linux')('no descendant of a runner survives', () => {
  it.each(['SIGTERM', 'SIGKILL'])('a %s to flowcal', async (signal) => {
    const { sweep, pids } = setUp(ESCAPES, 'wait');
    await until(() => pids().length === ESCAPES.length);
    sweep.child.kill(signal);
    await until(() => pids().every(isGone));
    expect(pids()).toHaveLength(ESCAPES.length);
  });

  it('a time-out', async () => {
    const { sweep, pids, query } = setUp(ESCAPES, 'wait', { timeout: '1s' });
    await sweep.ended;
    await until(() => pids().every(isGone));
    expect(query('a', 'SELECT failure FROM result')).toEqual([{ failure: 'timed out after 1 s' }]);
  });

  it.each([
    ['that let go of its output', (line) => line.replace(WAIT, () => `${WAIT} 3>&-`)],
    ['that holds its output open', (line) => line],
  ])("the runner's own end, %s", async (_, adapt) => {
    const { sweep, pids } = setUp(ESCAPES.slice(0, 3).map(adapt), 'echo 1 >&3');
    expect((await sweep.ended).code).toBe(0);
    await until(() => pids().every(isGone));
  });
});

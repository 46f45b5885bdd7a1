import { chmodSync, closeSync, existsSync, openSync, readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { CLI, expectRefusal, SMALL, workspace } from '../helpers/cli.js';
import { itNeeding } from '../helpers/system.js';

itNeeding('setpriv').each(['finished', 'killed'])(
  'reports a %s sweep from a read-only folder',
  async (ending) => {
    const { sweep, start, untilStored, launch, path } = workspace();
    if (ending === 'finished') await sweep(`${SMALL} --out a`);
    else {
      const { child, ended } = start('run --out a');
      await untilStored('a', 1_000);
      child.kill('SIGKILL');
      await ended;
    }
    const files = readdirSync(path('a'));
    for (const name of files) chmodSync(path('a', name), 0o444);
    chmodSync(path('a'), 0o555);
    // Root gives up its right to ignore permissions.
    const asUser = process.getuid() === 0 ? ['--bounding-set=-dac_override'] : [];
    const flowcal = (line) => launch('setpriv', [...asUser, process.execPath, CLI, ...line.split(' ')]).ended;

    expectRefusal(await flowcal('report a'), 2, '--out');
    for (const line of ['report a --out b', 'status a', 'verify a', 'export a']) {
      expect(await flowcal(line)).toMatchObject({ code: 0 });
    }
    expect([existsSync(path('b/index.html')), readdirSync(path('a'))]).toEqual([true, files]);
    chmodSync(path('a'), 0o755);
  },
);

itNeeding('/dev/full')('fails an export that the disk has no room for', async () => {
  const { sweep, launch } = workspace();
  await sweep(`${SMALL} --out a`);
  const full = openSync('/dev/full', 'w');
  expectRefusal(
    await launch(process.execPath, [CLI, 'export', 'a'], { stdio: ['ignore', full, 'pipe'] }).ended,
    1,
    'The output is incomplete',
  );
  closeSync(full);
});

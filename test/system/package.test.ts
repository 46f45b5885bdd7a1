import { existsSync, readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { ROOT, workspace } from '../helpers/cli.js';

const PROGRAM = `import { type Instance, report, runExperiment, type Search, solve } from 'flowcal';
const shop: Instance = { processingTimes: [[3], [1]], dueDates: [9, 0] };
export const search: Search<{ mu: number }> = (instance, { mu }) => solve(instance, 'N_A1', { lambda: 0, mu }).sequence;
// @ts-expect-error: the types are real ones.
export const wrong: string = solve(shop, 'N_EDD').tardiness;
const { added } = await runExperiment({ instances: { jobs: 5, machines: 2, replicates: 1 } }, { out: 'mine' });
console.log(wrong, added, (await report('mine')).optima[0]?.procedure);
`;

const QUIET = ['--no-audit', '--no-fund'];

/** Without what the npm that runs the tests tells its scripts about this project. */
const OUTSIDE = Object.fromEntries(
  Object.keys(process.env).flatMap((name) =>
    /^npm_(package|lifecycle|config_local_prefix)/.test(name) ? [[name, undefined]] : [],
  ),
);

async function packed({ call, path }) {
  const { stdout } = await call('npm', ['pack', '--json', '--pack-destination', path()], { cwd: ROOT });
  const [{ filename, files }] = JSON.parse(stdout);
  return { tarball: path(filename), files: files.map((file) => file.path) };
}

async function expectWorks({ call, write, path }, source, env = {}) {
  const options = { cwd: path('project'), env: { ...OUTSIDE, ...env } };
  write('project/package.json', { private: true, type: 'module' });
  await call('npm', ['install', source, ...QUIET], options);
  const { stdout } = await call(path('project/node_modules/.bin/flowcal'), ['run'], options);
  expect(stdout).toMatch(/N_A4 +0\.35 +0\.1 +0\.212/);
  for (const format of ['svg', 'png', 'pdf']) {
    expect(existsSync(path(`project/results/calibration/report/figures/surfaces.${format}`))).toBe(true);
  }

  write('project/use.ts', PROGRAM);
  await call(
    'node',
    [join(ROOT, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts'],
    options,
  );
  expect((await call('node', ['use.js'], options)).stdout).toBe('1 7056 N_A1\n');
}

it('installs from its tarball, which holds only what runs', async () => {
  const space = workspace();
  const { tarball, files } = await packed(space);
  expect(files.filter((file) => !/^dist\/(?!bench)|^(package.json|README.md|LICENSE)$/.test(file))).toEqual(
    [],
  );
  await expectWorks(space, tarball);
});

it('installs from git', async () => {
  await expectWorks(workspace(), `git+${pathToFileURL(ROOT).href}`);
});

it.runIf(process.platform === 'linux').each([22, 24])('runs on Node %i', async (major) => {
  const space = workspace();
  space.write('node/package.json', { private: true });
  await space.call('npm', ['install', `node-linux-${process.arch}@${major}`, '--no-bin-links', ...QUIET], {
    cwd: space.path('node'),
    env: OUTSIDE,
  });
  const [name] = readdirSync(space.path('node/node_modules')).filter((each) => each.startsWith('node-'));
  const node = space.path('node/node_modules', name, 'bin/node');
  const env = {
    PATH: dirname(node) + delimiter + process.env.PATH,
    npm_config_nodedir: dirname(dirname(node)),
  };
  expect((await space.call('node', ['--version'], { env })).stdout).toMatch(`v${major}.`);
  await expectWorks(space, (await packed(space)).tarball, env);
});

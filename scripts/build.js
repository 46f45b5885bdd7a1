// Installs what is missing and builds what is stale, so that `npm start` and `npm test` need nothing before them.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const STAMP = 'dist/.stamp';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Prints on stderr, since stdout belongs to the command that follows. */
function runNode(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const { packages } = readJson('package-lock.json');
  const { dependencies, devDependencies } = packages[''];
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  });
}

function sourceFiles() {
  const filesIn = (path) =>
    statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];
  return [...readJson('tsconfig.json').include, 'scripts', 'tsconfig.json', 'package.json'].flatMap(filesIn);
}

async function buildHelp() {
  const [{ helpText }, { COMMANDS, nameOf }] = [
    await import('../dist/cli/help.js'),
    await import('../dist/cli/commands.js'),
  ];
  mkdirSync('dist/cli/help');
  for (const name of [undefined, ...COMMANDS.map(nameOf)]) {
    writeFileSync(`dist/cli/help/${name ?? 'flowcal'}.txt`, await helpText(name));
  }
}

async function build() {
  const sources = sourceFiles();
  const stamp = sources
    .reduce((hash, path) => hash.update(path).update(readFileSync(path)), createHash('sha256'))
    .digest('hex');
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp) return;

  console.error('Building flowcal.');
  rmSync('dist', { recursive: true, force: true });
  runNode('node_modules/typescript/bin/tsc');
  await (await import('./build-kernel.js')).buildKernel();
  for (const path of sources.filter((name) => /\.(yaml|css)$/.test(name))) cpSync(path, join('dist', path));
  await buildHelp();
  chmodSync('dist/cli/main.js', 0o755);
  writeFileSync(STAMP, stamp);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
// The install ends with `prepare`, which runs this script again.
if (!process.env.FLOWCAL_INSTALLING && !isInstalled()) {
  console.error('Installing dependencies. SQLite may have to be compiled, which takes a minute or two.');
  process.env.FLOWCAL_INSTALLING = '1';
  runNode(
    process.env.npm_execpath,
    'ci',
    '--include=dev',
    '--global=false',
    '--dry-run=false',
    '--no-audit',
    '--no-fund',
  );
}
await build();

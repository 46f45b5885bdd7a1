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
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const STAMP = 'dist/.stamp.json';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const productOf = (path) => join('dist', path.replace(/\.ts$/, '.js'));
const isAssembly = (path) => path.split(sep).includes('assembly');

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
  return [
    ...readJson('tsconfig.json').include,
    'scripts/build.js',
    'scripts/build-kernel.js',
    'scripts/build-page.js',
  ].flatMap(filesIn);
}

async function buildHelp() {
  const [{ helpText }, { COMMANDS, nameOf }] = [
    await import('../dist/cli/args/help.js'),
    await import('../dist/cli/args/commands.js'),
  ];
  mkdirSync('dist/cli/help', { recursive: true });
  for (const name of [undefined, ...COMMANDS.map(nameOf)]) {
    writeFileSync(`dist/cli/help/${name ?? 'flowcal'}.txt`, await helpText(name));
  }
}

/** Strips the types of each file by itself, which is quick. `npm run lint` checks them. */
async function transpile(paths) {
  const { default: ts } = await import('typescript');
  const compilerOptions = { target: 'ES2023', module: 'ESNext', verbatimModuleSyntax: true };
  for (const path of paths) {
    const { outputText } = ts.transpileModule(readFileSync(path, 'utf8'), {
      compilerOptions,
      fileName: path,
    });
    mkdirSync(dirname(productOf(path)), { recursive: true });
    writeFileSync(productOf(path), outputText);
  }
}

async function build(wantsTypes) {
  const hashOf = (path) => createHash('sha256').update(readFileSync(path)).digest('hex');
  const hashes = Object.fromEntries(sourceFiles().map((path) => [path, hashOf(path)]));
  const stamp = existsSync(STAMP) ? readJson(STAMP) : { hashes: {} };
  let changed = Object.keys({ ...stamp.hashes, ...hashes }).filter(
    (path) => stamp.hashes[path] !== hashes[path],
  );
  if (changed.length === 0 && (stamp.hasTypes || !wantsTypes)) return;

  console.error('Building flowcal.');
  rmSync(STAMP, { force: true });
  if (changed.some((path) => path.startsWith('scripts'))) {
    rmSync('dist', { recursive: true, force: true });
    changed = Object.keys(hashes);
  }
  for (const gone of changed.filter((path) => !hashes[path])) {
    for (const path of [productOf(gone), productOf(gone).replace(/\.js$/, '.d.ts')]) {
      rmSync(path, { force: true });
    }
  }
  const present = changed.filter((path) => hashes[path]);
  await transpile(present.filter((path) => /(?<!\.d)\.ts$/.test(path) && !isAssembly(path)));
  for (const path of present.filter((name) => /\.(yaml|css)$/.test(name))) cpSync(path, productOf(path));
  if (changed.some(isAssembly)) await (await import('./build-kernel.js')).buildKernel();
  if (changed.some((path) => /^(reports|src)/.test(path))) {
    await (await import('./build-page.js')).buildPage();
  }
  if (wantsTypes) runNode('node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--noCheck');
  await buildHelp();
  chmodSync('dist/cli/main.js', 0o755);
  writeFileSync(STAMP, JSON.stringify({ hashes, hasTypes: wantsTypes }));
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
await build(process.argv.includes('--types'));

import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { parseDecimal } from '../../src/util/decimal.js';
import { InputError } from '../../src/util/errors.js';
import { hashOf, hashOfBytes } from '../../src/util/hashes.js';
import { isRunnable } from '../../src/util/programs.js';
import { shellWord } from '../../src/util/words.js';
import type { Algorithm, Procedure } from '../definition/experiment.js';
import { isFile, statOf } from '../definition/text-file.js';

/** Changes whenever the algorithm could give other results, but not when its folder is moved. */
export function algorithmVersion(procedure: Procedure, algorithm: Algorithm, seed: number): string {
  checkPresent(procedure.name, algorithm);
  return versionOf(procedure, algorithm, seed, filesOf(algorithm));
}

/** What flowcal 0.1 may have called the same version. It counted caches, and wrote 0.50 in a command as 0.5. */
export function formerVersions(procedure: Procedure, algorithm: Algorithm, seed: number): string[] {
  const rewritten = (word: string) => (parseDecimal(word) ? String(Number(word)) : word);
  const files = filesOf(algorithm, everythingUnder);
  const forms =
    'module' in algorithm
      ? [algorithm]
      : [algorithm, { ...algorithm, command: algorithm.command.map(rewritten) }];
  return forms.map((form) => versionOf(procedure, form, seed, files));
}

function versionOf(
  procedure: Procedure,
  algorithm: Algorithm,
  seed: number,
  files: readonly string[],
): string {
  const call =
    'module' in algorithm
      ? 'module'
      : [
          algorithm.command.map((word, index) => (index === 0 ? basename(word) : word)),
          algorithm.instanceFormat,
          procedure.parameters.map((parameter) => [parameter.name, parameter.switch]),
          ...(algorithm.arguments === undefined ? [] : [algorithm.arguments]),
        ];
  const contents = files.map((path) => hashOfBytes(readFileSync(path)));
  return hashOf(call, contents, algorithm.version, seed).slice(0, 16);
}

/** The program, any files among its own arguments, and what is under `dependsOn`. */
export function filesOf(algorithm: Algorithm, namesUnder = sourcesUnder): string[] {
  const program =
    'module' in algorithm
      ? [algorithm.module]
      : algorithm.command.flatMap((word, index) =>
          index > 0 || isAbsolute(word) ? [resolve(algorithm.workingFolder, word)] : [],
        );
  const depended = algorithm.dependsOn.flatMap((path) =>
    statOf(path)?.isDirectory() ? namesUnder(path).map((name) => join(path, name)) : [path],
  );
  return [...program, ...depended].filter(isFile);
}

function everythingUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
}

/** What interpreters, editors, file browsers and version control leave beside the sources. */
const BY_PRODUCT =
  /^(__pycache__|\.(\w+_)?cache|\.ipynb_checkpoints|\.git|\.hg|\.svn|\.idea|\.vscode|\.DS_Store|Thumbs\.db|\.Rhistory|\.nfs\w+|\.#.*|#.*#|\..*\.sw[a-p]|.*~)$/;

/** Leaves out by-products, and results folders, which every run changes. */
function sourcesUnder(folder: string): string[] {
  const names = everythingUnder(folder);
  const results = names.filter((name) => basename(name) === 'runs.sqlite').map((name) => dirname(name) + sep);
  return names.filter(
    (name) =>
      !name.split(sep).some((part) => BY_PRODUCT.test(part)) &&
      !results.some((path) => name.startsWith(path)),
  );
}

/** Cheap to take, and different whenever one of the files may have changed. */
export function stampOf(files: readonly string[]): string {
  return files
    .map(statOf)
    .map((stats) => `${String(stats?.size)} ${String(stats?.mtimeMs)}`)
    .join();
}

function checkPresent(name: string, algorithm: Algorithm): void {
  const refuse = (fault: string) => {
    throw new InputError(`${name}: ${fault}\n  folder: ${algorithm.workingFolder}`);
  };
  if (!statOf(algorithm.workingFolder)?.isDirectory()) refuse('Its working folder does not exist.');
  for (const path of algorithm.dependsOn) {
    if (!statOf(path)) refuse(`${path}, named in dependsOn, does not exist.`);
  }
  if ('module' in algorithm) {
    if (!statOf(algorithm.module)?.isFile()) refuse(`The module ${algorithm.module} does not exist.`);
    return;
  }
  const [program = ''] = algorithm.command;
  const hint = program.includes(' ')
    ? ' No shell is involved: give arguments as a list, as in [python3, run.py].'
    : '';
  if (!isAbsolute(program)) {
    if (!isRunnable(program)) {
      refuse(`The command ${program} does not exist, in the folder or on the PATH.${hint}`);
    }
  } else if (!statOf(program)?.isFile()) refuse(`The command ${program} does not exist.${hint}`);
  else if (!isRunnable(program)) {
    refuse(`The command ${program} is not executable. Run: chmod +x ${shellWord(program)}`);
  }
}

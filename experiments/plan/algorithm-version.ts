import { readdirSync, readFileSync } from 'node:fs';
import { basename, isAbsolute, join, resolve } from 'node:path';
import { InputError } from '../../src/util/errors.js';
import { hashOf, hashOfBytes } from '../../src/util/hashes.js';
import { isRunnable } from '../../src/util/programs.js';
import { shellWord } from '../../src/util/words.js';
import type { Algorithm, Procedure } from '../definition/experiment.js';
import { statOf } from '../definition/text-file.js';

/** Changes whenever the algorithm could give other results, but not when its folder is moved. */
export function algorithmVersion(procedure: Procedure, algorithm: Algorithm, seed: number): string {
  checkPresent(procedure.name, algorithm);
  const call =
    'module' in algorithm
      ? 'module'
      : [
          algorithm.command.map((word, index) => (index === 0 ? basename(word) : word)),
          algorithm.instanceFormat,
          procedure.parameters.map((parameter) => [parameter.name, parameter.switch]),
          ...(algorithm.arguments === undefined ? [] : [algorithm.arguments]),
        ];
  const contents = filesOf(algorithm).map((path) => hashOfBytes(readFileSync(path)));
  return hashOf(call, contents, algorithm.version, seed).slice(0, 16);
}

/** The program, any files among its own arguments, and everything under `dependsOn`. */
export function filesOf(algorithm: Algorithm): string[] {
  const program =
    'module' in algorithm
      ? [algorithm.module]
      : algorithm.command.flatMap((word, index) =>
          index > 0 || isAbsolute(word) ? [resolve(algorithm.workingFolder, word)] : [],
        );
  return [...program, ...algorithm.dependsOn.flatMap(filesUnder)].filter((path) => statOf(path)?.isFile());
}

function filesUnder(path: string): string[] {
  if (!statOf(path)?.isDirectory()) return [path];
  return readdirSync(path, { recursive: true, encoding: 'utf8' })
    .sort()
    .map((name) => join(path, name));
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

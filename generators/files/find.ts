import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { InputError } from '../../src/util/errors.js';
import { groupBy } from '../../src/util/lists.js';
import { shown } from '../../src/util/paths.js';
import { stemOf } from './read.js';

export interface FoundFile {
  readonly path: string;
  /** Whether the user named this very file, rather than a folder or a glob. */
  readonly isNamed: boolean;
}

const STRAY_NAME =
  /^(\.|~\$|readme|licen[cs]e|copying|changelog|thumbs\.db$|desktop\.ini$|__macosx$)|(~|\.(md|rst|pdf|docx?|png|jpe?g|svg|html?|ya?ml|bak|log|sqlite))$/i;

/** Expands folders and globs, in a fixed order. What is plainly no instance goes to `passOver`. */
export function findFiles(patterns: readonly string[], passOver: (path: string) => void): FoundFile[] {
  const found = new Map<string, FoundFile>();
  const visited = new Set<string>();

  function visit(path: string, isNamed: boolean): void {
    const stats = statSync(path, { throwIfNoEntry: false });
    const isResults = existsSync(join(path, 'runs.sqlite'));
    if (
      !isNamed &&
      ((!(stats?.isFile() ?? false) && !stats?.isDirectory()) || STRAY_NAME.test(basename(path)) || isResults)
    ) {
      passOver(path);
    } else if (!stats?.isDirectory()) {
      found.set(path, { path, isNamed: isNamed || (found.get(path)?.isNamed ?? false) });
    } else if (!visited.has(realpathSync(path))) {
      visited.add(realpathSync(path));
      for (const name of readdirSync(path).sort()) visit(join(path, name), false);
    }
  }

  for (const pattern of patterns) {
    if (existsSync(pattern)) visit(pattern, true);
    else for (const match of matchesOf(pattern)) visit(match, false);
  }
  return [...found.values()];
}

function matchesOf(pattern: string): string[] {
  // The part that exists is no pattern, whatever brackets its name has.
  let base = pattern;
  while (!existsSync(base)) base = dirname(base);
  const rest = relative(base, pattern).split(sep).join('/');
  const isGlob = isDynamicPattern(rest);
  const matches = isGlob ? globSync(rest, { cwd: base, onlyFiles: false, expandDirectories: false }) : [];
  if (matches.length > 0) return matches.sort().map((match) => join(base, match.replace(/\/$/, '')));
  throw new InputError(
    `${shown(pattern)}: ${isGlob ? 'No file matches this pattern.' : 'There is no such file or folder.'}`,
  );
}

/** Each file's stem; where stems are equal, with as many folders in front, or the extension, as tells them apart. */
export function namesFor(paths: readonly string[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const twins of groupBy(paths, stemOf).values()) {
    const needsExtension = new Set(twins.map(dirname)).size < twins.length;
    const nameOf = (path: string, folders: number) =>
      [
        ...(folders === 0 ? [] : dirname(path).split(sep).slice(-folders)),
        needsExtension ? basename(path) : stemOf(path),
      ].join('/');
    let folders = 0;
    while (new Set(twins.map((path) => nameOf(path, folders))).size < twins.length) folders++;
    for (const path of twins) names.set(path, nameOf(path, folders));
  }
  return names;
}

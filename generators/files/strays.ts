// What lies beside the instances in a folder without being one.

import { closeSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../src/util/errors.js';
import { distinct } from '../../src/util/lists.js';
import { NotAnInstance, PlacedError, ResultsTable } from './cells/cell.js';
import type { FoundFile } from './find.js';
import { stemOf, type FileContent } from './read.js';
import { bare } from './words/bare.js';
import { mentionsDueDates } from './words/roles.js';

const SCRIPT =
  /\.(py|ipynb|r|rmd|jl|m|sh|bash|bat|cmd|ps1|pl|rb|[cm]?[jt]s|c|cc|cpp|h|hpp|java|cs|go|rs|f90|sql|tex|bib|mod|gms|mzn|toml|ini|cfg|sbatch|slurm)$|^(makefile|dockerfile)$/i;
const RESULTS_NAME =
  /^(results?|best|bks|bounds?|optima|solutions?|upper|lower|[ul]bs?|summary|ergebnisse|resultados)(?![a-z])/i;
const TABLE = /\.(csv|tsv|xlsx)$/i;

/** A `helper` is a script or a table of results, and `other` anything else that holds no instance. */
type StrayKind = 'helper' | 'other' | undefined;

/** A file that the user named is never a stray, and nor is a table of orders that is merely broken. */
export function strayTest(
  files: readonly FoundFile[],
): (file: FoundFile, read: FileContent | InputError) => StrayKind {
  const names = new Set(
    files.flatMap(({ path }) => [stemOf(path), basename(path)]).filter((name) => name.length > 2),
  );
  return ({ path, isNamed }, read) => {
    if (isNamed) return undefined;
    const listsFiles = (labels: readonly string[]) =>
      2 * labels.filter((label) => names.has(label)).length >= Math.max(2, labels.length);
    if (!(read instanceof InputError)) {
      return read.instances.some(({ dueDates, jobNames = [] }) => !dueDates && listsFiles(jobNames))
        ? 'helper'
        : undefined;
    }
    const lines = firstLines(path);
    const isScript = SCRIPT.test(basename(path)) || (lines[0]?.startsWith('#!') ?? false);
    const isResults =
      read instanceof ResultsTable ||
      (RESULTS_NAME.test(basename(path)) &&
        !mentionsDueDates(bare(lines[0] ?? '')) &&
        !/--start/.test(read.message)) ||
      listsFiles(lines.map((line) => /[^\s,;|"]+/.exec(line)?.[0] ?? ''));
    if (isScript || isResults) return 'helper';
    return !TABLE.test(path) &&
      (read instanceof NotAnInstance || (read instanceof PlacedError && isProse(lines)))
      ? 'other'
      : undefined;
  };
}

/** Mostly words, and in no columns. */
function isProse(lines: readonly string[]): boolean {
  const words = lines.flatMap((line) => line.split(/[\s,;]+/));
  const widths = lines.map((line) => line.split(/[\t,;|]/).length).filter((width) => width > 2);
  const hasColumns = widths.length > 1 && 2 * distinct(widths).length <= widths.length;
  const isData = hasColumns || /^\s*[[{]|^\s*(instance \S+|\d+ +\d+)\s*$/m.test(lines.join('\n'));
  return !isData && 4 * words.filter((word) => /^\d/.test(word)).length < words.length;
}

function firstLines(path: string): string[] {
  const head = Buffer.alloc(4096);
  try {
    const descriptor = openSync(path, 'r');
    const length = readSync(descriptor, head);
    closeSync(descriptor);
    return head
      .toString('utf8', 0, length)
      .split(/[\r\n]+/)
      .filter((line) => line !== '');
  } catch {
    // The reader has named the cause already.
    return [];
  }
}

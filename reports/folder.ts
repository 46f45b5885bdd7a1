import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { explained } from '../db/faults.js';
import type { Files } from './page/exhibits.js';

/** Lists what the last report wrote, so that the next removes its stale files and nothing of the user's. */
const MANIFEST = '.files';
const OWN_FILE = /^(figures|tables)\/[\w-]+\.\w+$/;

export function writeFiles(folder: string, files: Files): void {
  try {
    replaceFiles(folder, files);
  } catch (error) {
    throw explained(error, folder);
  }
}

function replaceFiles(folder: string, files: Files): void {
  const manifest = join(folder, MANIFEST);
  const earlier = existsSync(manifest) ? readFileSync(manifest, 'utf8').split('\n') : [];
  for (const stale of earlier.filter((path) => OWN_FILE.test(path) && !files.has(path))) {
    rmSync(join(folder, stale), { force: true });
  }
  for (const [path, content] of [[MANIFEST, [...files.keys()].join('\n')] as const, ...files]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { it } from 'vitest';
import { ROOT } from './cli.js';

const isInstalled = (program) =>
  process.env.PATH.split(delimiter).some((folder) => existsSync(resolve(folder, program)));

/** A test that is skipped where a program is missing, except in CI, where it then fails. */
export const itNeeding = (...programs) => it.skipIf(!process.env.CI && !programs.every(isInstalled));

export const example = (name) => join(ROOT, 'examples', name);

export const CJK_FONT = '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc';

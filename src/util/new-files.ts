import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { codeOf, FlowcalError, InputError, messageOf } from './errors.js';

export function writeFile(path: string, content: string | Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  } catch (error) {
    const Fault = /^(ENOSPC|EDQUOT|EFBIG|EIO)$/.test(codeOf(error)) ? FlowcalError : InputError;
    throw new Fault(`Cannot write ${path} (${messageOf(error)}).`);
  }
}

/** Writes all the files, or none if that would overwrite other content. */
export function writeNewFiles(files: readonly { path: string; text: () => string }[]): void {
  const taken = files.find(({ path, text }) => existsSync(path) && readFileSync(path, 'utf8') !== text());
  if (taken) {
    throw new InputError(
      `${taken.path} exists and differs, so nothing was written. Remove it, or name another folder with --out.`,
    );
  }
  for (const { path, text } of files) writeFile(path, text());
}

import { codeOf, FlowcalError, InputError, messageOf } from '../src/util/errors.js';

export function isBusy(error: unknown): boolean {
  return codeOf(error).startsWith('SQLITE_BUSY');
}

/** Puts a storage error in the user's terms; any other error passes unchanged. */
export function explained(error: unknown, path: string): unknown {
  const code = codeOf(error);
  if (/^(SQLITE_FULL|SQLITE_IOERR|ENOSPC|EDQUOT|EFBIG)/.test(code)) {
    return new FlowcalError(
      `Cannot write ${path}: the disk is full, a quota or file-size limit is reached, or the disk failed (${code}). ` +
        'The stored runs are whole. Make room, then run the same command to go on.',
    );
  }
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) {
    return new FlowcalError(`${path} is damaged or truncated (${messageOf(error)}). Restore it from a copy.`);
  }
  if (/^(SQLITE_READONLY|SQLITE_CANTOPEN|EROFS|EACCES|EPERM|ENOTDIR|EEXIST|EISDIR)/.test(code)) {
    return new InputError(`Cannot write ${path} (${messageOf(error)}). Name another folder with --out.`);
  }
  if (isBusy(error)) {
    return new FlowcalError(`Another program is holding ${path}. Close it there, then try again.`);
  }
  return error;
}

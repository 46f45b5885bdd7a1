/** An error whose message is written for the user, and is shown without a stack trace. */
export class FlowcalError extends Error {
  override readonly name: string = 'FlowcalError';
}

/** The user's flags, files or values are at fault. */
export class InputError extends FlowcalError {
  override readonly name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a system or SQLite error, such as ENOENT or SQLITE_FULL; empty for any other. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Puts the place in front of any input error that `read` throws. */
export function atPlace<T>(place: () => string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place()}: ${error.message}`) : error;
  }
}

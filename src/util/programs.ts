import which from 'which';

/** Whether this is an executable file, or the name of one on the PATH. */
export function isRunnable(program: string): boolean {
  return which.sync(program, { nothrow: true }) !== null;
}

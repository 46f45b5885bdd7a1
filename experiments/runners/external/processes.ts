import { spawn, type ChildProcess, type StdioOptions } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { builtFile } from '../../../src/util/built-files.js';
import { signalDescendants, signalGroup } from './descendants.js';
import type { RunFailure } from './runner.js';

/** How long a process has between SIGTERM and SIGKILL. */
const GRACE_MS = 700;
/** Looking through all processes takes milliseconds, so after runs that end by themselves it is done only so often. */
const TIDY_MS = 1_000;
const OUTPUT_TAIL = 2_000;

export interface Exit {
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  /** Set when the program could not be started. */
  readonly error?: Error;
}

/** A program in a session of its own. Ending it ends all that it started. */
export interface Program {
  readonly child: ChildProcess;
  /** Settles once the whole group is gone and its output is read. */
  readonly exited: Promise<Exit>;
  end(): void;
}

/** Starts programs, and sees to it that none outlives flowcal, even if flowcal is killed. */
export class Programs {
  /** By their numbers, which `variable` hands down to all that they start. */
  private readonly running = new Map<string, Program>();
  private readonly variable = `FLOWCAL_RUN_${randomBytes(6).toString('hex')}`;
  private started = 0;
  private tidiedAt = performance.now();
  private isClosed = false;
  private readonly reaper = spawn(
    process.execPath,
    [builtFile('experiments/runners/external/reaper.js'), this.variable],
    {
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
      windowsHide: true,
    },
  );
  // Node reads process.env afresh, and slowly, for every spawn that is not given a copy.
  private readonly environment = { ...process.env };

  constructor() {
    // Without its reaper a sweep is only less tidy after a kill.
    this.reaper.on('error', () => undefined).unref();
    this.reaper.stdin.on('error', () => undefined);
  }

  start([file = '', ...args]: readonly string[], cwd: string, stdio: StdioOptions): Program {
    if (this.isClosed) throw new Error('no program may start after the sweep has ended');
    const number = String(++this.started);
    const env = { ...this.environment, [this.variable]: number };
    const child = spawn(file, args, { cwd, stdio, env, detached: true, windowsHide: true });
    const mark = { variable: this.variable, matches: (value: string) => value === number };
    let descendants: number[] = [];
    const signalAll = (signal: NodeJS.Signals) => {
      if (child.pid !== undefined) descendants = signalDescendants([child.pid], mark, signal, descendants);
    };
    const timers: NodeJS.Timeout[] = [];
    let hasExited = false;
    if (child.pid !== undefined) this.reaper.stdin.write(`${child.pid}\n`);

    child.once('exit', () => {
      hasExited = true;
      const wasEnded = timers.length > 0;
      if (wasEnded) signalAll('SIGKILL');
      else if (child.pid !== undefined) signalGroup(child.pid, 'SIGKILL');
      // A descendant that left the group could hold the pipes open for ever.
      const abandon = () => {
        signalAll('SIGKILL');
        child.stdout?.destroy();
        child.stderr?.destroy();
      };
      timers.push(setTimeout(abandon, GRACE_MS));
    });
    const exited = new Promise<Exit>((resolve) => {
      child.once('close', (code, signal) => {
        resolve({ code, signal });
      });
      child.on('error', (error) => {
        if (child.pid === undefined) resolve({ code: null, signal: null, error });
      });
    }).finally(() => {
      timers.forEach(clearTimeout);
      this.running.delete(number);
      if (performance.now() - this.tidiedAt > TIDY_MS) this.endLeftovers();
      if (child.pid !== undefined) this.reaper.stdin.write(`${-child.pid}\n`);
    });

    const program: Program = {
      child,
      exited,
      end() {
        if (hasExited || timers.length > 0) return;
        signalAll('SIGTERM');
        timers.push(setTimeout(signalAll, GRACE_MS, 'SIGKILL'));
      },
    };
    this.running.set(number, program);
    return program;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const program of this.running.values()) program.end();
    await Promise.all([...this.running.values()].map(({ exited }) => exited));
    if (this.started > 0) this.endLeftovers();
    this.reaper.stdin.destroy();
    this.reaper.ref();
    if (this.reaper.kill('SIGKILL')) await once(this.reaper, 'exit');
  }

  /** Ends whatever finished programs have left running. */
  private endLeftovers(): void {
    signalDescendants(
      [],
      { variable: this.variable, matches: (number) => !this.running.has(number) },
      'SIGKILL',
    );
    this.tidiedAt = performance.now();
  }
}

/** Keeps the end of what a program prints. */
export class OutputTail {
  text = '';

  readonly add = (chunk: Buffer): void => {
    this.text = (this.text + chunk.subarray(-OUTPUT_TAIL).toString()).slice(-OUTPUT_TAIL);
  };

  /** The last line, to go after a reason. */
  get lastWords(): string {
    const line = this.text
      .trim()
      .split('\n')
      .at(-1)
      ?.replace(/\p{Cc}/gu, ' ')
      .trim()
      .slice(0, 200);
    return line ? `: ${line}` : '';
  }
}

/** Shells report a child's death by SIGHUP, SIGINT, SIGKILL or SIGTERM with these. */
const SIGNAL_CODES = [129, 130, 137, 143];

export function exitFailure({ code, signal, error }: Exit, tail: OutputTail): RunFailure {
  const output = tail.text;
  if (error) {
    const hint = error.message.includes('ENOENT')
      ? '; check its #! line, and that its lines do not end in CRLF'
      : '';
    return { failure: `could not be started (${error.message})${hint}`, kind: 'unstartable', output };
  }
  const wasStopped = signal
    ? ['SIGHUP', 'SIGINT', 'SIGKILL', 'SIGTERM'].includes(signal)
    : SIGNAL_CODES.includes(code ?? 0);
  const how = signal ? `was ended by ${signal}` : `exited with status ${String(code)}`;
  return { failure: how + tail.lastWords, kind: wasStopped ? 'signal' : 'error', output };
}

export function timeoutFailure(seconds: number | undefined, tail: OutputTail): RunFailure {
  return { failure: `timed out after ${String(seconds)} s`, kind: 'setting', output: tail.text };
}

import { spawn, type ChildProcess, type StdioOptions } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { builtFile } from '../../../src/util/built-files.js';
import { signalDescendants, signalGroup } from './descendants.js';

/** How long a process has between SIGTERM and SIGKILL. */
const GRACE_MS = 700;
/** Looking through a busy machine's processes is slow, so looking for leftovers gets only this share of the time. */
const TIDYING_SHARE = 0.005;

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
  private nextTidying = 0;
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
      if (performance.now() > this.nextTidying) this.endLeftovers();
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
    const start = performance.now();
    signalDescendants(
      [],
      { variable: this.variable, matches: (number) => !this.running.has(number) },
      'SIGKILL',
    );
    this.nextTidying = start + (performance.now() - start) / TIDYING_SHARE;
  }
}

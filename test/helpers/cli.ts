import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli/main.js');
export const isWindows = process.platform === 'win32';

/** Four instances, two procedures and nine cells: 72 runs. */
export const SMALL = '--n 8 --m 3 --replicates 1 --procedures N_A1,N_A3 --lambda 0..1:0.5 --mu 0..1:0.5';

/** An empty working folder that lasts for one test, and ways to use flowcal in it. */
export function workspace() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'flowcal-test-')));
  const children = [];
  onTestFinished(() => {
    for (const child of children) child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });
  const path = (...names) => join(folder, ...names);

  function launch(program, args, options = {}) {
    const child = spawn(program, args, { cwd: folder, ...options, env: { ...process.env, ...options.env } });
    children.push(child);
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream]?.setEncoding('utf8').on('data', (text) => (output[stream] += text));
    }
    const ended = new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...output }));
    });
    return { child, output, ended };
  }

  /** The first argument is split at spaces; the others are single words. */
  const start = (line, ...words) => launch(process.execPath, [CLI, ...line.split(' '), ...words]);
  const flowcal = (line, ...words) => start(line, ...words).ended;
  const succeeded = (result) => {
    expect(result.code, result.stderr + result.stdout.slice(-2000)).toBe(0);
    return result;
  };
  const ok = async (line, ...words) => succeeded(await flowcal(line, ...words));

  function withDatabase(results, use, readonly = true) {
    const database = new Sqlite(path(results, 'runs.sqlite'), { readonly });
    try {
      return use(database);
    } finally {
      database.close();
    }
  }
  const query = (results, sql) => withDatabase(results, (database) => database.prepare(sql).all());

  return {
    path,
    launch,
    start,
    flowcal,
    ok,
    query,
    /** Another program, which must succeed. */
    call: async (program, args, options) => succeeded(await launch(program, args, options).ended),
    json: async (line, ...words) => JSON.parse((await ok(line, ...words, '--json')).stdout),
    sweep: (line, ...words) => ok(`run --no-report ${line}`, ...words),
    change: (results, sql) => withDatabase(results, (database) => database.exec(sql), false),
    /** Every run in a fixed order, without its time. */
    runs: (results, view = 'runs') =>
      query(results, `SELECT * FROM ${view} ORDER BY instance, procedure, parameters, repetition, cost`).map(
        (run) => ({ ...run, seconds: null }),
      ),
    read: (name) => readFileSync(path(name), 'utf8'),
    write(name, content, mode = 0o644) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(
        path(name),
        typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
        { mode },
      );
    },
    /** Waits until a live sweep has stored more than so many results. */
    untilStored: (results, count = 0) =>
      until(() => query(results, 'SELECT count(*) AS n FROM result')[0].n > count),
  };
}

/** Polls until `isReady` holds. An error counts as not yet. */
export async function until(isReady) {
  for (let lastError, tries = 0; ; tries++) {
    try {
      if (await isReady()) return;
    } catch (error) {
      lastError = error;
    }
    if (tries > 5_000) throw new Error(`never ready: ${isReady}`, { cause: lastError });
    await setTimeout(20);
  }
}

/** A refusal: this exit code, these words, and no stack trace. */
export function expectRefusal({ code, stderr, stdout }, expectedCode, ...words) {
  for (const word of words) expect(stderr).toMatch(word);
  expect(stderr).not.toMatch(/^\s+at .*:\d+/m);
  expect({ code, stdout }).toEqual({ code: expectedCode, stdout: '' });
}

// Finds what a program has started, even where that has left its process group, as under GNU timeout or setsid.

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** Every program gets this variable in its environment, and its descendants inherit it. */
export interface Mark {
  readonly variable: string;
  /** Given the variable's value, says whether a process is wanted. */
  readonly matches: (value: string) => boolean;
}

interface ProcessEntry {
  readonly pid: number;
  readonly parent: number;
  readonly group: number;
  readonly session?: number;
  readonly environment: () => string;
}

/**
 * Signals the process groups of these programs, the rest of their sessions, marked orphans, and all below
 * those. Returns whom it found. Pass them as `known` to a later signal, when they may have lost their parents.
 */
export function signalDescendants(
  programs: readonly number[],
  mark: Mark,
  signal: NodeJS.Signals,
  known: readonly number[] = [],
): number[] {
  // The table is read first, since a process that ends no longer leads to its children.
  const table = processTable();
  const pids = new Set(table.map(({ pid }) => pid));
  const pattern = new RegExp(`(?:^|[\\0 ])${mark.variable}=(\\d+)`);
  const isMarkedOrphan = ({ parent, environment }: ProcessEntry) => {
    const [, value] = (!pids.has(parent) && pattern.exec(environment())) || [];
    return value !== undefined && mark.matches(value);
  };
  const found = new Set(
    table
      .filter(
        (entry) =>
          programs.includes(entry.session ?? entry.pid) || known.includes(entry.pid) || isMarkedOrphan(entry),
      )
      .map(({ pid }) => pid),
  );
  for (const pid of found) for (const entry of table) if (entry.parent === pid) found.add(entry.pid);

  for (const pid of programs) signalGroup(pid, signal);
  // Those in the groups are passed over, since a second SIGTERM would run their handlers again.
  for (const { pid, group } of table) if (found.has(pid) && !programs.includes(group)) send(pid, signal);
  return [...found];
}

export function signalGroup(pid: number, signal: NodeJS.Signals): void {
  send(process.platform === 'win32' ? pid : -pid, signal);
}

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It is gone already.
  }
}

/** The processes that could descend from a program of this one. */
function processTable(): ProcessEntry[] {
  try {
    return process.platform === 'linux' ? fromProc() : process.platform === 'darwin' ? fromPs() : [];
  } catch {
    // Without a table, the process groups are still ended.
    return [];
  }
}

function fromProc(): ProcessEntry[] {
  const read = (pid: string, name: string) => {
    try {
      return readFileSync(`/proc/${pid}/${name}`, 'latin1');
    } catch {
      return '';
    }
  };
  // The fields after the program's name, which may itself hold spaces and parentheses.
  const statusOf = (pid: string) => {
    const [, parent = 0, group = 0, session, ...rest] = read(pid, 'stat')
      .replace(/^.*\) /s, '')
      .split(' ')
      .map(Number);
    return { parent, group, session, started: rest[15] ?? -1 };
  };
  const born = statusOf('self').started;
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((name) => ({ pid: Number(name), ...statusOf(name), environment: () => read(name, 'environ') }))
    .filter(({ pid, started }) => started >= born && pid !== process.ppid);
}

/** macOS hands every orphan to process 1, and -E adds a process's environment to its line. */
function fromPs(): ProcessEntry[] {
  const output = execFileSync('/bin/ps', ['-xEww', '-o', 'pid=,ppid=,pgid=,command='], {
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  return [...output.matchAll(/^ *(\d+) +(\d+) +(\d+) (.*)$/gm)]
    .map(([, pid, parent, group, line = '']) => ({
      pid: Number(pid),
      parent: Number(parent),
      group: Number(group),
      environment: () => line,
    }))
    .filter(({ pid }) => pid > 1);
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportRuns } from '../../api/export.js';
import { mergeResults } from '../../api/merge.js';
import { runHere } from '../../api/run/run.js';
import { statusOf } from '../../api/status.js';
import { verifyFolder } from '../../api/verify.js';
import { ROOT, workspace } from '../helpers/cli.js';

export const fixture = (name) => readFileSync(join(ROOT, 'test/fixtures', name));

/** Four instances and one procedure, with three values of μ for each of these values of λ. */
export const experiment = (lambda = [0, 0.5, 1], replicates = 1) => ({
  instances: { jobs: 8, machines: 3, replicates },
  procedures: ['N_A1'],
  parameters: { lambda, mu: [0, 0.5, 1] },
});

/** A workspace whose operations run in this process, and gather their notes. */
export function folders() {
  const space = workspace();
  const { path } = space;
  const notes = [];
  const control = { note: (message) => notes.push(message) };
  return {
    ...space,
    notes,
    control,
    /** The first release's database: two built-in procedures and a command, four of whose runs failed. */
    released: (name) => space.write(`${name}/runs.sqlite`, fixture('format-1.sqlite')),
    fill: async (name, source = experiment(), more = {}) => {
      const request = { source, out: path(name), workers: 1, retryFailed: false, trial: false, ...more };
      return (await runHere(request, control)).summary;
    },
    merge: (sources, out, { keepFirst = false, signal = undefined } = {}) =>
      mergeResults(
        sources.map((name) => path(name)),
        { out: path(out), keepFirst },
        { ...control, signal },
      ),
    exported: (name, all = false) => [...exportRuns(path(name), { all }, control)].join(''),
    status: (name) => statusOf(path(name), control),
    verify: (name) => verifyFolder(path(name), control),
  };
}

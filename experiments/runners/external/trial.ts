import { InputError } from '../../../src/util/errors.js';
import { item } from '../../../src/util/lists.js';
import type { FamilyBacklog } from '../../plan/backlog.js';
import type { Computation } from '../../plan/computations.js';
import type { Missing } from '../../plan/missing.js';
import type { Attempt, Attempts } from './attempts.js';

export const runKey = ({ instance }: Missing, { key }: Computation) => `${instance.fingerprint} ${key}`;

/**
 * Makes one run before the long wait. If it fails, two other runs tell a broken algorithm from a bad
 * setting. One that `hasWorked` before only has to start. Returns the keys of the runs that it made.
 */
export async function tryOut(attempts: Attempts, hasWorked: boolean): Promise<string[]> {
  const made = new Map<string, Attempt>();
  let works = false;
  for (const [key, { missing, computation }] of trialRuns(attempts.backlog)) {
    const attempt = await attempts.make(missing, computation);
    made.set(key, attempt);
    const kind = 'kind' in attempt.result ? attempt.result.kind : undefined;
    if (kind === 'unstartable') throw brokenError(attempts, attempt);
    works = hasWorked || kind === undefined || kind === 'setting';
    if (works) break;
  }
  const [first] = made.values();
  if (first && !works) throw brokenError(attempts, first);
  for (const attempt of made.values()) attempts.record(attempt);
  return [...made.keys()];
}

/** The first, last and middle setting, on the smallest instances in sight. */
function trialRuns(backlog: FamilyBacklog): Map<string, { missing: Missing; computation: Computation }> {
  const candidates = backlog.instances
    .slice(0, 50)
    .map((list) => list())
    .filter(({ toCompute }) => toCompute.length > 0)
    .sort((a, b) => a.weight - b.weight);
  return new Map(
    (candidates.length === 0 ? [] : [0, 1, 0.5]).map((share, turn) => {
      const missing = item(candidates, turn % candidates.length);
      const computation = item(missing.toCompute, Math.floor(share * (missing.toCompute.length - 1)));
      return [runKey(missing, computation), { missing, computation }];
    }),
  );
}

export function brokenError({ procedure, algorithm }: Attempts, { result, outcome }: Attempt): InputError {
  const output = 'output' in result ? result.output.trim() : '';
  const { failure, command } = 'failure' in outcome ? outcome : { failure: '', command: '' };
  return new InputError(
    [
      `The trial run of ${procedure.name} failed, so the sweep was not started. It ${failure}`,
      `  command: ${command}`,
      `  folder:  ${algorithm.workingFolder}`,
      `  output:  ${output === '' ? '(none)' : output.replaceAll('\n', '\n           ')}`,
      'Mend it, or add --no-trial to sweep all the same.',
    ].join('\n'),
  );
}

import { InputError } from '../../../src/util/errors.js';

export class CycleError extends InputError {
  constructor(readonly cycle: readonly string[]) {
    super(`These depend on each other in a circle, so none can be decided first: ${cycle.join(' → ')}.`);
  }
}

/** The names in their given order, except that each comes after those that it needs. */
export function decisionOrder(needs: ReadonlyMap<string, readonly string[]>): string[] {
  const order = new Set<string>();
  const visit = (name: string, path: readonly string[]) => {
    if (order.has(name) || !needs.has(name)) return;
    if (path.includes(name)) throw new CycleError([...path.slice(path.indexOf(name)), name]);
    for (const needed of needs.get(name) ?? []) visit(needed, [...path, name]);
    order.add(name);
  };
  for (const name of needs.keys()) visit(name, []);
  return [...order];
}

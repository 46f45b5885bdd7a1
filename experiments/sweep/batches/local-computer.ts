import { item } from '../../../src/util/lists.js';
import type { Plan } from '../../plan/plan.js';
import { builtInComputer } from './built-in-computer.js';
import { ExternalComputer } from './external-computer.js';
import type { Computer } from './order.js';

export function localComputer(plan: Plan, place: { folder: string; workers: number }): Computer {
  const { algorithm } = item(plan.procedures, 0);
  return algorithm ? new ExternalComputer(plan, algorithm, place) : builtInComputer(plan, place.workers);
}

import type { Sequence } from '../../instance.js';

const PASSES = 2;

/** The jobs as they would run on a single machine from `start` on, with tardiness rounded over `blur`. */
export interface SingleMachine {
  readonly sizes: Float64Array;
  readonly dueDates: Float64Array;
  readonly start: number;
  readonly blur: number;
}

/** Moves each job in turn to its best place. Where many are late anyway, short jobs come to go first. */
export function improvedOrder(initial: Sequence, machine: SingleMachine): Sequence {
  const order = [...initial];
  for (let pass = 0; pass < PASSES; pass++) {
    for (const job of [...order]) {
      order.splice(order.indexOf(job), 1);
      order.splice(bestPlace(order, job, machine), 0, job);
    }
  }
  return order;
}

function bestPlace(others: Sequence, job: number, { sizes, dueDates, start, blur }: SingleMachine): number {
  const size = sizes[job] ?? 0;
  const due = dueDates[job] ?? 0;
  let time = start;
  let savedByOthers = 0;
  let best = 0;
  let bestCost = cost(time + size - due, blur);
  for (let passed = 0; passed < others.length; passed++) {
    const other = others[passed] ?? 0;
    time += sizes[other] ?? 0;
    const lateness = time - (dueDates[other] ?? 0);
    savedByOthers += cost(lateness + size, blur) - cost(lateness, blur);
    const total = cost(time + size - due, blur) - savedByOthers;
    if (total < bestCost) {
      best = passed + 1;
      bestCost = total;
    }
  }
  return best;
}

function cost(lateness: number, blur: number): number {
  return lateness + Math.sqrt(lateness * lateness + blur * blur);
}

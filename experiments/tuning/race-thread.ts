import { Worker } from 'node:worker_threads';
import type { Conclusions, RaceState, TuningBudget, TuningEnding } from '../../db/tuning-record.js';
import type { Setting } from '../../src/setting.js';
import { builtFile } from '../../src/util/built-files.js';
import { FlowcalError, InputError } from '../../src/util/errors.js';
import type { Procedure } from '../definition/experiment.js';
import { untilAborted } from '../sweep/batches/until-aborted.js';
import type { Heat } from './race/heats.js';
import type { Task } from './race/race.js';
import type { Finishes } from './race/run-race.js';

export interface RaceBrief extends Omit<Task, 'space'> {
  readonly space: Pick<Procedure, 'parameters' | 'forbidden'>;
  readonly budget: TuningBudget;
}

export interface RaceEnd {
  readonly ending: TuningEnding;
  readonly conclusions?: Conclusions;
}

type Runs = readonly (Heat & { readonly setting: Setting })[];

export type FromRace =
  | { readonly kind: 'batch'; readonly batch: number; readonly runs: Runs }
  | { readonly kind: 'state'; readonly state: RaceState; readonly runSeconds: number }
  | ({ readonly kind: 'end' } & RaceEnd)
  | { readonly kind: 'refusal'; readonly message: string };

export interface ToRace {
  readonly batch: number;
  readonly finishes: Finishes;
}

export interface RaceHost {
  readonly signal: AbortSignal;
  run(runs: Runs): Promise<Finishes>;
  onState(state: RaceState, runSeconds: number): void;
}

/** Races on another thread, which asks `host` for the runs. */
export async function raceOnThread(brief: RaceBrief, host: RaceHost): Promise<RaceEnd> {
  // A thread inherits the caller's flags, and cannot start under some.
  const worker = new Worker(builtFile('experiments/tuning/race-worker.js'), {
    workerData: brief,
    execArgv: [],
  });
  const end = new Promise<RaceEnd>((resolve, reject) => {
    worker.on('error', (error) => {
      const advice = 'The stored runs are whole; run the same command to go on.';
      reject(new FlowcalError(`The tuner's thread died (${error.message}). ${advice}`, { cause: error }));
    });
    worker.on('message', (message: FromRace) => {
      switch (message.kind) {
        case 'batch':
          host
            .run(message.runs)
            .then(
              (finishes) => worker.postMessage({ batch: message.batch, finishes } satisfies ToRace),
              reject,
            );
          break;
        case 'state':
          host.onState(message.state, message.runSeconds);
          break;
        case 'end':
          resolve({ ending: message.ending, conclusions: message.conclusions });
          break;
        case 'refusal':
          reject(new InputError(message.message));
      }
    });
  });
  try {
    return await untilAborted(end, host.signal);
  } finally {
    await worker.terminate();
  }
}

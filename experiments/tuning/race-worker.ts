// The tuner thinks on a thread of its own. On the main thread, it would keep workers waiting for their next
// run, delay signals, and let time-outs fire for runs that ended in time.

import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../src/util/errors.js';
import { Space } from '../definition/space/space.js';
import { conclude, stateOf } from './conclusions/conclude.js';
import type { FromRace, RaceBrief, ToRace } from './race-thread.js';
import { Race } from './race/race.js';
import { runRace, type Finishes } from './race/run-race.js';

const { space, budget, ...task } = workerData as RaceBrief;
const send = (message: FromRace) => parentPort?.postMessage(message);

const awaited: ((finishes: Finishes) => void)[] = [];
parentPort?.on('message', ({ batch, finishes }: ToRace) => awaited[batch]?.(finishes));

try {
  const race = new Race({ ...task, space: new Space(space) });
  const { stage, ending } = await runRace(
    race,
    budget,
    (starts) =>
      new Promise((resolve) => {
        const runs = starts.map(({ candidate, heat }) => ({ setting: candidate.setting, ...heat }));
        send({ kind: 'batch', batch: awaited.push(resolve) - 1, runs });
      }),
    (reached) => send({ kind: 'state', state: stateOf(race, reached), runSeconds: reached.runSeconds }),
  );
  send({ kind: 'end', ending, conclusions: stage && conclude(race, stage) });
} catch (error) {
  // An error loses its class on the way between threads.
  if (!(error instanceof InputError)) throw error;
  send({ kind: 'refusal', message: error.message });
}

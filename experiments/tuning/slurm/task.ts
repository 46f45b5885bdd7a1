// What each task of a batch's job array runs: node task.js <batch folder> <task, from 1> <tasks> <workers>

import { join } from 'node:path';
import { FlowcalError } from '../../../src/util/errors.js';
import { resolveExperiment } from '../../definition/resolve.js';
import { localComputer } from '../../sweep/batches/local-computer.js';
import { orderFor } from '../../sweep/batches/order.js';
import { planTuning } from '../tuning-plan.js';
import { BatchFolder, idOf } from './batch-folder.js';

const batch = new BatchFolder(process.argv[2] ?? '');
const [task = 1, tasks = 1, workers = 1] = process.argv.slice(3).map(Number);

// The tuning has said all that there is to say of the experiment.
const note = () => undefined;
const plan = await planTuning(resolveExperiment(batch.experimentFile, {}, note), { note });
const instances = new Map(plan.instances.map((instance) => [instance.fingerprint, instance]));
// Slurm may start a task again after a node has failed.
const done = new Map(batch.outcomes());

const orders = batch
  .runs()
  .filter(({ id }, index) => index % tasks === task - 1 && !done.has(id))
  .map((run) => {
    const instance = instances.get(run.instance);
    const order = instance && orderFor(plan, { ...run, instance });
    if (order && idOf(order) === run.id) return order;
    throw new FlowcalError('The algorithm or an instance is not the same here as where the tuning started.');
  });

const computer = localComputer(plan, { folder: join(batch.path, `task-${task}`), workers });
try {
  await computer.compute(orders, (order, outcome) => batch.addOutcome(task, order, outcome));
} finally {
  await computer.close();
}

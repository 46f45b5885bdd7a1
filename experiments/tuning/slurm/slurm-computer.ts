import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Outcome } from '../../../db/records.js';
import { builtFile } from '../../../src/util/built-files.js';
import { FlowcalError, messageOf } from '../../../src/util/errors.js';
import { counted, shellWord } from '../../../src/util/words.js';
import { cancelCommand, cancelJobs, stillQueued, submitScript, type Job } from '../../cluster/slurm-queue.js';
import { script, scriptText } from '../../cluster/slurm-scripts.js';
import type { Plan } from '../../plan/plan.js';
import type { Computer, Delivery, Order } from '../../sweep/batches/order.js';
import type { SweepOptions } from '../../sweep/sweep.js';
import { BatchFolder, idOf } from './batch-folder.js';

/** The most tasks of a batch's array, and the runs that each makes at once. */
export interface SlurmShape {
  readonly tasks: number;
  readonly cpus: number;
}

/** The queue is asked less often the longer a batch takes, since the whole cluster shares its controller. */
const POLL = { leastMs: 500, mostMs: 30_000, shareOfWait: 0.1 };

/** How long a file written on a node may take to show here, and how long the controller may be away. */
const FILE_LAG_MS = 5_000;
const OUTAGE_MS = 30 * 60_000;

/** Runs each batch as a job array, and submits again what a task left undone. */
export class SlurmComputer implements Computer {
  private readonly halt = new AbortController();
  private readonly jobs = new Set<Job>();
  private readonly outcomes = new Map<string, Outcome>();
  /** What the batches under way do with the outcomes in their folders. */
  private readonly collectors = new Set<() => void>();
  private readonly inherited: Promise<void>;

  constructor(
    private readonly plan: Plan,
    private readonly shape: SlurmShape,
    private readonly options: Pick<SweepOptions, 'folder' | 'retryFailed' | 'note'>,
  ) {
    this.inherited = this.inherit();
  }

  async compute(orders: readonly Order[], deliver: Delivery): Promise<void> {
    await this.inherited;
    let left = this.deliverKnown(orders, deliver);
    while (left.length > 0) {
      const [batch, submitted] = [
        BatchFolder.create(this.options.folder, this.plan.definition, left),
        left.length,
      ];
      const collect = () => {
        for (const [id, outcome] of batch.outcomes()) this.outcomes.set(id, outcome);
        left = this.deliverKnown(left, deliver);
        return left.length === 0;
      };
      const job = this.submit(batch, submitted);
      this.collectors.add(collect);
      await this.watch(job, collect);
      this.collectors.delete(collect);
      if (left.length === submitted) {
        throw new FlowcalError(
          `Slurm job ${job.id} ended without finishing a run. See its logs in ${batch.path}, and mind --slurm-time.`,
        );
      }
      if (left.length > 0) {
        this.options.note(
          `Slurm job ${job.id} ended with ${counted(left.length, 'run')} undone, now submitted again.`,
        );
      }
    }
  }

  close(): Promise<void> {
    this.halt.abort();
    try {
      cancelJobs([...this.jobs]);
    } catch (error) {
      this.options.note(`${messageOf(error)}. To end the jobs, run: ${cancelCommand([...this.jobs])}`);
    }
    for (const collect of this.collectors) collect();
    return Promise.resolve();
  }

  /** The jobs of a tuning that was killed go on without it, and what they finish need not be run again. */
  private async inherit(): Promise<void> {
    const { folder, note, retryFailed } = this.options;
    const batches = BatchFolder.allIn(folder);
    const queued = stillQueued(batches.flatMap((batch) => batch.job() ?? []));
    if (queued.length > 0) {
      note(`Waiting for the jobs of the last sitting. To end them instead: ${cancelCommand(queued)}`);
    }
    await Promise.all(queued.map((job) => this.watch(job, () => false, 0)));
    for (const [id, outcome] of batches.flatMap((batch) => batch.outcomes())) {
      if ('cost' in outcome || !(retryFailed || this.outcomes.has(id))) this.outcomes.set(id, outcome);
    }
  }

  /** Returns the orders that are left. */
  private deliverKnown(orders: readonly Order[], deliver: Delivery): Order[] {
    return orders.filter((order) => {
      const outcome = this.outcomes.get(idOf(order));
      if (outcome) deliver(order, outcome);
      return !outcome;
    });
  }

  private submit(batch: BatchFolder, runs: number): Job {
    const { name, slurm = {} } = this.plan.experiment;
    const { cpus } = this.shape;
    const tasks = Math.min(this.shape.tasks, Math.ceil(runs / cpus));
    const command = [process.execPath, builtFile('experiments/tuning/slurm/task.js'), batch.path].map(
      shellWord,
    );
    const array = script(
      [`--job-name=${name}`, `--array=1-${tasks}`, `--cpus-per-task=${cpus}`, '--output=task-%a.log'],
      slurm,
      [`exec ${command.join(' ')} "$SLURM_ARRAY_TASK_ID" ${tasks} ${cpus}`],
    );
    writeFileSync(join(batch.path, 'array.sh'), scriptText(array));
    const job = submitScript(batch.path, 'array.sh', array.options);
    batch.noteJob(job);
    return job;
  }

  /** Until `isDone`, or until the job has been out of the queue for `lagMs`. */
  private async watch(job: Job, isDone: () => boolean, lagMs = FILE_LAG_MS): Promise<void> {
    const start = performance.now();
    let [answeredAt, goneAt] = [start, Infinity];
    this.jobs.add(job);
    while (!isDone() && performance.now() < goneAt + lagMs) {
      const pause = Math.max(
        POLL.leastMs,
        Math.min(POLL.mostMs, POLL.shareOfWait * (performance.now() - start)),
      );
      await setTimeout(pause, undefined, { signal: this.halt.signal });
      try {
        goneAt = stillQueued([job]).length > 0 ? Infinity : Math.min(goneAt, performance.now());
        answeredAt = performance.now();
      } catch (error) {
        if (performance.now() - answeredAt > OUTAGE_MS) throw error;
      }
    }
    this.jobs.delete(job);
  }
}

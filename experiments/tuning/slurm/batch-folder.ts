// What a tuning and its tasks on the cluster tell each other. A task appends a line for each run that it
// finishes, so the database keeps its one writer, and a task that is ended loses only the runs under way.

import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import type { Outcome } from '../../../db/records.js';
import type { Setting } from '../../../src/setting.js';
import { jobText, parseJob, type Job } from '../../cluster/slurm-queue.js';
import { slurmFolder } from '../../cluster/slurm-scripts.js';
import type { Order } from '../../sweep/batches/order.js';

export interface WrittenRun {
  readonly id: string;
  readonly setting: Setting;
  /** Its fingerprint. */
  readonly instance: string;
  readonly repetition: number;
}

/** The same for the same run, in any sitting and on any host. */
export const idOf = ({ instance, computation }: Order) => `${instance.shopHash} ${computation.key}`;

const PREFIX = 'batch-';

export class BatchFolder {
  constructor(readonly path: string) {}

  static create(resultsFolder: string, definition: string, orders: readonly Order[]): BatchFolder {
    mkdirSync(slurmFolder(resultsFolder), { recursive: true });
    const batch = new BatchFolder(mkdtempSync(join(slurmFolder(resultsFolder), PREFIX)));
    const runs = orders.map((order): WrittenRun => {
      const { setting, instance, repetition } = order;
      return { id: idOf(order), setting, instance: instance.fingerprint, repetition };
    });
    writeFileSync(batch.experimentFile, definition);
    writeFileSync(join(batch.path, 'runs.json'), JSON.stringify(runs));
    return batch;
  }

  static allIn(resultsFolder: string): BatchFolder[] {
    const parent = slurmFolder(resultsFolder);
    return (existsSync(parent) ? readdirSync(parent) : [])
      .filter((name) => name.startsWith(PREFIX))
      .map((name) => new BatchFolder(join(parent, name)));
  }

  get experimentFile(): string {
    return join(this.path, 'experiment.json');
  }

  runs(): WrittenRun[] {
    return JSON.parse(readFileSync(join(this.path, 'runs.json'), 'utf8')) as WrittenRun[];
  }

  job(): Job | undefined {
    const file = join(this.path, 'job');
    return existsSync(file) ? parseJob(readFileSync(file, 'utf8')) : undefined;
  }

  noteJob(job: Job): void {
    writeFileSync(join(this.path, 'job'), jobText(job));
  }

  /** Each start of a task has a file of its own, so that none goes on from a line that was cut short. */
  addOutcome(task: number, order: Order, outcome: Outcome): void {
    const file = join(this.path, `outcomes-${task}-${process.pid}.jsonl`);
    appendFileSync(file, `${JSON.stringify([idOf(order), outcome])}\n`);
  }

  /** By id. A last line without its end is still being written. */
  outcomes(): [string, Outcome][] {
    return readdirSync(this.path)
      .filter((name) => name.endsWith('.jsonl'))
      .flatMap((name) => readFileSync(join(this.path, name), 'utf8').split('\n').slice(0, -1))
      .flatMap((line) => {
        try {
          return [JSON.parse(line) as [string, Outcome]];
        } catch {
          // A network file system can show the length of a write before its bytes.
          return [];
        }
      });
  }
}

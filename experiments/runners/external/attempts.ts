import { setTimeout } from 'node:timers/promises';
import type { Outcome } from '../../../db/records.js';
import { FlowcalError } from '../../../src/util/errors.js';
import { runSeed } from '../../../src/util/hashes.js';
import { item } from '../../../src/util/lists.js';
import { shellWord } from '../../../src/util/words.js';
import type { Algorithm } from '../../definition/experiment.js';
import { algorithmVersion, filesOf, stampOf } from '../../plan/algorithm-version.js';
import type { FamilyBacklog } from '../../plan/backlog.js';
import type { Computation } from '../../plan/computations.js';
import type { Missing } from '../../plan/missing.js';
import type { PlannedProcedure } from '../../plan/plan.js';
import type { SweepContext } from '../context.js';
import type { Runner, RunRequest, RunResult } from './runner.js';

/** A finished run that is not yet stored. */
export interface Attempt {
  readonly result: RunResult;
  readonly outcome: Outcome;
  readonly record: () => void;
}

/** A signal meant for the whole job may reach a runner first. This long a wait tells that from a failure. */
const SIGNAL_WAIT_MS = 1_000;

/** Makes and records the runs of one of the user's algorithms. */
export class Attempts {
  private readonly files;
  private stamp = '';
  private readonly held = new Set<Promise<void>>();

  constructor(
    private readonly sweep: SweepContext,
    readonly backlog: FamilyBacklog,
    readonly procedure: PlannedProcedure,
    readonly algorithm: Algorithm,
    private readonly runner: Runner,
  ) {
    this.files = filesOf(algorithm);
  }

  async make({ instance, weight }: Missing, computation: Computation): Promise<Attempt> {
    const { plan, signal, workers } = this.sweep;
    const slot = item(computation.slots, 0);
    const seed = runSeed(plan.experiment.seed, instance.name, slot.repetition);
    const request = { instance, planned: item(plan.settings, slot.settingIndex), seed };
    signal.throwIfAborted();
    const start = performance.now();
    let result = await this.runner.run(request);
    for (
      let left = this.algorithm.retries ?? 0;
      left > 0 && 'kind' in result && result.kind === 'error';
      left--
    ) {
      signal.throwIfAborted();
      result = await this.runner.run(request);
    }
    const work = { weight, seconds: (performance.now() - start) / 1000 / workers };
    signal.throwIfAborted();
    this.checkUnchanged();

    const outcome =
      'cost' in result
        ? { ...result, seed }
        : { failure: result.failure, command: this.commandLine(request), seconds: result.seconds, seed };
    const record = () => {
      this.sweep.record(this.backlog, instance, [{ ...computation, outcome }], work);
    };
    return { result, outcome, record };
  }

  /** Under Slurm even a success is held back, since a runner may answer the job's SIGTERM with its best so far. */
  record({ result, record }: Attempt): void {
    if (process.env.SLURM_JOB_ID === undefined && !('kind' in result && result.kind === 'signal')) {
      record();
      return;
    }
    const held = setTimeout(SIGNAL_WAIT_MS, undefined, { signal: this.sweep.signal })
      .then(record, () => undefined)
      .finally(() => this.held.delete(held));
    this.held.add(held);
  }

  /** Waits until the runs that are held back have been recorded. */
  async settle(): Promise<void> {
    await Promise.all(this.held);
    this.sweep.signal.throwIfAborted();
  }

  private commandLine(request: RunRequest): string {
    return `cd ${shellWord(this.algorithm.workingFolder)} && ${this.runner.commandFor(request).map(shellWord).join(' ')}`;
  }

  private checkUnchanged(): void {
    const stamp = stampOf(this.files);
    if (stamp === this.stamp) return;
    if (
      algorithmVersion(this.procedure, this.algorithm, this.sweep.plan.experiment.seed) !==
      (this.procedure.presentVersion ?? this.procedure.version)
    ) {
      throw new FlowcalError(
        `${this.procedure.name} was changed during the sweep, which stopped so as not to mix two versions. Run the command again.`,
      );
    }
    this.stamp = stamp;
  }
}

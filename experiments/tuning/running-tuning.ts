import type { Database } from '../../db/open.js';
import type { Ending } from '../../db/records.js';
import type { Conclusions, TuningRecord } from '../../db/tuning-record.js';
import { saveTuning } from '../../db/tuning.js';
import { FlowcalError } from '../../src/util/errors.js';
import { item } from '../../src/util/lists.js';
import { settingLine } from '../definition/space/switches.js';
import { BatchStore } from '../sweep/batches/batch-store.js';
import { Batches, type BatchOptions } from '../sweep/batches/batches.js';
import type { ChosenRun } from '../sweep/batches/order.js';
import { thisMachine } from '../sweep/machine.js';
import type { PlannedCheck } from './checks.js';
import type { TuningProgress } from './events.js';
import { StageMeter } from './meter.js';
import { raceOnThread } from './race-thread.js';
import { TUNING_LIMITS, type TuningPlan } from './tuning-plan.js';

export interface SittingOptions extends Omit<BatchOptions, 'onTick'> {
  readonly workers: number;
  readonly onProgress: (progress: TuningProgress) => void;
}

/** Node's timers fire at once when set for longer. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const identityOf = ({ setting, instance, repetition }: ChosenRun) =>
  `${JSON.stringify(setting)} ${instance.fingerprint} ${repetition}`;

/** A tuning under way. Its record goes to the database with every commit of runs. */
export class RunningTuning {
  private readonly store: BatchStore;
  private readonly batches: Batches;
  private meter: StageMeter;
  /** The runs that an earlier stage has counted already. */
  private readonly counted = new Set<string>();

  constructor(
    private readonly plan: TuningPlan,
    database: Database,
    private record: TuningRecord,
    private readonly options: SittingOptions,
  ) {
    this.store = new BatchStore(database, thisMachine(options.workers), () =>
      saveTuning(database, this.record),
    );
    this.batches = new Batches(plan, this.store, { ...options, onTick: () => this.tick() });
    this.meter = new StageMeter('race', plan.budget, this.tally, record.seconds);
  }

  /** The runs that were computed, and not found stored. */
  get added(): number {
    return this.store.added;
  }

  /** Undefined where every setting failed. */
  async race(): Promise<Conclusions | undefined> {
    const { plan, batches, meter } = this;
    const { procedure, training, budget, seed, aim, isDeterministic } = plan;
    const msLeft = 1000 * ((budget.seconds ?? Infinity) - meter.seconds);
    if (msLeft <= 0) batches.suspend();
    const deadline = msLeft < LONGEST_TIMER_MS ? setTimeout(() => batches.suspend(), msLeft) : undefined;
    const { parameters, forbidden, initial = [] } = procedure;
    const brief = {
      space: { parameters, forbidden },
      initial,
      instances: training.length,
      isDeterministic,
      seed,
      aim,
      budget: { ...budget, runs: budget.runs ?? TUNING_LIMITS.runs },
    };
    this.tick();
    const end = await raceOnThread(brief, {
      signal: batches.signal,
      run: (runs) => this.run(runs.map((run) => ({ ...run, instance: item(training, run.instance) }))),
      onState: (race, runSeconds) => {
        meter.runSeconds = runSeconds;
        this.update({ race, line: race.winner ? settingLine(parameters, race.winner.setting) : undefined });
      },
    }).finally(() => clearTimeout(deadline));

    this.tick();
    // A timer may fire a moment early, and a later sitting must find no time left.
    this.update({
      ...end,
      ...(end.ending === 'time' && { seconds: Math.max(meter.seconds, budget.seconds ?? 0) }),
    });
    await batches.resume();
    if (this.record.race) return end.conclusions;
    throw new FlowcalError('The time was up before the first run had ended. Raise --budget-time.');
  }

  async check(stage: 'test' | 'ablation', { check, runs }: PlannedCheck): Promise<void> {
    const further = runs.filter((run) => !this.counted.has(identityOf(run)));
    this.meter = new StageMeter(stage, { runs: further.length }, this.tally);
    this.tick();
    await this.run(further);
    this.tick();
    this.update({ [stage]: { ...check, runs: further.length } });
    await this.batches.resume();
  }

  close(ending: Ending): Promise<void> {
    this.update({ isFinished: ending === 'finished' });
    return this.batches.close(ending);
  }

  private async run(runs: readonly ChosenRun[]) {
    const finishes = await this.batches.run(runs);
    runs.forEach((run, index) => {
      const mayRecur = run.repetition <= this.plan.procedure.repetitions;
      if (mayRecur && finishes[index]) this.counted.add(identityOf(run));
    });
    return finishes;
  }

  private readonly tally = () => ({ ...this.batches.counts, computed: this.store.added });

  private tick(): number | undefined {
    const progress = { ...this.meter.read(), best: this.record.race?.winner?.setting };
    if (this.record.ending === undefined) this.update({ seconds: this.meter.seconds });
    this.options.onProgress(progress);
    return progress.secondsLeft;
  }

  private update(change: Partial<TuningRecord>): void {
    this.record = { ...this.record, ...change };
  }
}

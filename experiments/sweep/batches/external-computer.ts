import { setMaxListeners } from 'node:events';
import pLimit from 'p-limit';
import { cached, item } from '../../../src/util/lists.js';
import type { Algorithm } from '../../definition/experiment.js';
import { familiesOf } from '../../plan/computations.js';
import type { Plan, PlannedSetting } from '../../plan/plan.js';
import type { SweepContext } from '../../runners/context.js';
import { Attempts, type Attempt } from '../../runners/external/attempts.js';
import { commandRunner } from '../../runners/external/command-runner.js';
import { instanceFiles } from '../../runners/external/instance-files.js';
import { moduleRunner } from '../../runners/external/module-runner.js';
import { Programs } from '../../runners/external/processes.js';
import { stableIds } from '../../runners/external/protocol.js';
import { brokenError } from '../../runners/external/trial.js';
import type { Computer, Delivery, Order } from './order.js';

/** Chosen settings crash more often than those of a grid, so it takes this many to call an algorithm broken. */
const MOST_TRIALS = 10;

/** Runs one of the user's algorithms. A module's processes live from batch to batch. */
export class ExternalComputer implements Computer {
  private readonly programs = new Programs();
  private readonly halt = new AbortController();
  private readonly limit;
  private readonly attempts: Attempts;
  /** The runners' plan lists the settings as they come. `places` finds them by their JSON. */
  private readonly settings: PlannedSetting[] = [];
  private readonly places = new Map<string, number>();
  private readonly configurationIds = new Map<PlannedSetting, number>();

  constructor(
    plan: Plan,
    algorithm: Algorithm,
    { folder, workers }: Pick<SweepContext, 'folder' | 'workers'>,
  ) {
    this.limit = pLimit(workers);
    const ids = {
      configurations: this.configurationIds,
      instances: stableIds(plan.instances, ({ name }) => name),
    };
    const runner =
      'module' in algorithm
        ? moduleRunner(algorithm, this.programs, instanceFiles(folder))
        : commandRunner(algorithm, ids, this.programs, instanceFiles(folder));
    const { signal } = this.halt;
    setMaxListeners(0, signal);
    const context = {
      plan: { ...plan, settings: this.settings },
      folder,
      workers,
      signal,
      record: () => undefined,
      link: () => Promise.resolve(),
    };
    const backlog = { family: item(familiesOf(plan), 0), instances: [], computations: 0, weight: 0 };
    this.attempts = new Attempts(context, backlog, item(plan.procedures, 0), algorithm, runner);
  }

  async compute(orders: readonly Order[], deliver: Delivery): Promise<void> {
    await Promise.all(
      orders.map(async (order) => this.record(order, await this.limit(() => this.make(order)), deliver)),
    );
  }

  /**
   * Makes one of the runs, and more only until one works. It takes them from both ends, which differ in their
   * instance. Unless the algorithm `hasWorked` before, even a short batch must have a run that works.
   */
  async tryOut(orders: readonly Order[], deliver: Delivery, hasWorked: boolean): Promise<void> {
    const left = [...orders];
    const made: [Order, Attempt][] = [];
    for (let works = false; !works;) {
      const order = made.length % 2 === 0 ? left.shift() : left.pop();
      if (!order && hasWorked) break;
      if (!order || made.length === MOST_TRIALS) throw brokenError(this.attempts, item(made, 0)[1]);
      const attempt = await this.make(order);
      made.push([order, attempt]);
      works = !('kind' in attempt.result) || attempt.result.kind === 'setting';
    }
    await Promise.all(made.map(([order, attempt]) => this.record(order, attempt, deliver)));
  }

  close(): Promise<void> {
    this.halt.abort();
    return this.programs.close();
  }

  private async make({ instance, planned, repetition, computation }: Order): Promise<Attempt> {
    const settingIndex = cached(this.places, planned.parameters, () => this.add(planned));
    const missing = { instance, weight: 1, toCompute: [], toLink: [], retries: 0, shards: new Set<number>() };
    const attempt = await this.attempts.make(missing, {
      ...computation,
      slots: [{ settingIndex, repetition }],
    });
    if ('kind' in attempt.result && attempt.result.kind === 'unstartable') {
      throw brokenError(this.attempts, attempt);
    }
    return attempt;
  }

  private add(planned: PlannedSetting): number {
    const ids = stableIds([planned], ({ procedure, parameters }) => [procedure.name, parameters]);
    for (const [setting, id] of ids) this.configurationIds.set(setting, id);
    return this.settings.push(planned) - 1;
  }

  /** `Attempts` decides when a result can be trusted. */
  private async record(order: Order, attempt: Attempt, deliver: Delivery): Promise<void> {
    await new Promise<void>((record) => this.attempts.record({ ...attempt, record }));
    deliver(order, attempt.outcome);
  }
}

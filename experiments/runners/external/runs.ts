import { greatest } from '../../../src/util/lists.js';
import type { FamilyBacklog } from '../../plan/backlog.js';
import type { PlannedProcedure } from '../../plan/plan.js';
import { runBounded } from '../bounded.js';
import type { SweepContext } from '../context.js';
import { Attempts } from './attempts.js';
import { commandRunner } from './command-runner.js';
import { instanceFiles } from './instance-files.js';
import { moduleRunner } from './module-runner.js';
import { Programs } from './processes.js';
import { stableIds } from './protocol.js';
import { runKey, tryOut } from './trial.js';

/** Computes the missing runs of the user's own algorithms. */
export class ExternalRuns {
  private readonly programs = new Programs();
  private readonly procedures: Attempts[];
  private readonly tried = new Set<string>();

  constructor(
    private readonly sweep: SweepContext,
    backlogs: readonly FamilyBacklog[],
  ) {
    const external = sweep.plan.settings.filter(({ procedure }) => procedure.algorithm);
    const ids = {
      configurations: stableIds(external, ({ procedure, parameters }) => [procedure.name, parameters]),
      instances: stableIds(sweep.plan.instances, ({ name }) => name),
    };
    const fileFor = instanceFiles(sweep.folder);
    this.procedures = backlogs.flatMap((backlog) => {
      const { procedure } = backlog.family;
      const algorithm = procedure?.algorithm;
      if (!procedure || !algorithm) return [];
      const runner =
        'module' in algorithm
          ? moduleRunner(algorithm, this.programs, fileFor)
          : commandRunner(algorithm, ids, this.programs, fileFor);
      return [new Attempts(sweep, backlog, procedure, algorithm, runner)];
    });
  }

  /** With `onlyNew`, an algorithm that has worked before is not tried at all. */
  async tryEach(hasWorked: (procedure: PlannedProcedure) => boolean, onlyNew = false): Promise<void> {
    const trials = this.procedures.map((attempts) => async () => {
      const worked = hasWorked(attempts.procedure);
      if (worked && onlyNew) return;
      for (const key of await tryOut(attempts, worked)) this.tried.add(key);
    });
    await runBounded(trials, this.sweep.workers, this.sweep.signal);
  }

  runAll(): Promise<void> {
    return runBounded(this.tasks(), this.sweep.workers, this.sweep.signal);
  }

  async settle(): Promise<void> {
    for (const attempts of this.procedures) await attempts.settle();
  }

  close(): Promise<void> {
    return this.programs.close();
  }

  /** The procedures take turns by instance, so that an unfinished sweep has whole instances to report. */
  private *tasks(): Generator<() => Promise<void>> {
    const mostInstances = greatest(this.procedures.map(({ backlog }) => backlog.instances.length));
    for (let index = 0; index < mostInstances; index++) {
      for (const attempts of this.procedures) {
        const missing = attempts.backlog.instances[index]?.();
        if (!missing) continue;
        const { instance, toLink, toCompute } = missing;
        if (toLink.length > 0) yield () => this.sweep.link(attempts.backlog, instance, toLink);
        for (const computation of toCompute.filter(
          (candidate) => !this.tried.has(runKey(missing, candidate)),
        )) {
          yield async () => {
            attempts.record(await attempts.make(missing, computation));
          };
        }
      }
    }
  }
}

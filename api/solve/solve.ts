import type { Procedure } from '../../experiments/definition/experiment.js';
import type { Field } from '../../experiments/definition/field.js';
import type { ProcedureOverrides } from '../../experiments/definition/procedures.js';
import { resolveExperiment } from '../../experiments/definition/resolve.js';
import { bestSchedule, type BestSchedule } from '../../experiments/sweep/best-schedule.js';
import { BY_DUE_DATE, timedSchedule } from '../../experiments/sweep/timed-schedule.js';
import { summarise, type ScheduleSummary } from '../../reports/schedule.js';
import { procedureLabel, reconstructionNotes, settingText } from '../../reports/text/wording.js';
import type { NamedInstance } from '../../src/instance.js';
import { timetable } from '../../src/schedule.js';
import { withUnit } from '../../src/units.js';
import type { Control } from '../../src/util/control.js';
import { fromUnits } from '../../src/util/decimal.js';
import { InputError } from '../../src/util/errors.js';
import type { InstanceChoice } from '../options/one-instance.js';
import type { ScheduleFiles } from '../options/schedule-files.js';
import type { SearchSettings } from '../options/search.js';
import type { CalibratedModule } from './by-module.js';
import { parseSequence } from './given-order.js';
import { readOneInstance } from './one-instance.js';
import { checkScheduleFiles, writeScheduleFiles } from './schedule-files.js';

export interface SolveRequest {
  readonly path: string;
  readonly choice: InstanceChoice;
  /** The procedures and values to try, in place of the calibration's. */
  readonly overrides: ProcedureOverrides;
  /** A results folder whose best procedure and setting to use. */
  readonly from?: string;
  /** An order of the jobs to evaluate instead. Only the instance can tell whether it is one. */
  readonly sequence?: Field;
  readonly files: ScheduleFiles;
  readonly search: SearchSettings;
}

export interface SolveControl extends Control {
  /** Takes each better total tardiness of a search, with the file's unit. */
  readonly onBetter?: (tardiness: string) => void;
}

export interface Solved {
  readonly instance: NamedInstance;
  readonly summary: ScheduleSummary;
  /** Absent for an order that the user gave. */
  readonly best?: BestSchedule;
  /** What must be said wherever this result is shown. */
  readonly notes: readonly string[];
}

export function sourceText({ procedure, setting }: BestSchedule): string {
  if (setting) return `${procedureLabel(procedure)} at ${settingText(setting)}`;
  return procedure === BY_DUE_DATE ? 'due dates alone' : `${procedure}, in a search against the clock`;
}

/**
 * Schedules the instance in a file, and writes the timetable and the chart that are asked for.
 * A search that is aborted still gives its best.
 */
export async function solveFile(request: SolveRequest, control: SolveControl): Promise<Solved> {
  const { from, overrides } = request;
  const { procedures } = resolveExperiment('calibration', from === undefined ? overrides : {}, control.note);
  const read = await readOneInstance(request.path, request.choice, control);
  const { instance } = read;
  checkScheduleFiles(request.files, instance);
  const given = request.sequence && parseSequence(request.sequence, instance);
  const method =
    from === undefined
      ? procedures
      : await (await import('./from.js')).methodFrom(from, read, overrides, control);
  const best = given ? undefined : await findSchedule(instance, method, request, control);
  if (best?.procedure === BY_DUE_DATE && best.tardiness > 0) {
    control.note('The search ended with nothing better than the order of due dates. More time may help.');
  }
  const schedule = timetable(instance, given ?? best?.sequence ?? []);
  const notes = reconstructionNotes(best ? [best.procedure] : []);
  const origin = best ? `by ${sourceText(best)}` : 'in the given order';
  await writeScheduleFiles(request.files, instance, schedule, { origin, notes }, control.note);
  return { instance, summary: summarise(instance, schedule), best, notes };
}

async function findSchedule(
  instance: NamedInstance,
  method: readonly Procedure[] | CalibratedModule,
  { search: { effort, workers }, choice: { seed } }: SolveRequest,
  { note, signal, onBetter }: SolveControl,
): Promise<BestSchedule> {
  if ('procedure' in method) {
    if (effort) {
      throw new InputError(
        'A search starts from a built-in procedure, not a module. Leave out --from, or the search.',
      );
    }
    return (await import('./by-module.js')).scheduleByModule(instance, method, seed, { note, signal });
  }
  if (!effort) return bestSchedule(instance, method, { seed, workers, signal });
  return timedSchedule(instance, method, {
    ...effort,
    // The limit is that of the whole command.
    spent: process.uptime(),
    seed,
    workers,
    signal,
    onBetter: ({ tardiness }) => onBetter?.(withUnit(fromUnits(tardiness, instance.decimals), instance.unit)),
  });
}

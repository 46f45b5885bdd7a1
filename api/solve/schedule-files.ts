import { timetableCsv } from '../../reports/schedule-tables.js';
import { summarise } from '../../reports/schedule.js';
import { jobCount, machineCount, type NamedInstance } from '../../src/instance.js';
import { checkLimit } from '../../src/limits.js';
import type { ScheduledJob } from '../../src/schedule.js';
import { withUnit } from '../../src/units.js';
import { writeFile } from '../../src/util/new-files.js';
import type { ScheduleFiles } from '../options/schedule-files.js';

/** A workbook is built in memory, at some kilobytes a row. */
const MOST_WORKBOOK_ROWS = 100_000;

/** Call this before the work of scheduling, so that none is done in vain. */
export function checkScheduleFiles({ timetable }: ScheduleFiles, instance: NamedInstance): void {
  if (timetable?.format !== 'xlsx') return;
  const rows = jobCount(instance) * machineCount(instance);
  checkLimit('rows in an xlsx timetable (a CSV file takes any number)', rows, MOST_WORKBOOK_ROWS);
}

/** `origin` ends the chart's title, as in "by N_A1". */
export async function writeScheduleFiles(
  { timetable, gantt }: ScheduleFiles,
  instance: NamedInstance,
  schedule: readonly ScheduledJob[],
  { origin, notes }: { readonly origin: string; readonly notes: readonly string[] },
): Promise<void> {
  if (timetable?.format === 'csv') writeFile(timetable.path, timetableCsv(instance, schedule));
  if (timetable?.format === 'xlsx') {
    const { timetableWorkbook } = await import('../../reports/schedule-workbook.js');
    writeFile(timetable.path, await timetableWorkbook(instance, schedule));
  }
  if (!gantt) return;
  const [{ ganttFigure }, { render }] = await Promise.all([
    import('../../reports/figures/gantt.js'),
    import('../../reports/figures/render.js'),
  ]);
  const title = `${instance.name}: total tardiness ${withUnit(summarise(instance, schedule).tardiness, instance.unit)}, ${origin}`;
  writeFile(
    gantt.path,
    await render(ganttFigure(instance, schedule, { title, notes }, gantt.style), gantt.format),
  );
}

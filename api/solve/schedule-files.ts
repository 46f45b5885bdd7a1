import { timetableCsv } from '../../reports/schedule-tables.js';
import { summarise } from '../../reports/schedule.js';
import { jobCount, machineCount, type NamedInstance } from '../../src/instance.js';
import { checkLimit } from '../../src/limits.js';
import type { ScheduledJob } from '../../src/schedule.js';
import { withUnit } from '../../src/units.js';
import { writeFile } from '../../src/util/new-files.js';
import type { Note } from '../../src/util/words.js';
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
  note: Note,
): Promise<void> {
  if (timetable?.format === 'csv') writeFile(timetable.path, timetableCsv(instance, schedule));
  if (timetable?.format === 'xlsx') {
    const { timetableWorkbook } = await import('../../reports/schedule-workbook.js');
    writeFile(timetable.path, await timetableWorkbook(instance, schedule));
  }
  if (!gantt) return;
  const title = `${instance.name}: total tardiness ${withUnit(summarise(instance, schedule).tardiness, instance.unit)}, ${origin}`;
  const { withPress } = await import('../../reports/figures/render/press.js');
  await withPress(gantt.style, [gantt.format], async (press) => {
    const { ganttFigure } = await import('../../reports/figures/gantt.js');
    const figure = ganttFigure(instance, schedule, { title, notes }, press.style);
    writeFile(gantt.path, await press.render(figure, gantt.format));
    for (const each of press.notesOn([figure])) note(each);
  });
}

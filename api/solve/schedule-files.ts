import { summarise, timetableCsv } from '../../reports/schedule.js';
import type { NamedInstance } from '../../src/instance.js';
import type { ScheduledJob } from '../../src/schedule.js';
import { writeFile } from '../../src/util/new-files.js';
import type { ScheduleFiles } from '../options/schedule-files.js';

/** `origin` ends the chart's title, as in "by N_A1". */
export async function writeScheduleFiles(
  { timetable, gantt }: ScheduleFiles,
  instance: NamedInstance,
  schedule: readonly ScheduledJob[],
  { origin, notes }: { readonly origin: string; readonly notes: readonly string[] },
): Promise<void> {
  if (timetable !== undefined) writeFile(timetable, timetableCsv(instance, schedule));
  if (!gantt) return;
  const [{ ganttFigure }, { render }] = await Promise.all([
    import('../../reports/figures/gantt.js'),
    import('../../reports/figures/render.js'),
  ]);
  const title = `${instance.name}: total tardiness ${summarise(instance, schedule).tardiness}, ${origin}`;
  writeFile(
    gantt.path,
    await render(ganttFigure(instance, schedule, { title, notes }, gantt.style), gantt.format),
  );
}

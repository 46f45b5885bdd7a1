import { existsSync, realpathSync } from 'node:fs';
import { extname } from 'node:path';
import { bestSchedule, type BestSchedule } from '../../experiments/best-schedule.js';
import { resolveExperiment } from '../../experiments/definition/resolve.js';
import { FIGURE_FORMATS, POINTS_PER_UNIT } from '../../reports/figures/style.js';
import { printable } from '../../reports/markup.js';
import { type ScheduleSummary, summarise, timetableCsv } from '../../reports/schedule.js';
import { isReconstruction, procedureLabel, reconstructionNotes, settingText } from '../../reports/wording.js';
import { jobCount, machineCount, type NamedInstance } from '../../src/instance.js';
import { item } from '../../src/lists.js';
import { timetable } from '../../src/schedule.js';
import { counted, grouped, listed } from '../../src/words.js';
import { PARAMETER_FLAGS } from '../flags.js';
import type { Given } from '../given.js';
import { writeFile } from '../new-files.js';
import { parseSequence, readOneInstance } from '../one-instance.js';
import { answer, note } from '../output.js';
import { parameterOverrides } from '../overrides.js';
import { figureStyle } from '../style.js';

/** A page's width, since a schedule is long. */
const GANTT_WIDTH = 180 * POINTS_PER_UNIT.mm;

export default async function solve(given: Given): Promise<number> {
  given.exclusive('sequence', ['procedure', ...Object.keys(PARAMETER_FLAGS)]);
  const path = item(given.operands, 0);
  const [timetablePath, ganttPath] = ['timetable', 'gantt'].map((flag) => outputPath(given, flag, path));
  const format = FIGURE_FORMATS.find((name) => `.${name}` === extname(ganttPath ?? '').toLowerCase());
  if (!format) given.field('gantt')?.fail('Name a file that ends in .svg, .png or .pdf.');
  const style = figureStyle(given, GANTT_WIDTH);
  const { procedures } = resolveExperiment(
    'calibration',
    { procedures: given.field('procedure'), parameters: parameterOverrides(given) },
    note,
  );

  const instance = await readOneInstance(path, given);
  const ownOrder = given.field('sequence');
  const best = ownOrder ? undefined : bestSchedule(instance, procedures);
  const schedule = timetable(instance, ownOrder ? parseSequence(ownOrder, instance) : (best?.sequence ?? []));
  const summary = summarise(instance, schedule);
  const notes = reconstructionNotes(best ? [best.procedure] : []);

  if (timetablePath !== undefined) writeFile(timetablePath, timetableCsv(instance, schedule));
  if (ganttPath !== undefined && format) {
    const [{ ganttFigure }, { render }] = await Promise.all([
      import('../../reports/figures/gantt.js'),
      import('../../reports/figures/render.js'),
    ]);
    const title = `${instance.name}: total tardiness ${summary.tardiness}, ${best ? `by ${sourceText(best)}` : 'in the given order'}`;
    writeFile(ganttPath, await render(ganttFigure(instance, schedule, { title, notes }, style), format));
  }

  if (given.has('cost-only')) {
    notes.forEach(note);
    answer(given, summary.tardiness, String(summary.tardiness));
  } else {
    const source = {
      procedure: best?.procedure ?? null,
      parameters: best?.setting ?? null,
      reconstruction: isReconstruction(best?.procedure ?? ''),
    };
    answer(
      given,
      { instance: instance.name, ...summary, ...source },
      [...summaryLines(instance, summary, best), ...notes].map(printable).join('\n'),
    );
  }
  return 0;
}

function outputPath(given: Given, flag: string, input: string): string | undefined {
  const path = given.text(flag);
  if (
    path !== undefined &&
    [path, input].every((each) => existsSync(each)) &&
    realpathSync(path) === realpathSync(input)
  ) {
    given.field(flag)?.fail('This would overwrite the instance file.');
  }
  return path;
}

const sourceText = ({ procedure, setting }: BestSchedule) =>
  `${procedureLabel(procedure)} at ${settingText(setting)}`;

function summaryLines(
  instance: NamedInstance,
  { sequence, tardiness, lateJobs, makespan }: ScheduleSummary,
  best?: BestSchedule,
): string[] {
  return [
    `${instance.name}: ${counted(jobCount(instance), 'job')}, ${counted(machineCount(instance), 'machine')}`,
    ...(best
      ? [
          `Found by:         ${sourceText(best)}${best.settings > 1 ? `, the best of ${grouped(best.settings)} settings` : ''}`,
        ]
      : []),
    `Sequence:         ${sequence.join(', ')}`,
    `Total tardiness:  ${tardiness}`,
    `Late jobs:        ${grouped(lateJobs.length)}${lateJobs.length > 0 ? ` (${listed(lateJobs, 12)})` : ''}`,
    `Makespan:         ${makespan}`,
  ];
}

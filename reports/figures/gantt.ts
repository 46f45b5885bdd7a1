import * as Plot from '@observablehq/plot';
import { jobName, machineCount, machineName, type NamedInstance } from '../../src/instance.js';
import type { ScheduledJob } from '../../src/schedule.js';
import { fromUnits } from '../../src/util/decimal.js';
import { greatest, indices, item } from '../../src/util/lists.js';
import { PLAIN_AXIS } from './axis.js';
import { timeAxis } from './gantt-axis.js';
import { box, type Line, type Point } from './geometry.js';
import { areas, FRAME, lines } from './marks.js';
import { Sheet, shortened, textWidth, type Figure } from './sheet.js';
import { COLOURS, type FigureStyle } from './style.js';

const SHADES = ['#9fd0ef', '#d6ebf8'];
const BLOCKED = '#555555';

const work = (rings: Line[], fill: string | undefined) =>
  areas(rings, { fill, stroke: COLOURS.ink, strokeWidth: 0.3 });
const lateness = (spans: Line[], strokeWidth = 1.6) =>
  lines(spans, { stroke: COLOURS.vermilion, strokeWidth });
const dueMark = (points: Point[], r = 2.4) => Plot.dot(points, { symbol: 'diamond', r, fill: COLOURS.ink });

/** Above, a row per machine. Below, on the same time axis, a row per job with its due date. */
export function ganttFigure(
  instance: NamedInstance,
  schedule: readonly ScheduledJob[],
  { title, notes }: { title: string; notes: readonly string[] },
  style: FigureStyle,
): Figure {
  const sheet = new Sheet(style, title);
  const own = (time: number) => fromUnits(time, instance.decimals);
  const machines = indices(machineCount(instance)).map((machine) =>
    shortened(machineName(instance, machine), sheet.width / 5),
  );
  const jobs = schedule.map(({ job }) => shortened(jobName(instance, job), sheet.width / 5));
  // A date at either end of the axis reaches beyond it.
  const overhang = instance.start === undefined ? 14 : 28;
  const left = Math.max(overhang, greatest([...machines, ...jobs].map(textWidth)) + 8);
  const width = sheet.width - left - overhang;
  const makespan = greatest(schedule.map(({ completion }) => completion));
  // A far due date would squeeze the schedule, so it is drawn at the edge.
  const horizon = own(Math.max(1, makespan, Math.min(1.3 * makespan, greatest(instance.dueDates)))) * 1.01;

  const { label, depth, ...timeTicks } = timeAxis(instance, horizon, width);

  const drawRows = (labels: readonly string[], rowHeight: number, marks: Plot.Markish[]) => {
    const height = labels.length * rowHeight;
    const ticks = indices(labels.length).filter((row) => row % Math.ceil(10 / rowHeight) === 0);
    sheet.plot(left, sheet.top + 4, {
      width,
      height,
      margin: 0,
      x: { domain: [0, horizon], ...timeTicks, ...PLAIN_AXIS },
      y: {
        domain: [labels.length - 0.5, -0.5],
        ticks,
        tickFormat: (row: number) => item(labels, row),
        ...PLAIN_AXIS,
      },
      marks: [Plot.gridX({ ticks: timeTicks.ticks }), ...marks, FRAME],
    });
    sheet.top += height + depth;
  };

  const stays = schedule.flatMap(({ operations }, position) =>
    operations.map(({ start, end, departure }, machine) => ({
      position,
      machine,
      start: own(start),
      end: own(end),
      departure: own(departure),
    })),
  );
  const bar = (from: number, to: number, row: number, reach: number) =>
    to > from ? [box(from, row - reach, to, row + reach)] : [];
  const labelled = stays.filter(
    ({ start, end, position }) =>
      ((end - start) / horizon) * width > 0.8 * textWidth(item(jobs, position)) + 1,
  );
  drawRows(machines, Math.max(4, Math.min(20, 420 / machines.length)), [
    SHADES.map((shade, parity) =>
      work(
        stays.flatMap(({ start, end, machine, position }) =>
          position % 2 === parity ? bar(start, end, machine, 0.38) : [],
        ),
        shade,
      ),
    ),
    areas(
      stays.flatMap(({ end, departure, machine }) => bar(end, departure, machine, 0.18)),
      { fill: BLOCKED },
    ),
    Plot.text(
      labelled.map(({ start, end, machine }) => [(start + end) / 2, machine]),
      { text: labelled.map(({ position }) => item(jobs, position)), fontSize: 8 },
    ),
  ]);

  const rowHeight = Math.min(11, 660 / jobs.length);
  const dueAt = (job: number) => Math.max(0, Math.min(horizon, own(item(instance.dueDates, job))));
  drawRows(jobs, rowHeight, [
    work(
      schedule.flatMap(({ operations, completion }, row) =>
        bar(own(item(operations, 0).start), own(completion), row, 0.36),
      ),
      SHADES[0],
    ),
    lateness(
      schedule.flatMap(({ job, completion, tardiness }, row): Line[] =>
        tardiness > 0
          ? [
              [
                [dueAt(job), row],
                [own(completion), row],
              ],
            ]
          : [],
      ),
      Math.min(1.6, rowHeight / 3),
    ),
    dueMark(
      schedule.map(({ job }, row) => [dueAt(job), row]),
      Math.max(0.8, Math.min(2.4, rowHeight / 3)),
    ),
  ]);
  sheet.text(label, left + width / 2, sheet.top + 8);
  sheet.top += 10;

  sheet.legend([
    { label: 'processing, or in the line', marks: [work([box(-7, -4, 7, 4)], SHADES[0])] },
    { label: 'blocked', marks: [areas([box(-7, -2, 7, 2)], { fill: BLOCKED })] },
    { label: 'due date', marks: [dueMark([[0, 0]])] },
    {
      label: 'tardiness',
      marks: [
        lateness([
          [
            [-7, 0],
            [7, 0],
          ],
        ]),
      ],
    },
  ]);
  const isCut = instance.dueDates.some((due) => due < 0 || own(due) > horizon);
  return sheet.finish([...(isCut ? ['Due dates outside the chart are drawn at its edge.'] : []), ...notes]);
}

import type { Interval } from '../../src/statistics/interval.js';
import { item, sum } from '../../src/util/lists.js';
import { formatCount } from '../../src/util/words.js';
import type { Analysis } from '../analysis/analyse.js';
import type { Answers } from '../analysis/result.js';
import { ranksOf, type Surface } from '../analysis/surface.js';
import type { FigureStyle } from '../figures/style.js';
import { packer, type ExplorerData, type PackedSurface } from './explorer-data.js';
import { script } from './frame.js';
import { command, figurePart, note } from './parts.js';

/** Each takes some 60 bytes of the page. */
const MOST_CELLS = 200_000;

const UNSCRIPTED =
  'With scripts on, you can choose the procedure, the group and the axes here, and pick a cell.';

/** The explorer's frame, its data and its script. */
export function explorerParts(analysis: Analysis, style: FigureStyle): string[] {
  const { slices, report } = analysis;
  const settings = sum(slices.map(({ overall }) => overall.surface.means.length));
  if (settings === 0) return [];
  const tooMany = (what: string, file: string) =>
    note(
      `${what} are more than this page can hold (${formatCount(MOST_CELLS)}). tables/${file}.csv has each one.`,
    );
  if (settings > MOST_CELLS) return [tooMany('The settings', 'surfaces')];
  const hasRoom = settings * (1 + report.groups.length) <= MOST_CELLS;
  const data = explorerData(analysis, style, hasRoom);
  return [
    `<p class="note unscripted">${UNSCRIPTED}</p>`,
    '<div id="explorer" class="scripted"><div id="controls"></div>',
    figurePart({ name: 'surface', svg: '', caption: '' }, new Map()),
    '<div id="picked"><div aria-live="polite"><h3></h3><dl></dl></div>',
    `<div id="rerun">${note("To run this setting alone on all instances, from this report's folder:")}${command('')}</div>`,
    `<p class="note">Click a cell, or move with the arrow keys while the figure has the focus. Home goes to the optimum.</p>`,
    report.groups.length === 0
      ? note('To choose a group of instances too, make the report with --by jobs, machines or scenario.')
      : '',
    hasRoom ? '' : tooMany("The groups' cells", 'group-surfaces'),
    '</div></div>',
    `<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`,
    script('explorer'),
  ];
}

export function explorerData(
  { report, slices, dataset }: Analysis,
  style: FigureStyle,
  withGroups: boolean,
): ExplorerData {
  const scopes = [{ ...report, label: 'all instances' }, ...(withGroups ? report.groups : [])];
  const procedures = slices.map(({ overall, perGroup }) => {
    const { name, isOurs, varied, settings, holes } = overall.surface.procedure;
    const pack = packer(varied);
    return {
      name,
      isOurs,
      varied,
      settings: settings.map(pack),
      holes: holes.map(pack),
      axes: [overall.x, overall.y].flatMap((axis) => axis?.name ?? []),
      surfaces: scopes.map((scope, at) => packSurface(item([overall, ...perGroup], at).surface, scope)),
    };
  });
  return {
    style,
    scopes: scopes.map(({ label, instances }) => ({ label, instances })),
    procedures,
    first: Math.max(
      0,
      procedures.findIndex(({ name }) => name === report.recommendation?.procedure),
    ),
    isRunnable: !dataset.experiment.imported,
  };
}

/** More digits than anything shows, so that no cell changes its colour. */
const short = (value: number) => Number(value.toPrecision(9));
const shortInterval = (interval: Interval | null): Interval | null =>
  interval && [short(interval[0]), short(interval[1])];

function packSurface(
  { procedure, means, totalCosts, intervals, ...rest }: Surface,
  { optima }: Answers,
): PackedSurface {
  return {
    ...rest,
    means: Array.from(means, short),
    totalCosts: [...totalCosts],
    intervals: intervals.map(shortInterval),
    ranks: ranksOf(means),
    intervalOfBest: optima.find((optimum) => optimum.procedure === procedure.name)?.interval ?? null,
  };
}

import * as Plot from '@observablehq/plot';
import { greatest } from '../../src/util/lists.js';
import { formatCount } from '../../src/util/words.js';
import { PLAIN_AXIS } from '../figures/axis.js';
import { FRAME } from '../figures/marks.js';
import { Sheet, shortened, textWidth, type Figure, type NamedFigure } from '../figures/sheet.js';
import { COLOURS, type FigureStyle } from '../figures/style.js';
import { parameterLabel } from '../text/wording.js';
import type { TuningAnalysis } from './read.js';
import type { Tuning } from './result.js';
import { survivorsFigure } from './survivors.js';
import { stepText } from './tables.js';

export function tuningFigures(analysis: TuningAnalysis, style: FigureStyle): NamedFigure[] {
  const { tuning } = analysis.report;
  const figures = {
    progress: progressFigure(tuning, style),
    survivors: survivorsFigure(analysis, style),
    importance: importanceFigure(tuning, style),
    ablation: ablationFigure(tuning, style),
  };
  return Object.entries(figures).flatMap(([name, figure]) => (figure ? [{ ...figure, name }] : []));
}

function progressFigure({ progress, spent }: Tuning, style: FigureStyle): Figure | undefined {
  if (progress.length === 0) return undefined;
  const sheet = new Sheet(style, 'The best setting so far, against the runs spent');
  const points = progress.map(({ runs, excess }) => [runs, 100 * excess]);
  const height = 0.55 * Math.min(sheet.width, 400);
  sheet.plot(0, sheet.top, {
    width: sheet.width,
    height,
    marginLeft: 42,
    marginRight: 16,
    marginTop: 6,
    marginBottom: 16,
    x: { domain: [0, spent.race], ticks: 5, tickFormat: formatCount, ...PLAIN_AXIS },
    y: { zero: true, nice: true, inset: 4, ticks: 5, ...PLAIN_AXIS },
    marks: [
      Plot.gridY({ strokeOpacity: 0.12, ticks: 5 }),
      FRAME,
      Plot.line([...points, [spent.race, 0]], { curve: 'step-after', stroke: COLOURS.blue, strokeWidth: 1 }),
      Plot.dot(points, { r: 1.6, fill: COLOURS.blue }),
    ],
  });
  sheet.uprightText('cost above the winner (%)', 10, sheet.top + height / 2 - 5);
  sheet.text('runs spent', sheet.width / 2 + 13, (sheet.top += height + 10));
  sheet.top += 4;
  return sheet.finish(
    ["Each dot is a new leader, at the final model's estimate."],
    "The line is the leading setting's cost on the training instances, against that of the final winner.",
  );
}

function importanceFigure({ importance }: Tuning, style: FigureStyle): Figure | undefined {
  const bars = importance.map(({ parameter, share, matters }) => ({
    label: parameterLabel(parameter),
    value: 100 * share,
    isShown: matters,
  }));
  const note = 'Hollow: the runs show no effect.';
  const guide =
    "Each bar is a parameter's share of the variation in cost, by a Gaussian process fitted to the runs.";
  return barFigure(new Sheet(style, 'Which parameters matter'), bars, {
    axisLabel: 'share of the variation (%)',
    note,
    guide,
  });
}

function ablationFigure({ ablation }: Tuning, style: FigureStyle): Figure | undefined {
  const bars = (ablation?.settings ?? []).flatMap((step) => {
    const { share, interval, verdict } = step.fromPrevious ?? {};
    if (typeof share !== 'number') return [];
    const span = interval?.map((end) => 100 * end);
    return [{ label: stepText(step), value: 100 * share, span, isShown: verdict !== 'unclear' }];
  });
  const note = 'Each step keeps those above it. Lines: 95% intervals. Hollow: no difference is shown.';
  return barFigure(new Sheet(style, 'From your default to the winner'), bars, {
    axisLabel: 'change in total cost (%)',
    note,
    guide: 'Each bar is the effect of changing one more parameter, measured on the same instances and seeds.',
  });
}

interface Bar {
  readonly label: string;
  readonly value: number;
  readonly span?: readonly number[];
  readonly isShown: boolean;
}

const MOST_BARS = 30;

function barFigure(
  sheet: Sheet,
  all: readonly Bar[],
  { axisLabel, note, guide }: Record<'axisLabel' | 'note' | 'guide', string>,
): Figure | undefined {
  if (all.length === 0) return undefined;
  const bars = all
    .slice(0, MOST_BARS)
    .map((bar, row) => ({ ...bar, row, label: shortened(bar.label, sheet.width / 2) }));
  const marginLeft = greatest(bars.map(({ label }) => textWidth(label))) + 8;
  const height = 13 * bars.length + 22;
  sheet.plot(0, sheet.top, {
    width: sheet.width,
    height,
    marginLeft,
    marginRight: 10,
    marginTop: 2,
    marginBottom: 16,
    x: { zero: true, nice: true, ticks: 4, ...PLAIN_AXIS },
    y: { type: 'band', padding: 0.3, tickFormat: (row: number) => bars[row]?.label ?? '', ...PLAIN_AXIS },
    marks: [
      Plot.gridX({ strokeOpacity: 0.12, ticks: 4 }),
      Plot.barX(bars, {
        x: 'value',
        y: 'row',
        stroke: COLOURS.blue,
        strokeWidth: 0.8,
        fill: ({ isShown }: Bar) => (isShown ? COLOURS.blue : 'white'),
      }),
      Plot.ruleY(bars, {
        y: 'row',
        x1: ({ span }: Bar) => span?.[0],
        x2: ({ span }: Bar) => span?.[1],
        strokeWidth: 0.8,
      }),
      Plot.ruleX([0], { strokeWidth: 0.6 }),
      FRAME,
    ],
  });
  sheet.text(axisLabel, (sheet.width + marginLeft - 10) / 2, (sheet.top += height + 10));
  sheet.top += 4;
  return sheet.finish(
    [note, ...(all.length > bars.length ? [`The first ${bars.length} of ${all.length}.`] : [])],
    guide,
  );
}

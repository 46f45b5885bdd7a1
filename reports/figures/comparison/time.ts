import * as Plot from '@observablehq/plot';
import { greatest, groupBy, least } from '../../../src/util/lists.js';
import type { TradeOff } from '../../analysis/result.js';
import { procedureLabel } from '../../text/wording.js';
import { PLAIN_AXIS, tickText } from '../axis.js';
import type { Point } from '../geometry.js';
import { FRAME } from '../marks.js';
import { drawPanels } from '../panels.js';
import { Sheet, type Figure } from '../sheet.js';
import { COLOURS, type FigureStyle } from '../style.js';
import { domainOf } from '../surface/profile.js';
import { MOST_SERIES, seriesLegend, seriesMarks } from './series.js';

const untimedMark = (levels: number[]) =>
  Plot.ruleY(levels, { stroke: COLOURS.ink, strokeWidth: 0.6, strokeDasharray: '3,2' });

/** Quality against time. The best of the procedures that store no time is a level to compare with. */
export function timeFigure(
  tradeOffs: readonly TradeOff[],
  style: FigureStyle,
  notes: readonly string[],
): Figure {
  const isRelative = tradeOffs.every(({ excess }) => excess !== null);
  const quality = ({ excess, meanCost }: TradeOff) => (isRelative ? 100 * (excess ?? 0) : meanCost);
  const byQuality = tradeOffs.toSorted((a, b) => a.meanCost - b.meanCost);
  const untimed = byQuality.filter(({ seconds }) => seconds === null).slice(0, 1);
  const fronts = [
    ...groupBy(
      byQuality.filter(({ seconds }) => seconds !== null),
      ({ procedure }) => procedure,
    ),
  ];
  const shown = fronts.slice(0, MOST_SERIES);
  const times = shown.flatMap(([, front]) => front.map(({ seconds }) => seconds ?? 0));
  const isLog = least(times) > 0 && greatest(times) >= 16 * least(times);
  const place = (seconds: number) => (isLog ? Math.log10(seconds) : seconds);
  const around = (values: number[]) => domainOf(values.map((value) => ({ mean: value, interval: null })));
  const xDomain = around(times.map(place));
  const xTicks = isLog
    ? { ticks: powersWithin(xDomain), tickFormat: (power: number) => tickText(10 ** power) }
    : { ticks: 4, tickFormat: tickText };

  const sheet = new Sheet(style, 'Quality against time');
  const xLabel = `mean seconds a run${isLog ? ' (log scale)' : ''}`;
  const yLabel = isRelative ? 'total cost above the least (%)' : 'mean cost';
  drawPanels(sheet, { count: 1, left: 44, right: 12, aspect: 0.62, xLabel, yLabel }, () => ({
    heading: '',
    x: { domain: xDomain, ...xTicks, ...PLAIN_AXIS },
    y: {
      domain: around([...untimed, ...shown.flatMap(([, front]) => front)].map(quality)),
      ticks: 4,
      tickFormat: tickText,
      ...PLAIN_AXIS,
    },
    marks: [
      Plot.gridY({ strokeOpacity: 0.12, ticks: 4 }),
      FRAME,
      untimedMark(untimed.map(quality)),
      shown.map(([, front], series) =>
        seriesMarks(
          series,
          front.map((each): Point => [place(each.seconds ?? 0), quality(each)]),
        ),
      ),
    ],
  }));
  sheet.legend([
    ...seriesLegend(shown.map(([name]) => procedureLabel(name))),
    ...untimed.map(({ procedure }) => ({
      label: `${procedureLabel(procedure)}, the best without a time`,
      marks: [untimedMark([0])],
    })),
  ]);
  return sheet.finish(
    [
      ...(shown.some(([, front]) => front.length > 1)
        ? ['A line joins the settings that no quicker setting of the procedure beats.']
        : []),
      ...(shown.length < fronts.length ? [`The best ${shown.length} of ${fronts.length} are shown.`] : []),
      ...notes,
    ],
    'Each point is a setting. Lower is better, and further left is quicker.',
  );
}

/** Up to six logarithms of round times: powers of ten, with their triples where the range is short. */
function powersWithin([low, high]: [number, number]): number[] {
  const stride = Math.ceil((high - low) / 5);
  const ticks = [];
  for (let power = Math.floor(low); power <= high; power += stride) {
    ticks.push(power, ...(high - low < 3 ? [power + Math.log10(3)] : []));
  }
  return ticks.filter((tick) => tick >= low && tick <= high);
}

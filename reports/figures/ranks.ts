import * as Plot from '@observablehq/plot';
import { greatest, indices, item, least } from '../../src/util/lists.js';
import type { Comparison, Standing } from '../analysis/result.js';
import { isToldFromBest } from '../findings.js';
import { friedmanText } from '../tables/comparisons.js';
import { procedureLabel, RECONSTRUCTION_NOTE, winnersText } from '../text/wording.js';
import { PLAIN_AXIS } from './axis.js';
import type { Point } from './geometry.js';
import { FRAME, LEGEND, optimumMark } from './marks.js';
import { domainOf, dots, PROFILE_LEGEND, whiskers } from './profile.js';
import { Sheet, shortened, textWidth, type Figure } from './sheet.js';
import type { FigureStyle } from './style.js';

const ROW = 14;
const GAP = 12;

/** The contenders in the table's order, by mean RDI, with their mean ranks beside. */
export function ranksFigure(subject: string, comparison: Comparison, style: FigureStyle): Figure {
  const { ranking, winners, pairs } = comparison;
  const sheet = new Sheet(
    style,
    `${subject}: ${winnersText(winners)} ${winners.length > 1 ? 'share' : 'has'} the least mean RDI`,
  );
  const labels = ranking.map(({ name }) => shortened(procedureLabel(name), sheet.width / 3));
  const left = greatest(labels.map(textWidth)) + 8;
  const [width, height] = [(sheet.width - left - GAP - 8) / 2, ROW * ranking.length];
  const top = sheet.top + 5;

  const drawPanel = (
    place: number,
    label: string,
    domain: number[],
    value: (standing: Standing) => number,
    spans: Plot.Markish,
  ) => {
    const pointsWhere = (test: (standing: Standing) => boolean) =>
      ranking.flatMap((standing, row): Point[] => (test(standing) ? [[value(standing), row]] : []));
    const rows = {
      domain: [ranking.length - 0.5, -0.5],
      ticks: indices(ranking.length),
      tickFormat: (row: number) => item(labels, row),
    };
    const x = left + place * (width + GAP);
    sheet.plot(x, top, {
      width,
      height,
      margin: 0,
      x: { domain, ticks: Math.max(3, Math.floor(width / 35)), ...PLAIN_AXIS },
      y: place === 0 ? { ...rows, ...PLAIN_AXIS } : { domain: rows.domain, axis: null },
      marks: [
        Plot.ruleY(rows.ticks, { strokeOpacity: 0.12 }),
        FRAME,
        spans,
        [true, false].map((isWorse) =>
          dots(
            pointsWhere((standing) => isToldFromBest(standing) === isWorse),
            isWorse,
            2.4,
          ),
        ),
        optimumMark(pointsWhere(({ name }) => winners.includes(name))),
      ],
    });
    sheet.text(label, x + width / 2, top + height + 25);
  };
  const intervals = ranking.flatMap(({ interval }, row) =>
    interval ? [interval.map((end): Point => [end, row])] : [],
  );
  const meanRanks = ranking.map(({ meanRank }) => meanRank);
  drawPanel(0, 'mean RDI', domainOf(ranking), ({ meanRdi }) => meanRdi, whiskers(intervals));
  drawPanel(
    1,
    'mean rank',
    [least(meanRanks) - 0.25, greatest(meanRanks) + 0.25],
    ({ meanRank }) => meanRank,
    null,
  );
  sheet.top = top + height + 29;

  const tested = [
    { ...PROFILE_LEGEND.asGood, label: 'cannot be told from it' },
    { ...PROFILE_LEGEND.worse, label: 'differs (Holm, 5%)' },
  ];
  sheet.legend([{ ...LEGEND.optimum, label: 'best' }, ...(pairs.length > 0 ? tested : [])]);
  const statistics = pairs.length > 0 ? [`Bars are 95% intervals; ${friedmanText(comparison)}.`] : [];
  return sheet.finish([
    ...statistics,
    ...(ranking.some(({ reconstruction }) => reconstruction) ? [RECONSTRUCTION_NOTE] : []),
  ]);
}

import { greatest, least } from '../../../src/util/lists.js';
import type { Comparison, Standing } from '../../analysis/result.js';
import { friedmanText } from '../../tables/comparisons.js';
import { meanLabel, measureName, type Measure } from '../../text/measures.js';
import { winnersText } from '../../text/wording.js';
import type { Point } from '../geometry.js';
import { LEGEND, optimumMark } from '../marks.js';
import { Sheet, type Figure } from '../sheet.js';
import type { FigureStyle } from '../style.js';
import { domainOf, dots, PROFILE_LEGEND, whiskers } from '../surface/profile.js';
import { drawRows, leadingNote, MOST_ROWS } from './rows.js';

/** The contenders in the table's order, by their means, with their mean ranks beside. */
export function ranksFigure(
  subject: string,
  comparison: Comparison,
  measure: Measure,
  style: FigureStyle,
  notes: readonly string[],
): Figure {
  const { winners, pairs } = comparison;
  const ranking = comparison.ranking.slice(0, MOST_ROWS);
  const verb = winners.length > 1 ? 'share' : 'has';
  const sheet = new Sheet(
    style,
    `${subject}: ${winnersText(winners)} ${verb} the least mean ${measureName(measure)}`,
  );

  const marksAt = (value: (standing: Standing) => number) => {
    const pointsWhere = (test: (standing: Standing) => boolean) =>
      ranking.flatMap((standing, row): Point[] => (test(standing) ? [[value(standing), row]] : []));
    return [
      [true, false].map((isBehind) =>
        dots(
          pointsWhere(({ againstBest }) => (againstBest === 'behind') === isBehind),
          isBehind,
          2.4,
        ),
      ),
      optimumMark(pointsWhere(({ name }) => winners.includes(name))),
    ];
  };
  const intervals = ranking.flatMap(({ interval }, row) =>
    interval ? [interval.map((end): Point => [end, row])] : [],
  );
  const meanRanks = ranking.map(({ meanRank }) => meanRank);
  drawRows(
    sheet,
    ranking.map(({ name }) => name),
    [
      {
        label: meanLabel(measure),
        domain: domainOf(ranking),
        marks: [whiskers(intervals), marksAt(({ mean }) => mean)],
      },
      {
        label: 'mean rank',
        domain: [least(meanRanks) - 0.25, greatest(meanRanks) + 0.25],
        marks: marksAt(({ meanRank }) => meanRank),
      },
    ],
  );

  const tested = [
    { ...PROFILE_LEGEND.mayBeBest, label: 'not shown to be behind' },
    { ...PROFILE_LEGEND.worse, label: 'behind (5%)' },
  ];
  sheet.legend([{ ...LEGEND.optimum, label: 'least mean' }, ...(pairs.length > 0 ? tested : [])]);
  const ahead = ranking.filter(({ againstBest }) => againstBest === 'ahead').map(({ name }) => name);
  return sheet.finish(
    [
      ...(ahead.length > 0 ? [`The signed-rank test puts ${winnersText(ahead)} ahead of it.`] : []),
      ...(pairs.length > 0 ? [`Bars are 95% intervals; ${friedmanText(comparison)}.`] : []),
      ...leadingNote(comparison.ranking.length),
      ...notes,
    ],
    'Each is at its best setting. A rank of 1 is the least cost on an instance, and lower is better in both panels.',
  );
}

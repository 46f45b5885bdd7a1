import { column, columnMeans, columnSums, firstLeast } from '../../src/statistics/matrix.js';
import { item } from '../../src/util/lists.js';
import type { Dataset } from './data/dataset.js';
import { magnitude } from './optimum.js';
import type { TradeOff } from './result.js';

/** The settings of each procedure that are worth their time, on one scale for all. Empty where none is timed. */
export function tradeOffs({ procedures, costs }: Dataset): TradeOff[] {
  if (!procedures.some(({ seconds, settings }) => seconds && settings.length > 0)) return [];
  const totals = columnSums(costs);
  const cheapest = firstLeast(totals);
  const unit = magnitude(column(costs, cheapest));
  return procedures.flatMap(({ name, settings, seconds, costs: own }) => {
    const [ownTotals, times] = [columnSums(own), seconds && columnMeans(seconds)];
    const all = settings.map((parameters, at) => ({
      procedure: name,
      parameters,
      seconds: times && item(times, at),
      meanCost: item(ownTotals, at) / own.length,
      excess: unit > 0 ? (item(ownTotals, at) - item(totals, cheapest)) / unit : null,
    }));
    // From the quickest on, keep those that cost less than every quicker one.
    let record = Infinity;
    return all
      .sort((a, b) => (a.seconds ?? 0) - (b.seconds ?? 0) || a.meanCost - b.meanCost)
      .filter(({ meanCost }) => meanCost < record && (record = meanCost) < Infinity);
  });
}

import type { AblationStep, Check, TuningRecord } from '../../db/tuning-record.js';
import type { Setting } from '../../src/setting.js';
import { indices, item, sum } from '../../src/util/lists.js';
import { changeBetween } from './change.js';
import type { AblatedSetting, MeasuredSetting, TestedSetting, Trial } from './result.js';

/** By setting and then by instance. Null for a failure. */
export type CheckCosts = readonly (readonly (number | null)[])[];

export function testTrial(
  { initial, conclusions }: TuningRecord,
  check: Check,
  costs: CheckCosts,
): Trial<TestedSetting> {
  const { rows, change, ...counts } = measured(check, costs);
  const placeIn = (settings: readonly Setting[], setting: Setting) =>
    1 + settings.findIndex((other) => JSON.stringify(other) === JSON.stringify(setting));
  const labelOf = (setting: Setting) => {
    const [survivor, own] = [placeIn(conclusions?.survivors ?? [], setting), placeIn(initial, setting)];
    const labels = [
      survivor === 1 && 'winner',
      survivor > 1 && `survivor ${survivor}`,
      own > 0 && `initial ${own}`,
    ];
    return labels.filter(Boolean).join(', ');
  };
  return {
    ...counts,
    settings: rows.map((row, index) => ({
      label: labelOf(row.parameters),
      ...row,
      toWinner: index === 0 ? null : change(index, 0),
    })),
  };
}

export function ablationTrial(
  path: readonly AblationStep[],
  check: Check,
  costs: CheckCosts,
): Trial<AblatedSetting> {
  const { rows, change, ...counts } = measured(check, costs);
  return {
    ...counts,
    settings: rows.map((row, index) => ({
      changed: path[index - 1]?.changed ?? [],
      ...row,
      fromPrevious: index === 0 ? null : change(index - 1, index),
    })),
  };
}

/** Every mean is over the same instances, so a setting that failed on one of them has none. */
function measured({ settings, instances }: Check, costs: CheckCosts) {
  const kept = indices(instances.length).filter((index) => costs.some((row) => row[index] !== null));
  const done = costs.map((row) => kept.flatMap((index) => row[index] ?? []));
  const isWhole = (index: number) => kept.length > 0 && item(done, index).length === kept.length;
  return {
    instances: kept.length,
    setAside: settings.length === 0 ? 0 : instances.length - kept.length,
    rows: settings.map((parameters, index): MeasuredSetting => ({
      parameters,
      meanCost: isWhole(index) ? sum(item(done, index).map((cost) => cost / kept.length)) : null,
      failedInstances: kept.length - item(done, index).length,
    })),
    change: (from: number, to: number) =>
      isWhole(from) && isWhole(to)
        ? changeBetween(item(done, from), item(done, to), settings.length - 1)
        : null,
  };
}

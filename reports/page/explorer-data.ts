// What the explorer in the browser is given. Both sides use this file.

import type { Setting } from '../../src/setting.js';
import type { Interval } from '../../src/statistics/interval.js';
import { item } from '../../src/util/lists.js';
import { valueIn, type Grid, type GridParameter } from '../analysis/grid.js';
import type { Surface } from '../analysis/surface.js';
import type { FigureStyle } from '../figures/style.js';

/** A setting as the place of each varied parameter's value, or −1 where that is inactive. */
export type Places = readonly number[];

export interface PackedSurface extends Omit<Surface, 'procedure' | 'means' | 'totalCosts'> {
  readonly means: readonly number[];
  readonly totalCosts: readonly number[];
  readonly ranks: readonly number[];
  /** Allows for the optimum's having been picked, as the tables do. */
  readonly intervalOfBest: Interval | null;
}

export interface PackedProcedure extends Omit<Grid, 'settings' | 'holes'> {
  readonly settings: readonly Places[];
  readonly holes: readonly Places[];
  /** The names of the axes to begin with. */
  readonly axes: readonly string[];
  /** One for each scope. */
  readonly surfaces: readonly PackedSurface[];
}

export interface ExplorerData {
  readonly style: FigureStyle;
  /** All instances, and then each group. */
  readonly scopes: readonly { readonly label: string; readonly instances: number }[];
  readonly procedures: readonly PackedProcedure[];
  /** The procedure to begin with. */
  readonly first: number;
  /** Imported runs have no command that would repeat them. */
  readonly isRunnable: boolean;
}

export function packer(varied: readonly GridParameter[]): (setting: Setting) => Places {
  const places = varied.map(
    ({ values }) => new Map<unknown, number>(values.map((value, place) => [value, place])),
  );
  return (setting) => varied.map(({ name }, at) => item(places, at).get(valueIn(setting, name)) ?? -1);
}

export function unpackGrid({ name, isOurs, varied, settings, holes }: PackedProcedure): Grid {
  const unpack = (places: Places) =>
    Object.fromEntries(
      varied.flatMap((parameter, at) => {
        const value = parameter.values[item(places, at)];
        return value === undefined ? [] : [[parameter.name, value]];
      }),
    );
  return { name, isOurs, varied, settings: settings.map(unpack), holes: holes.map(unpack) };
}

export function unpackSurface(packed: PackedSurface, procedure: Grid): Surface {
  return {
    ...packed,
    procedure,
    means: Float64Array.from(packed.means),
    totalCosts: Float64Array.from(packed.totalCosts),
  };
}

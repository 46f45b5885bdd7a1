// What the explorer shows, and how each choice changes that.

import type { ParameterValue, Setting } from '../../../src/setting.js';
import { item } from '../../../src/util/lists.js';
import { agrees, valueIn, type GridParameter } from '../../analysis/grid.js';
import { optimalSetting, sliceThrough, type Slice } from '../../analysis/slice.js';
import type { Surface } from '../../analysis/surface.js';

export interface View {
  readonly surface: Surface;
  /** The picked cell, which need not have a result. It also gives the values that are held. */
  readonly picked: Setting;
  /** As the reader chose them. A parameter that is inactive in the picked setting gives way to another. */
  readonly axes: readonly string[];
}

/** Those that can be an axis or be held. */
export function choosable({ surface, picked }: View): GridParameter[] {
  return surface.procedure.varied.filter(
    ({ name, values }) => values.length > 1 && Object.hasOwn(picked, name),
  );
}

export function sliceFor(view: View): Slice {
  const parameters = choosable(view);
  const named = view.axes.flatMap((axis) => parameters.filter(({ name }) => name === axis));
  const axes = [...named, ...parameters.filter((each) => !named.includes(each))].slice(0, view.axes.length);
  return sliceThrough(view.surface, view.picked, item(axes, 0), axes[1]);
}

export function atOptimum(surface: Surface, axes: readonly string[]): View {
  return { surface, axes, picked: optimalSetting(surface) };
}

/** Another value may switch other parameters on or off, so this goes to the most alike setting that has it. */
export function holding(view: View, name: string, value: ParameterValue): View {
  const { procedure, means } = view.surface;
  const likeness = (setting: Setting) =>
    Object.entries(view.picked).filter(([other, own]) => valueIn(setting, other) === own).length;
  const [nearest] = [...procedure.settings, ...procedure.holes]
    .map((setting, at) => ({ setting, likeness: likeness(setting), mean: means[at] ?? Number.MAX_VALUE }))
    .filter(({ setting }) => valueIn(setting, name) === value)
    .sort((a, b) => b.likeness - a.likeness || a.mean - b.mean);
  return nearest ? { ...view, picked: nearest.setting } : view;
}

/** An empty name for the second axis leaves a line. Choosing the other axis's parameter swaps the two. */
export function withAxis(view: View, place: 0 | 1, name: string): View {
  const { x, y } = sliceFor(view);
  const [own, other] = place === 0 ? [x.name, y?.name] : [y?.name, x.name];
  const pair = [name, other === name ? own : other];
  return { ...view, axes: (place === 0 ? pair : pair.reverse()).flatMap((each) => (each ? [each] : [])) };
}

export function cellOf({ picked }: View, { x, y }: Slice): [column: number, row: number] {
  const placeOn = ({ name, values }: GridParameter) => values.findIndex((value) => value === picked[name]);
  return [placeOn(x), y ? placeOn(y) : 0];
}

/** Stays put outside the figure. */
export function picking(view: View, { x, y }: Slice, column: number, row: number): View {
  const [across, up] = [x.values[column], y?.values[row]];
  if (across === undefined || (y && up === undefined)) return view;
  return {
    ...view,
    picked: { ...view.picked, [x.name]: across, ...(y && up !== undefined && { [y.name]: up }) },
  };
}

/** Where this setting stands in a list of them, or −1. */
export function placeAmong(settings: readonly Setting[], wanted: Setting): number {
  return settings.findIndex((setting) => agrees(setting, wanted) && agrees(wanted, setting));
}

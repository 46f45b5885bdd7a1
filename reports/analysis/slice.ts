import type { Setting } from '../../src/setting.js';
import { InputError } from '../../src/util/errors.js';
import { distinct, item } from '../../src/util/lists.js';
import { quoted, suggestion } from '../../src/util/words.js';
import { agrees, variedIn, type GridParameter } from './grid.js';
import type { Surface } from './surface.js';

/** The line or plane through a surface that a figure shows. */
export interface Slice {
  readonly surface: Surface;
  readonly x: GridParameter;
  readonly y?: GridParameter;
  /** The values of the other varied parameters. */
  readonly held: Setting;
  /** A row per value of y, with the setting's index for each value of x; undefined where it has no mean. */
  readonly grid: readonly (readonly (number | undefined)[])[];
}

export function checkAxes(axes: readonly string[], varied: readonly string[]): void {
  if (axes.length > 2 || distinct(axes).length < axes.length) {
    throw new InputError('--axes: Name one parameter or two different ones, as in lambda,mu.');
  }
  for (const axis of axes.filter((name) => !varied.includes(name))) {
    throw new InputError(
      `--axes: No procedure here varies ${quoted(axis)}. ${suggestion(axis, distinct(varied))}`,
    );
  }
}

/** The user's axes where the procedure has them; else numbers before categories, the longest first, and two before one. */
function axesToTry(varied: readonly GridParameter[], wanted: readonly string[]): GridParameter[][] {
  const named = wanted.flatMap((name) => varied.filter((parameter) => parameter.name === name));
  const others = varied
    .filter((parameter) => !named.includes(parameter))
    .sort((a, b) => Number(b.isNumeric) - Number(a.isNumeric) || b.values.length - a.values.length);
  const pairs = others.flatMap((first, index) =>
    others.slice(index + 1).map((second) => varied.filter((each) => each === first || each === second)),
  );
  return [
    ...(named.length > 0 && named.length === wanted.length ? [named] : []),
    ...named.flatMap((first) => others.map((second) => [first, second])),
    ...named.map((only) => [only]),
    ...pairs,
    ...others.map((only) => [only]),
  ];
}

/** Undefined where no line or plane through the optimum is mostly filled, as among settings drawn at random. */
export function sliceOf(surface: Surface, wanted: readonly string[]): Slice | undefined {
  const { settings, holes, varied } = surface.procedure;
  const optimum = optimalSetting(surface);
  const active = varied.filter(({ name }) => Object.hasOwn(optimum, name));
  for (const axes of axesToTry(active, wanted)) {
    const isOnSlice = liesOn(axes, heldAt(surface, optimum, axes), optimum);
    const planned = [...settings, ...holes].filter(isOnSlice);
    const spanned = new Map(variedIn(planned).map(({ name, values }) => [name, new Set(values)]));
    const [x, y] = axes.map((axis) => ({
      ...axis,
      values: axis.values.filter((value) => spanned.get(axis.name)?.has(value)),
    }));
    if (!x || spanned.size < axes.length) continue;
    const cells = x.values.length * (y?.values.length ?? 1);
    if (2 * planned.length > cells) return sliceThrough(surface, optimum, x, y);
  }
  return undefined;
}

/** A group's slice with the axes of all instances, through its own optimum where that has them. */
export function sliceLike({ x, y, surface: overall }: Slice, surface: Surface): Slice {
  const own = sliceThrough(surface, optimalSetting(surface), x, y);
  return own.grid.some((row) => row.includes(surface.best))
    ? own
    : sliceThrough(surface, optimalSetting(overall), x, y);
}

export const optimalSetting = ({ procedure, best }: Surface) => item(procedure.settings, best);

function heldAt({ procedure }: Surface, anchor: Setting, axes: readonly GridParameter[]): Setting {
  const isHeld = (name: string) =>
    procedure.varied.some((each) => each.name === name) && !axes.some((axis) => axis.name === name);
  return Object.fromEntries(Object.entries(anchor).filter(([name]) => isHeld(name)));
}

/** A setting with further parameters active lies off the slice, whatever their values. */
function liesOn(
  axes: readonly GridParameter[],
  held: Setting,
  anchor: Setting,
): (setting: Setting) => boolean {
  const count = Object.keys(anchor).length;
  return (setting) =>
    agrees(setting, held) &&
    Object.keys(setting).length === count &&
    axes.every(({ name }) => Object.hasOwn(setting, name));
}

export function sliceThrough(surface: Surface, anchor: Setting, x: GridParameter, y?: GridParameter): Slice {
  const { settings } = surface.procedure;
  const axes = y ? [x, y] : [x];
  const held = heldAt(surface, anchor, axes);
  const isOnSlice = liesOn(axes, held, anchor);
  const [columnOf, rowOf] = [placeOn(x), placeOn(y)];
  const grid = (y?.values ?? [0]).map(() => x.values.map((): number | undefined => undefined));
  settings.forEach((setting, index) => {
    const [row, column] = [rowOf(setting), columnOf(setting)];
    if (row !== undefined && column !== undefined && isOnSlice(setting)) item(grid, row)[column] = index;
  });
  return { surface, x, y, held, grid };
}

function placeOn(axis: GridParameter | undefined): (setting: Setting) => number | undefined {
  const places = new Map<unknown, number>(axis?.values.map((value, place) => [value, place]));
  return (setting) => (axis ? places.get(setting[axis.name]) : 0);
}

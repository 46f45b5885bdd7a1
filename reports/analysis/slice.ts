import type { Setting } from '../../src/setting.js';
import { InputError } from '../../src/util/errors.js';
import { distinct, item } from '../../src/util/lists.js';
import { quoted, suggestion } from '../../src/util/words.js';
import type { GridParameter } from './data/dataset.js';
import { agrees, type Surface } from './surface.js';

/** The line or plane through a surface's optimum that a figure shows. */
export interface Slice {
  readonly surface: Surface;
  readonly x: GridParameter;
  readonly y?: GridParameter;
  /** The other varied parameters, at the optimum's values. */
  readonly held: Setting;
  /** A row per value of y, with the surface's cell for each value of x; undefined at a hole. */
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

/** The user's axes where the procedure has them; else numbers before categories, and the longest first. */
function chooseAxes(varied: readonly GridParameter[], wanted: readonly string[]): GridParameter[] {
  const named = wanted.flatMap((name) => varied.filter((parameter) => parameter.name === name));
  if (named.length > 0 && named.length === wanted.length) return named;
  const others = varied
    .filter((parameter) => !named.includes(parameter))
    .sort((a, b) => Number(b.isNumeric) - Number(a.isNumeric) || b.values.length - a.values.length)
    .slice(0, 2 - named.length);
  return [...named, ...varied.filter((parameter) => others.includes(parameter))];
}

/** Undefined for a procedure with one setting. */
export function sliceOf(surface: Surface, axes: readonly string[]): Slice | undefined {
  const { cells, varied } = surface.procedure;
  const [x, y] = chooseAxes(varied, axes);
  if (!x) return undefined;
  const isHeld = (name: string) => varied.some((other) => other.name === name && other !== x && other !== y);
  const held = Object.fromEntries(Object.entries(item(cells, surface.best)).filter(([name]) => isHeld(name)));

  const [columnOf, rowOf] = [placeOn(x), placeOn(y)];
  const grid = (y?.values ?? [0]).map(() => x.values.map((): number | undefined => undefined));
  cells.forEach((setting, cell) => {
    if (agrees(setting, held)) item(grid, rowOf(setting))[columnOf(setting)] = cell;
  });
  return { surface, x, y, held, grid };
}

function placeOn(axis: GridParameter | undefined): (setting: Setting) => number {
  const places = new Map<unknown, number>(axis?.values.map((value, place) => [value, place]));
  return (setting) => places.get(setting[axis?.name ?? '']) ?? 0;
}

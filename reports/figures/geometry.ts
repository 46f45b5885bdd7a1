// The shapes of a heat map, in the axes' own units.

import { item } from '../../src/util/lists.js';
import type { Axis } from './axis.js';

export type Point = [x: number, y: number];
export type Line = Point[];

/** A row per value of y. Undefined is a hole. */
export type Cells<T> = readonly (readonly (T | undefined)[])[];

export function box(left: number, bottom: number, right: number, top: number): Line {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
    [left, bottom],
  ];
}

/** A ring for each run of neighbouring cells that pass the test. */
export function cellRings<T>(
  grid: Cells<T>,
  x: Axis,
  y: Axis,
  test: (value: T | undefined) => boolean,
): Line[] {
  return grid.flatMap((row, line) => {
    const [bottom, top] = [item(y.edges, line), item(y.edges, line + 1)];
    const rings: Line[] = [];
    for (let start = 0; start < row.length; start++) {
      if (!test(row[start])) continue;
      const left = item(x.edges, start);
      while (start + 1 < row.length && test(row[start + 1])) start++;
      rings.push(box(left, bottom, item(x.edges, start + 1), top));
    }
    return rings;
  });
}

/** The cell edges between the inside and the outside of a set. */
export function outline(grid: Cells<boolean>, x: Axis, y: Axis): Line[] {
  const corner = (column: number, line: number): Point => [item(x.edges, column), item(y.edges, line)];
  return grid.flatMap((row, line) =>
    row.flatMap((isInside, column) => {
      if (!isInside) return [];
      const sides: [boolean | undefined, Line][] = [
        [row[column - 1], [corner(column, line), corner(column, line + 1)]],
        [row[column + 1], [corner(column + 1, line), corner(column + 1, line + 1)]],
        [grid[line - 1]?.[column], [corner(column, line), corner(column + 1, line)]],
        [grid[line + 1]?.[column], [corner(column, line + 1), corner(column + 1, line + 1)]],
      ];
      return sides.flatMap(([isNeighbourInside, side]) => (isNeighbourInside ? [] : [side]));
    }),
  );
}

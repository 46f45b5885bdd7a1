// The shapes of a heat map, in the axes' own units.

import { contours } from 'd3-contour';
import { item } from '../../src/util/lists.js';
import type { Axis } from './axis.js';

export type Point = [x: number, y: number];
export type Line = Point[];

/** A row per value of y. Undefined is a hole. */
export type Grid<T> = readonly (readonly (T | undefined)[])[];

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
  grid: Grid<T>,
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
export function outline(grid: Grid<boolean>, x: Axis, y: Axis): Line[] {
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

/** A level's contour, only where it runs between four measured cells: never past the border or near a hole. */
export function contourLines(grid: Grid<number>, x: Axis, y: Axis, level: number): Line[] {
  const values = grid.flatMap((row) => row.map((value) => value ?? NaN));
  const rings = contours()
    .size([x.positions.length, y.positions.length])
    .contour(values, level)
    .coordinates.flat();
  const isMeasured = (from: Point, to: Point) => {
    const [column, line] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    return [Math.floor, Math.ceil].every((up) =>
      [Math.floor, Math.ceil].every((across) => grid[up(line)]?.[across(column)] !== undefined),
    );
  };

  const lines: Line[] = [];
  for (const ring of rings) {
    // d3 puts cell i at i + 0.5.
    const points = ring.map(([column = 0, line = 0]): Point => [column - 0.5, line - 0.5]);
    let current: Line | undefined;
    points.slice(1).forEach((to, index) => {
      const from = item(points, index);
      if (!isMeasured(from, to)) current = undefined;
      else if (current) current.push(to);
      else lines.push((current = [from, to]));
    });
  }
  return lines.map((line) => line.map(([column, row]) => [between(x, column), between(y, row)]));
}

function between({ positions }: Axis, index: number): number {
  const below = Math.max(0, Math.min(positions.length - 2, Math.floor(index)));
  return item(positions, below) + (index - below) * (item(positions, below + 1) - item(positions, below));
}

import { item, transpose } from '../../../src/util/lists.js';
import { counted, type Note } from '../../../src/util/words.js';
import { faultAt, type Cell, type Row } from '../cells/cell.js';
import type { ReadOptions } from '../options.js';
import type { RawShop } from '../raw-shop.js';

/** The `n m` above a matrix. */
export interface Heading {
  readonly cell: Cell;
  readonly jobs: number;
  readonly machines: number;
  /** What a row is in this layout, should the matrix be square. */
  readonly convention: 'jobs' | 'machines';
}

interface Layout {
  readonly kind: 'jobs' | 'machines' | 'pairs' | 'dueDatesFirst';
  readonly rows: number;
  readonly width: (row: number) => number;
}

/** Reads the matrix at the start of `rows`, telling its layout from its shape. Returns how many rows it took. */
export function readMatrix(
  heading: Heading,
  rows: readonly Row[],
  options: ReadOptions,
  note: Note,
): { shop: RawShop; used: number } {
  const layout = chooseLayout(heading, rows, options);
  const body = rows.slice(0, layout.rows);
  body.forEach((row, index) => {
    if (row.length === layout.width(index)) return;
    const cell = row[layout.width(index)] ?? item(row, row.length - 1);
    throw faultAt(
      cell,
      `This row has ${counted(row.length, 'number')}, but ${layout.width(index)} are needed for ${sizeOf(heading)}.`,
    );
  });
  if (body.length < layout.rows) {
    throw faultAt(
      heading.cell,
      `${sizeOf(heading)} need ${counted(layout.rows, 'row')} of numbers, but only ${body.length} follow. Is the file cut short?`,
    );
  }
  const isBareSquare =
    heading.jobs === heading.machines &&
    heading.jobs > 1 &&
    (layout.kind === 'jobs' || layout.kind === 'machines');
  if (isBareSquare && !options.rows) {
    const other = layout.kind === 'jobs' ? 'machines' : 'jobs';
    note(
      `The matrix is square, so its rows were taken as ${layout.kind}, as is usual in this layout. If they are ${other}, add --rows ${other}.`,
    );
  }
  return { shop: shopOf(layout, body), used: layout.rows };
}

const sizeOf = ({ jobs, machines }: Heading) => `${counted(jobs, 'job')} and ${counted(machines, 'machine')}`;

/** The layout that fits best, so that a fault is reported where the file departs from it. */
function chooseLayout(
  { jobs, machines, convention }: Heading,
  rows: readonly Row[],
  options: ReadOptions,
): Layout {
  const byJob: Layout = { kind: 'jobs', rows: jobs, width: () => machines };
  const byMachine: Layout = { kind: 'machines', rows: machines, width: () => jobs };
  const layouts: Layout[] = [
    ...((options.rows ?? convention) === 'jobs' ? [byJob, byMachine] : [byMachine, byJob]),
    { kind: 'pairs', rows: jobs, width: () => 2 * machines },
  ];
  if (convention === 'jobs' || jobs !== machines) {
    layouts.push({ kind: 'dueDatesFirst', rows: jobs + 1, width: (row) => (row === 0 ? jobs : machines) });
  }
  const fit = (layout: Layout) => {
    const matching = rows
      .slice(0, layout.rows)
      .filter((row, index) => row.length === layout.width(index)).length;
    return matching / layout.rows + (matching === layout.rows && rows.length === layout.rows ? 1 : 0);
  };
  return layouts.reduce((best, layout) => (fit(layout) > fit(best) ? layout : best));
}

function shopOf({ kind }: Layout, body: readonly Row[]): RawShop {
  switch (kind) {
    case 'jobs':
      return { times: body };
    case 'machines':
      return { times: transpose(body) };
    case 'dueDatesFirst':
      return { dueDates: body[0], times: body.slice(1) };
    case 'pairs':
      return { times: body.map((row) => timesOfPairs(row, body[0]?.[0]?.text === '1' ? 1 : 0)) };
  }
}

function timesOfPairs(row: Row, firstMachine: number): Cell[] {
  return row.filter((cell, index) => {
    if (index % 2 === 1) return true;
    const machine = firstMachine + index / 2;
    if (Number(cell.text) === machine) return false;
    throw faultAt(
      cell,
      `Machine ${machine} should stand here, not ${cell.text}: in a flow shop every job visits the machines in one order.`,
    );
  });
}

import { agree, TRAITS, type ImportedInstance } from '../../../db/write/import.js';
import { groupBy, item } from '../../../src/util/lists.js';
import { quoted } from '../../../src/util/words.js';
import { faultIn, nameOf } from '../file/sheet.js';
import { SIZE } from '../layout/traits.js';
import { crossed, groupsBy, groupsOf, type Groups } from './groups.js';
import { isNothing, numberIn } from './numbers.js';
import type { Table } from './settings.js';

export interface TableInstance extends ImportedInstance {
  /** Whether the table has its name for instances of other sizes or scenarios too. */
  readonly sharesName: boolean;
  /** Where it first stands. */
  readonly row: number;
}

export const isNumbered = ({ name }: ImportedInstance) => /^\d*$/.test(name);

/** "20 jobs, 5 machines, T = 0.2, R = 0.6", or as much of it as is known. */
export function traitsText({ jobs, machines, tardinessFactor, dueDateRange }: ImportedInstance): string {
  const parts = [
    [jobs, `${jobs} jobs`],
    [machines, `${machines} machines`],
    [tardinessFactor, `T = ${tardinessFactor}`],
    [dueDateRange, `R = ${dueDateRange}`],
  ];
  return parts.flatMap(([value, text]) => (value === null ? [] : [text])).join(', ');
}

/** The instance of each row. Where the columns are the instances, all rows have the same, nameless one. */
export function readInstances(table: Table): { groups: Groups; instances: TableInstance[] } {
  const { body, layout } = table;
  const { names, nameAt } = readNames(table);
  const traitColumns = [
    layout.jobs,
    layout.machines,
    layout.size,
    layout.tardinessFactor,
    layout.dueDateRange,
  ];
  const variants = crossed(
    names,
    ...traitColumns.flatMap((column) => (column === undefined ? [] : groupsOf(body.column(column)))),
  );

  // A row that leaves out the size of an instance means the one that another row describes.
  const byName = new Map<string, number[]>();
  const found: (ImportedInstance & { row: number })[] = [];
  const idOfVariant = variants.firsts.map((row) => {
    const variant = { name: nameAt(row), ...traitsAt(table, row), row };
    const namesakes = byName.get(variant.name) ?? [];
    const id = namesakes.find((each) => agree(item(found, each), variant)) ?? found.length;
    if (id === found.length) byName.set(variant.name, [...namesakes, id]);
    const known = found[id] ?? variant;
    found[id] = {
      ...known,
      ...Object.fromEntries(TRAITS.map((trait) => [trait, known[trait] ?? variant[trait]])),
    };
    return id;
  });
  const instances = found.map((instance) => ({
    ...instance,
    sharesName: (byName.get(instance.name)?.length ?? 0) > 1,
  }));
  checkSharedNames(table, instances, byName.size);
  return {
    instances,
    groups: { ids: variants.ids.map((id) => item(idOfVariant, id)), firsts: found.map(({ row }) => row) },
  };
}

function readNames({ body, layout }: Table): { names: Groups; nameAt: (row: number) => string } {
  const [column, ...further] = layout.instance;
  const isByRow =
    column === undefined && (layout.jobs ?? layout.size) === undefined && layout.procedure === undefined;
  if (isByRow) return { names: groupsBy(body.rows, (row) => row), nameAt: (row) => String(row + 1) };

  const cells = body.column(column);
  const nameless = column === undefined ? -1 : cells.indexOf('');
  if (nameless >= 0) throw faultIn(body.place(nameless, column), 'The instance is missing.');
  let names = groupsOf(cells);
  const parts = [cells];
  for (const part of further.map((each) => body.column(each))) {
    const finer = crossed(names, groupsOf(part));
    if (finer.firsts.length > names.firsts.length) parts.splice(-1, 0, part);
    names = finer;
  }
  return {
    names,
    nameAt: (row) =>
      parts
        .map((part) => nameOf(part[row]))
        .filter(Boolean)
        .join('_'),
  };
}

function traitsAt({ body, layout, mark, columns }: Table, row: number): Omit<ImportedInstance, 'name'> {
  const read = (column: number | undefined, isCount: boolean) => {
    const cell = column === undefined ? '' : item(body.column(column), row);
    if (column === undefined || isNothing(cell)) return null;
    const number = numberIn(cell, mark);
    if (isCount ? Number.isInteger(number) && number > 0 : number >= 0) return number;
    const needed = `${isCount ? 'a whole number above 0' : 'a number from 0'}, as ${columns.name(column)} must be`;
    throw faultIn(body.place(row, column), `${quoted(String(cell))} is not ${needed}.`);
  };
  const size = layout.size === undefined ? '' : String(item(body.column(layout.size), row));
  const [, jobs, machines] = SIZE.exec(size) ?? [];
  if (jobs === undefined && !isNothing(size)) {
    throw faultIn(body.place(row, layout.size), `${quoted(size)} is not a size such as 20 x 5.`);
  }
  return {
    jobs: read(layout.jobs, true) ?? (jobs === undefined ? null : Number(jobs)),
    machines: read(layout.machines, true) ?? (machines === undefined ? null : Number(machines)),
    tardinessFactor: read(layout.tardinessFactor, false),
    dueDateRange: read(layout.dueDateRange, false),
  };
}

/** Many tables number the instances of each size from 1. But where only a few names have two sizes, it is a slip. */
function checkSharedNames({ body }: Table, instances: readonly TableInstance[], names: number): void {
  const shared = groupBy(
    instances.filter(({ sharesName }) => sharesName),
    ({ name }) => name,
  );
  const [[first, second] = []] = shared.values();
  if (!first || !second || (shared.size > names / 2 && (names > 1 || isNumbered(first)))) return;
  throw faultIn(
    body.place(second.row),
    `${quoted(second.name)} has ${traitsText(second)} here, but ${traitsText(first)} on line ${body.line(first.row)}.`,
  );
}

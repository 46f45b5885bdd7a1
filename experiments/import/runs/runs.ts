import type { ImportedRun, ImportedSetting } from '../../../db/write/import.js';
import { checkLimit } from '../../../src/limits.js';
import { cached, indices, item } from '../../../src/util/lists.js';
import { IMPORT_LIMITS } from '../options.js';
import { groupsOf, membersOf, type Groups } from './groups.js';
import type { TableInstance } from './instances.js';
import { isNothing, numberIn } from './numbers.js';
import type { RowSettings, Table } from './settings.js';

export interface TableRun extends ImportedRun {
  readonly row: number;
  readonly column: number;
}

/** A table's runs. They are made an instance at a time, since a million objects would not be small. */
export interface Runs {
  readonly instances: readonly TableInstance[];
  readonly settings: readonly ImportedSetting[];
  on(instance: number): TableRun[];
  place(row: number, column?: number): string;
}

/** Higher numbers count the rows of the whole table, or are seeds. */
const HIGHEST_REPETITION = 1_000;

export function tableRuns(
  table: Table,
  rowInstances: { groups: Groups; instances: readonly TableInstance[] },
  rowSettings: RowSettings,
  procedure: string,
): Runs {
  const { body, layout, mark } = table;
  const { series } = layout;
  const byColumn = series.flatMap(({ instance }) => instance ?? []);
  const instances =
    byColumn.length > 0
      ? byColumn.map((name) => ({ ...item(rowInstances.instances, 0), name }))
      : rowInstances.instances;
  const known = new Map<string, ImportedSetting>();
  const settingsOf = series.map((each) =>
    rowSettings.settings.map((own) => {
      const [name, parameters] = [
        each.procedure ?? (own.procedure || procedure),
        JSON.stringify(own.setting),
      ];
      return cached(known, `${parameters}${name}`, () => ({
        procedure: name,
        setting: own.setting,
        parameters,
      }));
    }),
  );
  checkLimit('instances times settings', instances.length * known.size, IMPORT_LIMITS.cells);

  const rowsOn = membersOf(rowInstances.groups.ids, rowInstances.groups.firsts.length);
  const repetitionAt = repetitionReader(table);
  const optional = (column: number | undefined, row: number) => {
    const number = column === undefined ? NaN : numberIn(item(body.column(column), row), mark);
    return Number.isNaN(number) ? null : number;
  };
  const runAt = (row: number, index: number): TableRun | undefined => {
    const { cost: column, seconds, secondsPerUnit = 1, repetition } = item(series, index);
    const cost = optional(column, row);
    if (cost === null) return undefined;
    const [time, seed] = [optional(seconds, row), optional(layout.seed, row)];
    const { label, number } =
      repetition === undefined ? repetitionAt(row) : { label: repetition, number: index + 1 };
    return {
      setting: item(item(settingsOf, index), item(rowSettings.ids, row)),
      label,
      repetition: number,
      cost,
      seconds: time === null || secondsPerUnit === 1 ? time : Number((time * secondsPerUnit).toPrecision(15)),
      seed: Number.isSafeInteger(seed) ? seed : null,
      beforeInsertion: optional(layout.beforeInsertion, row),
      afterInsertion: optional(layout.afterInsertion, row),
      row,
      column,
    };
  };

  return {
    instances,
    settings: [...known.values()],
    place: (row, column) => body.place(row, column),
    on(instance) {
      const [rows, columns] =
        byColumn.length > 0 ? [indices(body.rows), [instance]] : [rowsOn(instance), indices(series.length)];
      const runs: TableRun[] = [];
      for (const row of rows) {
        for (const index of columns) {
          const run = runAt(row, index);
          if (run) runs.push(run);
        }
      }
      return runs;
    },
  };
}

/** A run is known by the label that the table gives it, and keeps that as its number where it can. */
function repetitionReader({ body, layout, mark }: Table): (row: number) => { label: string; number: number } {
  const [cells, seeds] = [body.column(layout.repetition), body.column(layout.seed)];
  const { ids, firsts } = groupsOf(cells);
  const numbers = firsts.map((row) => numberIn(item(cells, row), mark));
  const shift = numbers.includes(0) ? 1 : 0;
  const areKept = numbers.every(
    (number) =>
      Number.isNaN(number) || (Number.isInteger(number) && number >= 0 && number <= HIGHEST_REPETITION),
  );
  return (row) => {
    const number = item(numbers, item(ids, row));
    if (!Number.isNaN(number)) return { label: String(number), number: areKept ? number + shift : 1 };
    const [cell, seed] = [item(cells, row), item(seeds, row)];
    return { label: !isNothing(cell) ? String(cell) : isNothing(seed) ? '1' : `seed ${seed}`, number: 1 };
  };
}

import type { DecimalMark } from '../../../generators/files/cells/numbers.js';
import { checkLimit } from '../../../src/limits.js';
import type { ParameterValue, Setting } from '../../../src/setting.js';
import { ascending, distinct, item } from '../../../src/util/lists.js';
import { quoted } from '../../../src/util/words.js';
import { faultIn, nameOf, unadorned, type Value } from '../file/sheet.js';
import type { Columns } from '../layout/columns.js';
import { parameterName } from '../layout/headings.js';
import type { Layout } from '../layout/layout.js';
import { IMPORT_LIMITS } from '../options.js';
import type { Body } from './body.js';
import { crossed, groupsOf, type Groups } from './groups.js';
import { isNothing, numberIn } from './numbers.js';
import { trueParameters } from './parameters.js';

/** What the rows say of their procedure and its setting. */
export interface RowSettings {
  readonly ids: Int32Array;
  /** The procedure is empty where the table has no column for it. */
  readonly settings: readonly { readonly procedure: string; readonly setting: Setting }[];
  /** The columns that proved to be parameters. */
  readonly columns: readonly number[];
}

export interface Table {
  readonly columns: Columns;
  readonly layout: Layout;
  readonly body: Body;
  readonly mark: DecimalMark;
}

/** Without `instances`, every column that may be a parameter is one. */
export async function readSettings(
  table: Table,
  instances: Groups | undefined,
  breathe: () => Promise<void>,
): Promise<RowSettings> {
  const { columns, layout, body, mark } = table;
  const names = body.column(layout.procedure);
  const nameless = layout.procedure === undefined ? -1 : names.indexOf('');
  if (nameless >= 0) throw faultIn(body.place(nameless, layout.procedure), 'The procedure is missing.');
  const known = crossed(groupsOf(names), groupsOf(body.column(layout.setting)));

  const candidates = [];
  for (const column of layout.parameters) {
    await breathe();
    const cells = body.column(column);
    if (instances && hasMoreValues(cells, IMPORT_LIMITS.settings)) continue;
    const spellings = groupsOf(cells);
    const values = spellings.firsts.map((row) => valueOf(item(cells, row), mark));
    const valueAt = (row: number) => values[item(spellings.ids, row)];
    const same = groupsOf(values);
    const groups = {
      ids: spellings.ids.map((id) => item(same.ids, id)),
      firsts: same.firsts.map((id) => item(spellings.firsts, id)),
    };
    if (values.some((value) => value !== undefined)) {
      candidates.push({ column, name: parameterName(columns.heading(column)), groups, valueAt });
    }
  }
  const parameters = instances ? await trueParameters(candidates, instances, known, breathe) : candidates;
  const twice = parameters.find(
    ({ name }, index) => parameters.findIndex((other) => other.name === name) < index,
  );
  if (twice) columns.fail(`Two columns are headed ${quoted(twice.name)}.`);

  const { ids, firsts } = crossed(known, ...parameters.map(({ groups }) => groups));
  checkLimit('settings', firsts.length, IMPORT_LIMITS.settings);
  const settings = firsts.map((row) => {
    const entries = [
      ...jsonEntries(table, row),
      ...parameters.map(({ name, valueAt }) => [name, valueAt(row)] as const),
    ];
    const active = entries.filter((entry): entry is [string, ParameterValue] => entry[1] !== undefined);
    return {
      procedure: nameOf(names[row]),
      setting: Object.fromEntries(active.sort(([a], [b]) => ascending(a, b))),
    };
  });
  return { ids, settings, columns: distinct(parameters.map(({ column }) => column)) };
}

/** Spares numbering a million outcomes only to find that they are no parameter. */
function hasMoreValues(cells: readonly Value[], most: number): boolean {
  const seen = new Set<Value>();
  return cells.length > most && cells.some((cell) => seen.add(cell).size > most);
}

/** Undefined for a parameter that does not apply. "none" is a choice like any other. */
function valueOf(cell: Value, mark: DecimalMark): ParameterValue | undefined {
  if (typeof cell === 'number') return cell;
  if (isNothing(cell) && cell.toLowerCase() !== 'none') return undefined;
  if (/^(true|false)$/i.test(cell)) return cell.toLowerCase() === 'true';
  // "5%" is a name here, and so is a number with more digits than can be told apart.
  const number = unadorned(cell) !== cell || /^\d{16,}$/.test(cell) ? NaN : numberIn(cell, mark);
  return Number.isNaN(number) ? nameOf(cell) : number;
}

function jsonEntries(
  { body, layout }: Table,
  row: number,
): (readonly [string, ParameterValue | undefined])[] {
  const text = String(item(body.column(layout.setting), row));
  const parsed = parsedOrNot(text || '{}');
  if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) {
    throw faultIn(
      body.place(row, layout.setting),
      `${quoted(text)} is not a JSON object, as the other settings are.`,
    );
  }
  return Object.entries(parsed as Record<string, ParameterValue | object | null>).map(([name, value]) => [
    name,
    value === null ? undefined : typeof value === 'object' ? JSON.stringify(value) : value,
  ]);
}

function parsedOrNot(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

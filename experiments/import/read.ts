import { parse } from 'node:path';
import { PlacedError } from '../../generators/files/cells/cell.js';
import { breather } from '../../src/util/breather.js';
import type { Control } from '../../src/util/control.js';
import { InputError } from '../../src/util/errors.js';
import { distinct, indices } from '../../src/util/lists.js';
import { listed, quoted, type Note } from '../../src/util/words.js';
import { withSheets } from './file/open.js';
import type { Sheet } from './file/sheet.js';
import { Columns } from './layout/columns.js';
import { findHeader, type Header } from './layout/header.js';
import { findLayout } from './layout/layout.js';
import { usedColumns } from './layout/used.js';
import type { TableOptions } from './options.js';
import { readBody } from './runs/body.js';
import { checkCosts, checkDoubles } from './runs/checks.js';
import { doubtsAbout } from './runs/doubts.js';
import { readInstances } from './runs/instances.js';
import { decimalMarkOf } from './runs/numbers.js';
import { tableRuns, type Runs } from './runs/runs.js';
import { readSettings, type Table } from './runs/settings.js';

export interface ResultTable extends Runs {
  /** The parameters that the runs have, in the order of the alphabet. */
  readonly parameters: readonly string[];
  /** The headings of the columns that were not read. */
  readonly leftOut: readonly string[];
}

/** Puts the file's name in front of any input error. */
export async function inFile<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) {
      error.message = `${path}${error instanceof PlacedError ? ',' : ':'} ${error.message}`;
    }
    throw error;
  }
}

/** Reads and checks a whole table of results, and says what it took each column for. */
export function readResultTable(
  path: string,
  options: TableOptions,
  { note, signal }: Control,
): Promise<ResultTable> {
  const breathe = breather(signal);
  return withSheets(path, options, note, async (sheets) => {
    const { sheet, header } = chooseSheet(sheets, note);
    const columns = new Columns(sheet, header);
    const layout = findLayout(columns, options);
    const body = await readBody(sheet, header, layout, note, breathe);
    const names = [...layout.instance, layout.procedure, layout.setting, layout.seed];
    const numeric = usedColumns(layout).filter((column) => !names.includes(column));
    const mark =
      options.decimalMark ?? decimalMarkOf(body, numeric, sheet.delimiter !== ',' && sheet.delimiter !== ' ');
    const table = { columns, layout, body, mark };
    await checkCosts(table, note, breathe);

    const instances = readInstances(table);
    const settings = await readSettings(table, options.parameters ? undefined : instances.groups, breathe);
    const runs = tableRuns(table, instances, settings, options.procedure ?? sheet.name ?? parse(path).name);
    const used = usedColumns({ ...layout, parameters: settings.columns });
    const leftOut = indices(header.headings.length)
      .filter((column) => !used.includes(column) && columns.sample(column).length > 0)
      .map((column) => columns.name(column))
      .filter((heading) => layout.setting === undefined || !['lambda', 'mu', 'tie_break'].includes(heading));
    await checkDoubles(runs, table, leftOut, breathe);

    const parameters = distinct(runs.settings.flatMap(({ setting }) => Object.keys(setting))).sort();
    note(columnsText(table, runs));
    note(
      parameters.length > 0
        ? `Taken as parameters: ${listed(parameters, 30)}.`
        : 'No column is taken as a parameter.',
    );
    if (leftOut.length > 0) {
      note(
        `Columns left out: ${listed(leftOut, 30)}. If one is a parameter, name all of those with --parameters.`,
      );
    }
    for (const doubt of doubtsAbout(runs, table)) note(doubt);
    return { ...runs, parameters, leftOut };
  });
}

function chooseSheet(sheets: readonly Sheet[], note: Note): { sheet: Sheet; header: Header } {
  const tables = sheets.flatMap((sheet) => {
    const header = findHeader(sheet);
    return header ? [{ sheet, header }] : [];
  });
  const [chosen, ...others] = tables.toSorted((a, b) => b.header.known - a.header.known);
  if (!chosen) {
    const isEmpty = sheets.every(({ head }) => head.length === 0);
    throw new InputError(
      isEmpty
        ? 'The file is empty.'
        : 'There is no table with costs in it. It needs a header such as instance,procedure,cost and a row for each run.',
    );
  }
  if (others.length > 0) {
    const [name = '', ...rest] = [chosen, ...others].map(({ sheet }) => quoted(sheet.name ?? ''));
    note(
      `Read the sheet ${name}, and not ${listed(rest)}. --sheet reads another, also into the same folder.`,
    );
  }
  return chosen;
}

function columnsText({ columns, layout }: Table, { settings }: Runs): string {
  const {
    instance,
    series,
    procedure,
    repetition,
    seed,
    jobs,
    machines,
    size,
    tardinessFactor,
    dueDateRange,
  } = layout;
  const roles = {
    instance,
    procedure: [procedure],
    cost: series.map(({ cost }) => cost),
    repetition: [repetition ?? seed],
    seconds: series.map(({ seconds }) => seconds),
    size: [jobs, machines, size],
    scenario: [tardinessFactor, dueDateRange],
  };
  const parts = Object.entries(roles).flatMap(([role, own]) => {
    const names = own.flatMap((column) => (column === undefined ? [] : quoted(columns.name(column))));
    return names.length > 0 ? `${role} from ${listed(names, 12)}` : [];
  });
  const isUnnamed = procedure === undefined && series[0]?.procedure === undefined;
  const naming = isUnnamed
    ? ` All runs are of ${quoted(settings[0]?.procedure ?? '')}; --procedure gives another name.`
    : '';
  return `Read the ${parts.join('; ')}.${naming}`;
}

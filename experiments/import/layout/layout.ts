import { listed, quoted } from '../../../src/util/words.js';
import { isNumber } from '../file/sheet.js';
import type { TableOptions } from '../options.js';
import type { Columns } from './columns.js';
import { bare, isCost, isInstanceSet, isOutcome, isSummary, secondsPerUnit } from './headings.js';
import { namedColumns } from './named.js';
import { isText, namedSeries, repetitionSeries, singleSeries, type Series } from './series.js';
import { takeTraits, type TraitColumns } from './traits.js';

/** What each column of a table is. Those that stand nowhere here are left out. */
export interface Layout extends TraitColumns {
  /** The name, then columns that complete it where names recur. */
  readonly instance: readonly number[];
  readonly procedure?: number;
  readonly repetition?: number;
  readonly seed?: number;
  readonly beforeInsertion?: number;
  readonly afterInsertion?: number;
  readonly series: readonly Series[];
  /** Holds each setting as a JSON object, as flowcal's export does. */
  readonly setting?: number;
  /** The columns that may be parameters. */
  readonly parameters: readonly number[];
}

export function findLayout(columns: Columns, options: TableOptions): Layout {
  const named = namedColumns(columns, options);
  const byHeading = (role: Parameters<Columns['candidates']>[0]) => columns.take(columns.candidates(role)[0]);
  const isNamedElsewhere = options.procedure !== undefined || (named.costs?.length ?? 0) > 1;
  const procedure = named.procedure ?? (isNamedElsewhere ? undefined : byHeading('procedure'));
  const costs = named.costs ?? (options.costColumn ? [] : costColumn(columns));
  const cost = costs.length === 1 ? costs[0] : undefined;
  const headed = named.instance ?? instanceColumns(columns);
  const [repetition, seed] = [named.repetition ?? byHeading('repetition'), byHeading('seed')];
  const traits = takeTraits(columns, headed[0], named);
  const hasSize = (traits.jobs ?? traits.size) !== undefined;
  const instance =
    headed.length > 0 ? headed : firstColumnAsNames(columns, cost === undefined, hasSize, procedure);

  const series: Series[] =
    cost !== undefined
      ? [singleSeries(columns, cost, named.seconds)]
      : costs.length > 1
        ? costs.map((column) => ({ cost: column, procedure: columns.name(column) }))
        : severalSeries(columns, procedure !== undefined, instance.length > 0 || hasSize, options);
  if (cost !== undefined && instance.length === 0 && !hasSize) {
    columns.fail(`No column is headed "instance". Name it with --instance-column: ${headingsOf(columns)}.`);
  }
  const insertion =
    cost === undefined
      ? {}
      : { beforeInsertion: byHeading('beforeInsertion'), afterInsertion: byHeading('afterInsertion') };
  if (series.length > 1) columns.takeAll((column) => isSummary(columns.heading(column)));
  const isWide = series[0]?.procedure !== undefined;
  const parameters =
    named.parameters || isWide ? { parameters: named.parameters ?? [] } : parameterColumns(columns);
  return { instance, procedure, repetition, seed, ...traits, ...insertion, series, ...parameters };
}

const headingsOf = (columns: Columns) =>
  `there are ${listed(
    columns.free.map((column) => quoted(columns.name(column))),
    12,
  )}`;

function costColumn(columns: Columns): number[] {
  const found = columns.candidates('cost');
  if (found.length <= 1) return found.map((column) => columns.take(column));
  const names = listed(found.map((column) => `${quoted(columns.name(column))} (column ${column + 1})`));
  return columns.fail(`Which of ${names} is the cost? Name it with --cost-column.`);
}

function instanceColumns(columns: Columns): number[] {
  // Beside n and m alone, a replicate is one of the instances of that size, and not a repeated run.
  const hasSize = columns.candidates('jobs').length + columns.candidates('size').length > 0;
  const replicate = columns.free.find(
    (column) => hasSize && /^replica(te)?$/.test(bare(columns.heading(column))),
  );
  const name = columns.take(columns.candidates('instance')[0] ?? replicate);
  return name === undefined
    ? []
    : [name, ...columns.takeAll((column) => isInstanceSet(columns.heading(column)))];
}

/** Without a heading for them, the instances are in the first column, unless that holds costs or only counts rows. */
function firstColumnAsNames(
  columns: Columns,
  isWide: boolean,
  hasSize: boolean,
  procedure?: number,
): number[] {
  const first = columns.free.find((column) => columns.sample(column).length > 0);
  if (first === undefined || (procedure !== undefined && isWide)) return [];
  const isUnheaded = !/[\p{L}\d]/u.test(columns.heading(first));
  const numbers = columns.sample(first).filter(isNumber).map(Number);
  const counts = numbers.length > 1 && numbers.every((number, row) => number === row + 1);
  const isNames = isWide
    ? isUnheaded || counts || isText(columns, first)
    : isUnheaded && !hasSize && isText(columns, first);
  return isNames ? [columns.take(first)] : [];
}

function severalSeries(
  columns: Columns,
  hasProcedures: boolean,
  hasInstances: boolean,
  options: TableOptions,
): Series[] {
  const choices = headingsOf(columns);
  const repetitions = hasInstances ? repetitionSeries(columns) : [];
  const series =
    repetitions.length > 0 || (hasProcedures && hasInstances) || options.procedure !== undefined
      ? repetitions
      : namedSeries(columns, hasProcedures ? 'instance' : 'procedure', options.costColumn?.[0]);
  if (series.length > 1) return series;
  return columns.fail(`No column is headed "cost". Name it with --cost-column: ${choices}.`);
}

function parameterColumns(columns: Columns): Pick<Layout, 'setting' | 'parameters'> {
  const isJson = (column: number) =>
    columns.sample(column).every((value) => /^\{\s*["}]/.test(String(value)));
  const setting = columns.take(
    columns.candidates('parameters').find((column) => columns.sample(column).length > 0 && isJson(column)),
  );
  const parameters = columns.takeAll((column) => {
    const heading = columns.heading(column);
    const repeatsSetting = setting !== undefined && ['lambda', 'mu', 'tie_break'].includes(heading);
    const isResult = isOutcome(heading) || isCost(heading) || secondsPerUnit(heading) !== undefined;
    return /[\p{L}\d]/u.test(heading) && !repeatsSetting && !isResult;
  });
  return { setting, parameters };
}

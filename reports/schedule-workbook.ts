import writeExcelFile from 'write-excel-file/universal';
import type { NamedInstance } from '../src/instance.js';
import type { ScheduledJob } from '../src/schedule.js';
import { greatest, transpose } from '../src/util/lists.js';
import {
  jobsTable,
  needsSeconds,
  operationsTable,
  withUnitColumn,
  type ScheduleTable,
} from './schedule-tables.js';

/** In characters. */
const [DATE_WIDTH, MOST_WIDTH] = [18, 40];

export async function timetableWorkbook(
  instance: NamedInstance,
  schedule: readonly ScheduledJob[],
): Promise<Uint8Array> {
  const blob = await writeExcelFile([
    sheetOf('Timetable', withUnitColumn(operationsTable(instance, schedule), instance.unit)),
    sheetOf('Jobs', withUnitColumn(jobsTable(instance, schedule), instance.unit)),
  ]).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

/** Excel reads _x0041_ as the character of that number. */
const escaped = (text: string) => text.replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_');

function sheetOf(sheet: string, table: ScheduleTable) {
  const dateFormat = needsSeconds(table) ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd hh:mm';
  const data = table.map((row, index) =>
    row.map((value) => {
      if (value instanceof Date) return { value, type: Date, format: dateFormat };
      if (typeof value === 'number') return { value, type: Number };
      // The text format keeps a name such as 007 or =A1 as it is, even once its cell is edited.
      return {
        value: escaped(value),
        type: String,
        format: '@',
        ...(index === 0 && { fontWeight: 'bold' as const }),
      };
    }),
  );
  const columns = transpose(table).map((values) => {
    const widths = values.map((value) => (value instanceof Date ? DATE_WIDTH : String(value).length));
    return { width: Math.min(MOST_WIDTH, greatest(widths)) + 2 };
  });
  return { sheet, data, columns, stickyRowsCount: 1 };
}

import { Field } from '../../experiments/definition/field.js';
import type { TableOptions } from '../../experiments/import/options.js';
import type { ImportSummary } from '../../experiments/import/summary.js';
import type { Listeners } from './listeners.js';
import { readOptions } from './options.js';

export interface ImportOptions extends Listeners, Omit<TableOptions, 'instanceColumn' | 'costColumn'> {
  /** The results folder; by default `results/<the file's name>`. */
  readonly out?: string;
  /** Several, where only together they name the instance. */
  readonly instanceColumn?: string | readonly string[];
  /** Several, where each procedure has its own. */
  readonly costColumn?: string | readonly string[];
}

/**
 * Adds the runs in a CSV file or a workbook to a results folder, as `flowcal import --no-report` does.
 * It stores all of them or none.
 */
export async function importResults(file: string, options: ImportOptions = {}): Promise<ImportSummary> {
  const [{ resolveTableOptions, TABLE_KEYS }, { importFolder, importTable }] = await Promise.all([
    import('../options/import.js'),
    import('../import.js'),
  ]);
  const { fields, control } = readOptions(options, ['out', ...TABLE_KEYS]);
  const path = Field.argument('file', file).text();
  return importTable(path, importFolder(path, fields.out?.text()), resolveTableOptions(fields), control);
}

export type CsvValue = string | number | boolean | null | undefined;

/** A spreadsheet would run text that starts like this as a formula, quoted or not. */
const FORMULA = /^[=+\-@\t\r]/;

function csvField(value: CsvValue): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = FORMULA.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvFields(values: readonly CsvValue[]): string {
  return values.map(csvField).join(',');
}

export function csvText(rows: readonly (readonly CsvValue[])[]): string {
  return rows.map((row) => `${csvFields(row)}\n`).join('');
}

/** Undoes the guard against formulas, so that a name reads back as it was written. */
export function unguarded(field: string): string {
  return field.startsWith("'") && FORMULA.test(field.slice(1)) ? field.slice(1) : field;
}

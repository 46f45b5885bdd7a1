// The flags that say what an instance file cannot.

export const READING_FLAGS = {
  rows: { help: 'What a row of times is: jobs or machines' },
  'name-column': { help: 'The column of job names' },
  'due-column': { help: 'The column of due dates' },
  'machine-columns': { help: 'The machine columns, in order' },
  'long-form': { help: 'The job, machine and time columns of a long table' },
  sheet: { help: 'The sheet of a workbook' },
  'decimal-mark': { help: 'point or comma' },
  encoding: { help: 'Of text that is not Unicode (default windows-1252)' },
} as const;

// The flags that say what an instance file cannot.

export const READING_FLAGS = {
  start: { help: 'When the schedule starts, as in 2027-03-15T06:00' },
  unit: { help: 'Of times that name none: s, min, h or d' },
  'date-order': { help: 'Of dates like 03/04/27: dmy, mdy or ymd' },
  'due-times': { help: 'What a due date of 14:30 is: clock or elapsed' },
  rows: { help: 'What a row of times is: jobs or machines' },
  'name-column': { help: 'The column of job names' },
  'due-column': { help: 'The column of due dates' },
  'quantity-column': { help: 'The column that multiplies the times' },
  'machine-columns': { help: 'The machine columns, in order' },
  'long-form': { help: 'The job, machine and time columns of a long table' },
  sheet: { help: 'The sheet of a workbook' },
  'decimal-mark': { help: 'point or comma' },
  encoding: { help: 'Of text that is not Unicode (default windows-1252)' },
} as const;

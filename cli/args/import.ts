import { JSON_FLAG, REPORT_FLAGS } from './flags.js';
import { READING_FLAGS } from './reading.js';

const { sheet, encoding, 'decimal-mark': decimalMark } = READING_FLAGS;

export const IMPORT_COMMAND = {
  usage: 'import <file>',
  help: 'Make a results folder from a table of runs, then report',
  operand: 'A CSV or xlsx file, with a row for each run or a column for each procedure',
  flags: {
    Options: {
      out: { help: "The results folder (default results/<the file's name>)" },
      'no-report': { help: 'Only import', kind: 'switch' },
      ...JSON_FLAG,
    },
    'Columns, where their headings do not tell': {
      'instance-column': { help: 'The column of instances, or several that name them together' },
      'procedure-column': { help: 'The column of procedures' },
      'cost-column': { help: 'The column of costs, or one for each procedure; less is better' },
      'repetition-column': { help: 'The column that tells repeated runs apart' },
      'seconds-column': { help: 'The column of run times' },
      'jobs-column': { help: 'The column with the number of jobs' },
      'machines-column': { help: 'The column with the number of machines' },
      parameters: { help: 'Exactly the columns that are parameters, or none' },
      ignore: { help: 'Columns to leave out' },
      procedure: { help: "The procedure, if no column names it (default: the file's name)" },
    },
    'Reading the file': { sheet, 'decimal-mark': decimalMark, encoding },
    Report: REPORT_FLAGS,
  },
  examples: [
    'import results.csv --out results/paper',
    'import runs.xlsx --cost-column makespan --by jobs,machines',
  ],
} as const;

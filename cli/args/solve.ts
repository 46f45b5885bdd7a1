import { JSON_FLAG, PARAMETER_FLAGS, STYLE_FLAGS } from './flags.js';
import { READING_FLAGS } from './reading.js';

export const SOLVE = {
  usage: 'solve <file>',
  help: 'Schedule one instance',
  operand: 'An instance file in any layout',
  flags: {
    Options: {
      sequence: { help: 'Evaluate this order of job names instead' },
      'cost-only': { help: 'Print only the total tardiness', kind: 'switch' },
      timetable: { help: 'Write the timetable to this .csv or .xlsx file' },
      gantt: { help: 'Draw the schedule in this .svg, .png or .pdf file' },
      ...STYLE_FLAGS,
      ...JSON_FLAG,
    },
    'Searching for a better schedule': {
      'time-limit': { help: 'Search for this long, as in 5s or 2m' },
      iterations: { help: 'Search this many steps, with the same result each time' },
      seed: { help: 'Of the search, and of drawn due dates (default 1)' },
      workers: { help: 'Threads (default: all cores)' },
    },
    'Setting (what is not given is swept)': {
      procedure: { help: 'As in N_A1 or beam (default N_A1 to N_A4)' },
      ...PARAMETER_FLAGS,
      from: { help: 'Use the best procedure and setting of this results folder' },
    },
    'Reading the file': {
      instance: { help: 'Of a file with several: its name, or its number from 1' },
      'tardiness-factor': { help: 'T, where the file has no due dates' },
      'due-date-range': { help: 'R, likewise' },
      ...READING_FLAGS,
    },
  },
  examples: [
    'solve week12.xlsx --time-limit 5s --gantt week12.pdf',
    'solve week12.xlsx --iterations 1000 --seed 7',
    'solve week12.xlsx --procedure N_A1 --lambda 0.45 --mu 0.35',
  ],
} as const;

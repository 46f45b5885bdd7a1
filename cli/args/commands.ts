// What each command accepts. Its code is the file of its name in cli/commands/.

import {
  CLUSTER_FLAGS,
  INSTANCE_FLAGS,
  JSON_FLAG,
  PARAMETER_FLAGS,
  REPORT_FLAGS,
  SWEEP_FLAGS,
  type Flag,
} from './flags.js';
import { IMPORT_COMMAND } from './import.js';
import { READING_FLAGS } from './reading.js';
import { SOLVE } from './solve.js';
import { TUNE_COMMAND } from './tune.js';

export interface Command {
  /** The name, then its operand: [optional], <required> or <several..>. */
  readonly usage: string;
  readonly help: string;
  readonly operand: string;
  /** By their heading in the help. */
  readonly flags: Readonly<Record<string, Readonly<Record<string, Flag>>>>;
  readonly examples: readonly string[];
}

export const nameOf = ({ usage }: Command) => usage.split(' ')[0] ?? '';

const EXPERIMENT =
  'A preset (calibration, comparison, rules, tie-breaks, lookahead, search), a YAML or JSON file, or an irace scenario';
const RESULTS = 'A results folder (default: the only one in results/, or calibration)';

export const COMMANDS: readonly Command[] = [
  {
    usage: 'run [experiment]',
    help: 'Sweep what is missing, then report',
    operand: EXPERIMENT,
    flags: {
      Options: { ...SWEEP_FLAGS, ...JSON_FLAG },
      Instances: INSTANCE_FLAGS,
      Procedures: {
        procedures: { help: 'As in N_A1,N_EDD' },
        ...PARAMETER_FLAGS,
        from: { help: "Take each procedure's best setting from this results folder" },
      },
      Report: REPORT_FLAGS,
      'Reading instance files': READING_FLAGS,
      Clusters: CLUSTER_FLAGS,
    },
    examples: [
      'run',
      'run --n 20,50 --mu 0..0.6:0.1 --out results/small',
      'run --instances orders/',
      'run comparison --from results/calibration',
    ],
  },
  TUNE_COMMAND,
  {
    usage: 'report [dir]',
    help: 'Print the answers, and write tables, figures and a page',
    operand: RESULTS,
    flags: {
      Options: { out: { help: 'Where the files go (default <dir>/report)' }, ...REPORT_FLAGS, ...JSON_FLAG },
    },
    examples: ['report --by jobs,scenario', 'report results/rules --width 180mm --formats pdf --no-titles'],
  },
  {
    usage: 'status [dir]',
    help: 'Show how far a sweep is',
    operand: RESULTS,
    flags: { Options: JSON_FLAG },
    examples: ['status results/calibration'],
  },
  {
    usage: 'export [dir]',
    help: 'Print the runs as CSV',
    operand: RESULTS,
    flags: {
      Options: { all: { help: 'With the runs that the last experiment leaves out', kind: 'switch' } },
    },
    examples: ['export results/calibration > runs.csv'],
  },
  {
    usage: 'verify [dir]',
    help: 'Check the database, and evaluate its sequences again',
    operand: RESULTS,
    flags: { Options: JSON_FLAG },
    examples: ['verify results/calibration'],
  },
  {
    usage: 'merge <dir..>',
    help: 'Join results folders or shards',
    operand: 'Results folders, each with the shards that it holds',
    flags: {
      Options: {
        out: { help: 'The results folder to merge into (required)' },
        'keep-first': { help: 'Where two disagree, keep the result merged first', kind: 'switch' },
        ...JSON_FLAG,
      },
    },
    examples: ['merge laptop/ server/ --out results/all'],
  },
  IMPORT_COMMAND,
  {
    usage: 'generate [experiment]',
    help: "Write an experiment's instances as files",
    operand: `${EXPERIMENT}, or a results folder`,
    flags: {
      Options: {
        out: { help: 'The folder to write (required)' },
        format: { help: 'reldue (default), csv or json' },
        ...JSON_FLAG,
      },
      Instances: INSTANCE_FLAGS,
      'Reading instance files': READING_FLAGS,
    },
    examples: ['generate --n 20 --m 5 --format csv --out instances'],
  },
  SOLVE,
  {
    usage: 'init [preset]',
    help: 'Write a commented experiment file',
    operand: 'calibration (default), comparison, rules, tie-breaks, lookahead or search',
    flags: { Options: { out: { help: 'The folder for <preset>.yaml (default: this one)' }, ...JSON_FLAG } },
    examples: ['init comparison'],
  },
];

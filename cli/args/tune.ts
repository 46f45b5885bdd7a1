import type { Command } from './commands.js';
import {
  CLUSTER_FLAGS,
  INSTANCE_FLAGS,
  JSON_FLAG,
  PARAMETER_FLAGS,
  REPORT_FLAGS,
  STYLE_FLAGS,
  SWEEP_FLAGS,
} from './flags.js';
import { READING_FLAGS } from './reading.js';

const { out, workers } = SWEEP_FLAGS;

export const TUNE_COMMAND: Command = {
  usage: 'tune <experiment>',
  help: 'Find a good setting within a budget of runs',
  operand: "An experiment file, a preset, or irace's scenario.txt",
  flags: {
    Options: {
      budget: { help: 'The most runs to spend' },
      'budget-time': { help: 'The most time by the clock, as in 8h' },
      seed: { help: "Of the tuner's choices, and of generated instances (default 1)" },
      aim: { help: 'relative counts every instance alike; total adds up the costs' },
      test: { help: 'Files, folders or globs to test the result on', kind: 'paths' },
      ablation: { help: 'Measure each step from your default to the winner', kind: 'switch' },
      out,
      workers,
      'no-report': { help: 'Print the answers, but write no tables or figures', kind: 'switch' },
      'retry-failed': SWEEP_FLAGS['retry-failed'],
      'no-trial': { help: 'Do not try your algorithm before the race', kind: 'switch' },
      ...JSON_FLAG,
    },
    Instances: Object.fromEntries(Object.entries(INSTANCE_FLAGS).filter(([flag]) => flag !== 'seed')),
    Procedure: { procedures: { help: 'The one to tune, as in N_A1' }, ...PARAMETER_FLAGS },
    Report: { formats: REPORT_FLAGS.formats, ...STYLE_FLAGS },
    'Reading instance files': READING_FLAGS,
    Clusters: {
      slurm: { help: 'Run each batch as a job array, and wait for it', kind: 'switch' },
      ...Object.fromEntries(Object.entries(CLUSTER_FLAGS).filter(([flag]) => flag.startsWith('slurm-'))),
    },
  },
  examples: [
    'tune scenario.txt --budget 1000',
    'tune annealing.yaml --budget-time 8h --ablation',
    'tune calibration --procedures N_A1 --budget 4000',
  ],
};

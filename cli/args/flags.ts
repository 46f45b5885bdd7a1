// Every flag and its help. Values stay text here, since the commands check them and name the fault.

export interface Flag {
  readonly help: string;
  /** Without a kind, a flag takes one value. */
  readonly kind?: 'switch' | 'paths';
}

export const INSTANCE_FLAGS = {
  seed: { help: 'The seed of the instances (default 1)' },
  n: { help: 'Numbers of jobs, as in --n 20,50' },
  m: { help: 'Numbers of machines, as in --m 5,10' },
  'tardiness-factor': { help: 'T of the drawn due dates, as in 0.2,0.4' },
  'due-date-range': { help: 'R of the drawn due dates, as in 0.6,1.2' },
  replicates: { help: 'Instances per size and scenario' },
  instances: { help: 'Your own files, folders or globs', kind: 'paths' },
} as const;

export const PARAMETER_FLAGS = {
  lambda: { help: 'λ: a value, a list, or a range such as 0..1:0.05' },
  mu: { help: 'μ, likewise' },
  'tie-break': { help: 'first, last, makespan, idle or flowtime' },
  set: { help: 'Any parameter, as name=values; may be repeated' },
} as const;

export const STYLE_FLAGS = {
  width: { help: 'Of a figure, in mm, cm, in or pt, as in 88mm' },
  'font-size': { help: 'In points (default 8)' },
  font: { help: 'A .ttf, .otf or .ttc file to set the text in' },
  'no-titles': { help: 'Leave the titles out of figures', kind: 'switch' },
} as const;

export const REPORT_FLAGS = {
  by: { help: 'Results per group: any of jobs,machines,scenario, or none' },
  measure: { help: 'What to rank by: rdi (default), rpd or cost' },
  'best-known': { help: 'A table of instances and best known costs, for the RPD' },
  axes: { help: 'The one or two parameters that a surface shows' },
  formats: { help: 'Of the figures: any of svg,png,pdf (default all)' },
  ...STYLE_FLAGS,
} as const;

export const SWEEP_FLAGS = {
  out: { help: 'The results folder (default results/<name>)' },
  workers: { help: 'Runs at once (default: all cores)' },
  'dry-run': { help: 'Count and estimate, but write nothing', kind: 'switch' },
  'no-report': { help: 'Only sweep', kind: 'switch' },
  'retry-failed': { help: 'Run the failed runs again', kind: 'switch' },
  'no-trial': { help: 'Do not try your own algorithms before the sweep', kind: 'switch' },
} as const;

export const CLUSTER_FLAGS = {
  shard: { help: 'Run one share, as in 2/8, into its own database' },
  'skip-stored-in': { help: 'With --shard: leave out what this folder holds' },
  slurm: { help: 'Submit a job array, and a job to merge and report', kind: 'switch' },
  'slurm-tasks': { help: 'Tasks in the array (default 8)' },
  'slurm-cpus': { help: 'CPUs for each task (default 1)' },
  'slurm-time': { help: 'Time limit of each task, as in 2:00:00' },
  'slurm-partition': { help: 'The partition' },
  'slurm-account': { help: 'The account' },
  'slurm-option': { help: 'Any other sbatch option, as in mem=4G; may be repeated' },
} as const;

export const JSON_FLAG = { json: { help: 'Print one JSON value', kind: 'switch' } } as const;

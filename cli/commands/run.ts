import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Experiment } from '../../experiments/definition/experiment.js';
import type { Field } from '../../experiments/definition/field.js';
import { type Overrides, resolveExperiment } from '../../experiments/definition/resolve.js';
import { EXPERIMENT_LIMITS } from '../../experiments/limits.js';
import { makePlan } from '../../experiments/plan.js';
import { shardFolder } from '../../experiments/shard-folders.js';
import type { Shard } from '../../experiments/shards.js';
import { checkAxes } from '../../reports/analysis/slice.js';
import { counted, shellWord } from '../../src/words.js';
import { estimateText } from '../dry-run.js';
import { CLUSTER_FLAGS } from '../flags.js';
import type { Given } from '../given.js';
import { answer, note, print } from '../output.js';
import { instanceOverrides, parameterOverrides } from '../overrides.js';
import { reportOptions } from '../report-options.js';
import { defaultFolder } from '../results-folder.js';
import { interruptible, surviveHangUp } from '../signals.js';
import { sweepAloud } from '../sweeping.js';

export default async function run(given: Given): Promise<number> {
  surviveHangUp();
  checkClusterFlags(given);
  const workers = given.field('workers')?.integer(1, EXPERIMENT_LIMITS.workers) ?? availableParallelism();
  const shard = shardOf(given.field('shard'));
  const reporting = reportOptions(given);
  const experiment = await experimentOf(given);
  const varied = experiment.procedures.flatMap(({ parameters }) =>
    parameters.filter(({ values }) => values.length > 1),
  );
  checkAxes(
    reporting.axes ?? [],
    varied.map(({ name }) => name),
  );

  const home = defaultFolder(experiment.name);
  const folder = given.text('out') ?? (shard ? shardFolder(home, shard) : home);
  const scope = { retryFailed: given.has('retry-failed'), shard };
  const summary = await interruptible(async (signal) => {
    const plan = await makePlan(experiment, note, signal);
    const request = {
      ...scope,
      folder,
      workers,
      trial: !given.has('no-trial'),
      skipStoredIn: given.text('skip-stored-in'),
      signal,
    };
    if (given.has('slurm') && (await (await import('../slurm.js')).sweepOnSlurm(plan, request, given))) {
      return undefined;
    }
    if (!given.has('dry-run')) return sweepAloud(plan, request);
    const estimate = await (
      await import('../../experiments/estimate.js')
    ).estimateSweep(plan, folder, scope, workers);
    answer(given, estimate, estimateText(estimate, workers));
    return undefined;
  });
  if (!summary) return 0;

  if (!shard && !given.has('no-report')) {
    await (await import('./report.js')).showReport(folder, join(folder, 'report'), reporting, given);
  } else if (given.has('json')) print(JSON.stringify(summary));
  if (summary.failed === 0) return 0;
  note(
    `${counted(summary.failed, 'run')} failed. See them with flowcal status ${shellWord(folder)}; --retry-failed runs them again.`,
  );
  return 1;
}

function checkClusterFlags(given: Given): void {
  given.exclusive('slurm', ['shard']);
  if (!given.has('shard')) given.field('skip-stored-in')?.fail('This needs --shard.');
  for (const flag of Object.keys(CLUSTER_FLAGS).filter((name) => name.startsWith('slurm-'))) {
    if (!given.has('slurm')) given.field(flag)?.fail('This needs --slurm.');
  }
}

function shardOf(field: Field | undefined): Shard | undefined {
  if (!field) return undefined;
  const [, number, total] =
    /^(\d+)\/(\d+)$/.exec(field.text()) ?? field.fail('Write which share of how many, as in 2/8.');
  const count = field.with(total).integer(1, EXPERIMENT_LIMITS.shards);
  return { number: field.with(number).integer(1, count), count };
}

async function experimentOf(given: Given): Promise<Experiment> {
  const [source = 'calibration'] = given.operands;
  const slurmFields = ['tasks', 'cpus', 'time', 'partition', 'account'].map(
    (key) => [key, given.field(`slurm-${key}`)] as const,
  );
  const overrides: Overrides = {
    seed: given.field('seed'),
    instances: instanceOverrides(given),
    procedures: given.field('procedures'),
    parameters: parameterOverrides(given),
    by: given.field('by'),
    slurm: { ...Object.fromEntries(slurmFields), options: given.field('slurm-option') },
  };
  const experiment = resolveExperiment(source, overrides, note);
  const from = given.text('from');
  if (from === undefined) return experiment;
  const settings = (await import('../calibrated.js')).calibratedSettings(from, experiment);
  return resolveExperiment(source, { ...overrides, settings }, note);
}

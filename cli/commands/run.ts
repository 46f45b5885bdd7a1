import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Experiment } from '../../experiments/definition/experiment.js';
import type { Field } from '../../experiments/definition/field.js';
import { type Overrides, resolveExperiment } from '../../experiments/definition/resolve.js';
import { EXPERIMENT_LIMITS } from '../../experiments/limits.js';
import { makePlan, type Plan } from '../../experiments/plan.js';
import { shardFolder } from '../../experiments/shard-folders.js';
import type { Shard } from '../../experiments/shards.js';
import type { SweepSummary } from '../../experiments/sweep.js';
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
import { sweepAloud, type SweepRequest } from '../sweeping.js';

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
  const request = {
    folder,
    workers,
    shard,
    retryFailed: given.has('retry-failed'),
    trial: !given.has('no-trial'),
    skipStoredIn: given.text('skip-stored-in'),
  };
  const summary = await interruptible(async (signal) =>
    carryOut(await makePlan(experiment, note, signal), { ...request, signal }, given),
  );
  if (!summary) return 0;

  if (!shard && !given.has('no-report')) {
    const { showReport } = await import('./report.js');
    await showReport(folder, join(folder, 'report'), reporting, given);
  } else if (given.has('json')) {
    print(JSON.stringify(summary));
  }
  if (summary.failed === 0) return 0;
  note(
    `${counted(summary.failed, 'run')} failed. See them with flowcal status ${shellWord(folder)}; --retry-failed runs them again.`,
  );
  return 1;
}

/** Undefined where the sweep was only submitted or estimated. */
async function carryOut(plan: Plan, request: SweepRequest, given: Given): Promise<SweepSummary | undefined> {
  if (given.has('slurm')) {
    const { sweepOnSlurm } = await import('../slurm.js');
    if (await sweepOnSlurm(plan, request, given)) return undefined;
  }
  if (!given.has('dry-run')) return sweepAloud(plan, request);
  const { estimateSweep } = await import('../../experiments/estimate.js');
  const estimate = await estimateSweep(plan, request.folder, request, request.workers);
  answer(given, estimate, estimateText(estimate, request.workers));
  return undefined;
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

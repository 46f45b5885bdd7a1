import type { ConfigurationRecord, InstanceRecord, PlanRecord, Slot } from '../db/records.js';
import { hashOf, shopHash } from '../src/hashes.js';
import { checkLimit } from '../src/limits.js';
import { ascending, indices, sum } from '../src/lists.js';
import { BUILT_IN_VERSION, type Setting } from '../src/procedures.js';
import type { InstanceSource } from '../src/sources.js';
import type { Note } from '../src/words.js';
import { breather } from './breather.js';
import { type Algorithm, type Experiment, experimentText, type Parameter } from './definition/experiment.js';
import { EXPERIMENT_LIMITS } from './limits.js';
import { algorithmVersion } from './own/version.js';
import { instanceSources } from './sources.js';

export interface PlannedProcedure {
  readonly name: string;
  readonly version: string;
  readonly repetitions: number;
  readonly parameters: readonly Parameter[];
  readonly algorithm?: Algorithm;
}

export interface Configuration extends ConfigurationRecord {
  readonly procedure: PlannedProcedure;
}

export interface PlannedInstance extends InstanceRecord, InstanceSource {}

/** Every run of an experiment: each instance with each slot. */
export interface Plan extends PlanRecord {
  readonly experiment: Experiment;
  readonly instances: readonly PlannedInstance[];
  readonly procedures: readonly PlannedProcedure[];
  readonly configurations: readonly Configuration[];
  /** By configuration, and then by repetition less one. */
  readonly slots: readonly (readonly Slot[])[];
  readonly runsPerInstance: number;
}

/** Suites with up to this many processing times stay in memory; larger ones are made again when needed. */
const TIMES_TO_KEEP = 3e6;

export async function makePlan(experiment: Experiment, note: Note, signal?: AbortSignal): Promise<Plan> {
  const runsPerInstance = experiment.procedures
    .map(({ parameters, algorithm }) => countSettings(parameters) * BigInt(algorithm?.repetitions ?? 1))
    .reduce((total, count) => total + count);
  const sources = await instanceSources(experiment, note, (instanceCount) => {
    checkLimit('runs', instanceCount * runsPerInstance, EXPERIMENT_LIMITS.runs);
    checkLimit('runs on each instance', runsPerInstance, EXPERIMENT_LIMITS.settings);
  });

  const procedures = experiment.procedures.map((procedure) => ({
    ...procedure,
    version: procedure.algorithm
      ? algorithmVersion(procedure, procedure.algorithm, experiment.seed)
      : BUILT_IN_VERSION,
    repetitions: procedure.algorithm?.repetitions ?? 1,
  }));
  const configurations = procedures.flatMap((procedure) =>
    settingsOf(procedure.parameters).map((setting) => ({
      procedure,
      setting,
      parameters: JSON.stringify(setting),
    })),
  );
  const keep = sum(sources.map(({ size }) => (size ? size.jobs * size.machines : 0))) <= TIMES_TO_KEEP;
  const instances: PlannedInstance[] = [];
  const breathe = breather(signal);
  for (const source of sources) {
    await breathe();
    instances.push(identify(source, keep));
  }

  return {
    experiment,
    definition: experimentText(experiment),
    hash: hashOf(
      instances.map(({ fingerprint }) => fingerprint),
      procedures.map(({ name, version, repetitions, parameters }) => [
        name,
        version,
        repetitions,
        parameters,
      ]),
    ),
    instances,
    procedures,
    configurations,
    slots: configurations.map(({ procedure }, configuration) =>
      indices(procedure.repetitions).map((index) => ({ configuration, repetition: index + 1 })),
    ),
    runsPerInstance: Number(runsPerInstance),
  };
}

export function countSettings(parameters: readonly Parameter[]): bigint {
  return parameters.reduce((count, { values }) => count * BigInt(values.length), 1n);
}

/** The whole grid, with each setting's keys in sorted order. */
export function settingsOf(parameters: readonly Parameter[]): Setting[] {
  return parameters
    .toSorted((a, b) => ascending(a.name, b.name))
    .reduce<Setting[]>(
      (settings, { name, values }) =>
        settings.flatMap((setting) => values.map((value) => ({ ...setting, [name]: value }))),
      [{}],
    );
}

function identify(source: InstanceSource, keep: boolean): PlannedInstance {
  const instance = source.load?.();
  const hash = instance ? shopHash(instance) : hashOf('file', source.file?.hash);
  const { name, scenario, file } = source;
  return {
    ...source,
    load: instance && keep ? () => instance : source.load,
    shopHash: hash,
    fingerprint: hashOf(name, hash, scenario?.tardinessFactor, scenario?.dueDateRange, file?.hash),
  };
}

import type { ConfigurationRecord, InstanceRecord, PlanRecord, Slot } from '../../db/records.js';
import type { InstanceSource } from '../../src/instance-source.js';
import { shopHash } from '../../src/instance.js';
import { checkLimit } from '../../src/limits.js';
import { builtInVersion } from '../../src/procedures.js';
import { breather } from '../../src/util/breather.js';
import type { Control } from '../../src/util/control.js';
import { hashOf } from '../../src/util/hashes.js';
import { indices, sum } from '../../src/util/lists.js';
import {
  experimentText,
  repetitionsOf,
  type Algorithm,
  type Experiment,
  type Parameter,
} from '../definition/experiment.js';
import { EXPERIMENT_LIMITS } from '../definition/limits.js';
import { algorithmVersion } from './algorithm-version.js';
import { countSettings, settingsOf } from './grid.js';
import { instanceSources } from './instances.js';

export interface PlannedProcedure {
  readonly name: string;
  readonly version: string;
  readonly repetitions: number;
  readonly parameters: readonly Parameter[];
  readonly algorithm?: Algorithm;
}

export interface PlannedSetting extends ConfigurationRecord {
  readonly procedure: PlannedProcedure;
}

export interface PlannedInstance extends InstanceRecord, InstanceSource {}

/** Every run of an experiment: each instance with each slot. */
export interface Plan extends PlanRecord {
  readonly experiment: Experiment;
  readonly instances: readonly PlannedInstance[];
  readonly procedures: readonly PlannedProcedure[];
  readonly settings: readonly PlannedSetting[];
  /** By setting, and then by repetition less one. */
  readonly slots: readonly (readonly Slot[])[];
  readonly runsPerInstance: number;
}

/** Suites with up to this many processing times stay in memory; larger ones are made again when needed. */
const TIMES_TO_KEEP = 3e6;

export async function makePlan(experiment: Experiment, { note, signal }: Control): Promise<Plan> {
  const runsPerInstance = experiment.procedures
    .map((procedure) => countSettings(procedure.parameters) * BigInt(repetitionsOf(procedure)))
    .reduce((total, count) => total + count);
  const sources = await instanceSources(experiment, { note, signal }, (instanceCount) => {
    checkLimit('runs', instanceCount * runsPerInstance, EXPERIMENT_LIMITS.runs);
    checkLimit('runs on each instance', runsPerInstance, EXPERIMENT_LIMITS.settings);
  });

  const procedures = experiment.procedures.map((procedure) => ({
    ...procedure,
    version: procedure.algorithm
      ? algorithmVersion(procedure, procedure.algorithm, experiment.seed)
      : builtInVersion(procedure.name, experiment.seed),
    repetitions: repetitionsOf(procedure),
  }));
  const settings = procedures.flatMap((procedure) =>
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
    settings,
    slots: settings.map(({ procedure }, settingIndex) =>
      indices(procedure.repetitions).map((index) => ({ settingIndex, repetition: index + 1 })),
    ),
    runsPerInstance: Number(runsPerInstance),
  };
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

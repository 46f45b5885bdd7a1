import type { ConfigurationRecord, InstanceRecord, PlanRecord, Slot } from '../../db/records.js';
import { shopHash } from '../../src/instance.js';
import { checkLimit } from '../../src/limits.js';
import { builtInVersion } from '../../src/procedures.js';
import { breather } from '../../src/util/breather.js';
import type { Control } from '../../src/util/control.js';
import { hashOf } from '../../src/util/hashes.js';
import { indices, sum } from '../../src/util/lists.js';
import { experimentText, repetitionsOf, type Experiment, type Procedure } from '../definition/experiment.js';
import { EXPERIMENT_LIMITS } from '../definition/limits.js';
import { algorithmVersion } from './algorithm-version.js';
import { countSettings, settingsOf } from './grid.js';
import { instanceSources, type CountCheck } from './instances.js';
import type { ListedSource } from './listed-instances.js';

export interface PlannedProcedure extends Procedure {
  readonly version: string;
  /** What the version would be, where an older name for the same one is used since runs are stored under it. */
  readonly presentVersion?: string;
  readonly repetitions: number;
}

export interface PlannedSetting extends ConfigurationRecord {
  readonly procedure: PlannedProcedure;
}

export interface PlannedInstance extends InstanceRecord, ListedSource {}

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

/** The plan of the experiment's whole grid. */
export async function makePlan(experiment: Experiment, control: Control): Promise<Plan> {
  const runsPerInstance = experiment.procedures
    .map(
      (procedure) =>
        countSettings(procedure.parameters, procedure.forbidden) * BigInt(repetitionsOf(procedure)),
    )
    .reduce((total, count) => total + count);
  const parts = await planParts(experiment, control, (instanceCount) => {
    checkLimit('runs', instanceCount * runsPerInstance, EXPERIMENT_LIMITS.runs);
    checkLimit('runs on each instance', runsPerInstance, EXPERIMENT_LIMITS.settings);
  });
  const settings = parts.procedures.flatMap((procedure) =>
    settingsOf(procedure.parameters, procedure.forbidden).map((setting) => ({ procedure, setting })),
  );
  return planOf(experiment, parts, settings);
}

/** What a plan holds whichever settings it runs. */
export type PlanParts = Pick<Plan, 'instances' | 'procedures'>;

export async function planParts(
  experiment: Experiment,
  { note, signal }: Control,
  check?: CountCheck,
): Promise<PlanParts> {
  const sources = await instanceSources(experiment, { note, signal }, check);
  const procedures = experiment.procedures.map((procedure) => ({
    ...procedure,
    version: procedure.algorithm
      ? algorithmVersion(procedure, procedure.algorithm, experiment.seed)
      : builtInVersion(procedure.name, experiment.seed),
    repetitions: repetitionsOf(procedure),
  }));
  const keep = sum(sources.map(({ size }) => (size ? size.jobs * size.machines : 0))) <= TIMES_TO_KEEP;
  const instances: PlannedInstance[] = [];
  const breathe = breather(signal);
  for (const source of sources) {
    await breathe();
    instances.push(identify(source, keep));
  }
  return { instances, procedures };
}

export function planOf(
  experiment: Experiment,
  { instances, procedures }: PlanParts,
  settings: readonly Omit<PlannedSetting, 'parameters'>[],
): Plan {
  return {
    experiment,
    definition: experimentText(experiment),
    hash: hashOf(
      instances.map(({ fingerprint }) => fingerprint),
      procedures.map(({ name, version, repetitions, parameters, forbidden }) => [
        name,
        version,
        repetitions,
        parameters.map((parameter) => ({ ...parameter, spellings: undefined })),
        ...(forbidden ?? []),
      ]),
    ),
    instances,
    procedures,
    settings: settings.map(({ procedure, setting }) => ({
      procedure,
      setting,
      parameters: JSON.stringify(setting),
    })),
    slots: settings.map(({ procedure }, settingIndex) =>
      indices(procedure.repetitions).map((index) => ({ settingIndex, repetition: index + 1 })),
    ),
    runsPerInstance: sum(settings.map(({ procedure }) => procedure.repetitions)),
  };
}

export function identify(source: ListedSource, keep: boolean): PlannedInstance {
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

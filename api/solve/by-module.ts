import type { Procedure } from '../../experiments/definition/experiment.js';
import { algorithmVersion } from '../../experiments/plan/algorithm-version.js';
import { moduleCaller, type ModuleAlgorithm } from '../../experiments/runners/external/module-runner.js';
import { Programs } from '../../experiments/runners/external/processes.js';
import type { BestSchedule } from '../../experiments/sweep/best-schedule.js';
import type { NamedInstance } from '../../src/instance.js';
import { totalTardiness } from '../../src/schedule.js';
import type { Setting } from '../../src/setting.js';
import type { Control } from '../../src/util/control.js';
import { FlowcalError } from '../../src/util/errors.js';
import { runSeed } from '../../src/util/hashes.js';

export interface CalibratedModule {
  readonly procedure: Procedure & { readonly algorithm: ModuleAlgorithm };
  readonly setting: Setting;
  /** Of the calibration, and the version that the module had in it. */
  readonly seed: number;
  readonly version: string | undefined;
}

/** One run of a user's module at its calibrated setting. */
export async function scheduleByModule(
  instance: NamedInstance,
  { procedure, setting, ...calibrated }: CalibratedModule,
  seed: number,
  { note, signal }: Control,
): Promise<BestSchedule> {
  const { name, algorithm } = procedure;
  if (algorithmVersion(procedure, algorithm, calibrated.seed) !== calibrated.version) {
    note(`${name} has changed since it was calibrated, so this setting may no longer suit it.`);
  }
  signal?.throwIfAborted();
  const programs = new Programs();
  let closing: Promise<void> | undefined;
  const close = () => void (closing ??= programs.close());
  signal?.addEventListener('abort', close);
  try {
    const request = { instance, parameters: setting, seed: runSeed(seed, instance.name, 1) };
    const result = await moduleCaller(algorithm, programs)(request);
    signal?.throwIfAborted();
    if ('failure' in result) throw new FlowcalError(`${name} ${result.failure}\n${result.output}`.trimEnd());
    const sequence = (result.sequence ?? '').split(' ').map((job) => Number(job) - 1);
    return { procedure: name, setting, settings: 1, sequence, tardiness: totalTardiness(instance, sequence) };
  } finally {
    signal?.removeEventListener('abort', close);
    close();
    await closing;
  }
}

import { join } from 'node:path';
import { reading } from '../db/open.js';
import { loadInstance, readInstances } from '../db/planned.js';
import { resolveExperiment, type Overrides } from '../experiments/definition/resolve.js';
import { instanceSources } from '../experiments/plan/instances.js';
import type { InstanceFormat } from '../generators/files/options.js';
import { fileNameFor, instanceText } from '../generators/files/write.js';
import type { NamedInstance } from '../src/instance.js';
import type { Control } from '../src/util/control.js';
import { InputError } from '../src/util/errors.js';
import { writeNewFiles } from '../src/util/new-files.js';
import { findMergedResults, holdsResults } from './results-folder.js';

export interface GenerateRequest {
  /** A preset, an experiment file or a results folder. */
  readonly source: string;
  readonly overrides: Pick<Overrides, 'seed' | 'instances'>;
  readonly out: string;
  readonly format: InstanceFormat;
}

/** Writes the source's instances as files, and returns their paths. */
export async function writeInstanceFiles(request: GenerateRequest, control: Control): Promise<string[]> {
  const { source, overrides } = request;
  if (!holdsResults(source)) {
    return write(await instanceSources(resolveExperiment(source, overrides, control.note), control), request);
  }
  for (const field of [overrides.seed, ...Object.values(overrides.instances ?? {})]) {
    field?.fail('The instances of a results folder are fixed.');
  }
  return reading(findMergedResults(source, control.note), (database) =>
    write(
      readInstances(database).map((stored) => ({ ...stored, load: () => loadInstance(database, stored) })),
      request,
    ),
  );
}

function write(
  instances: readonly { name: string; load?: () => NamedInstance | undefined }[],
  { out, format }: GenerateRequest,
): string[] {
  const files = instances.map(({ name, load }) => ({
    path: join(out, fileNameFor(name, format)),
    text() {
      const instance = load?.();
      if (instance) return instanceText(instance, format);
      throw new InputError(`${name} is stored without its times, so it cannot be written.`);
    },
  }));
  writeNewFiles(files);
  return files.map(({ path }) => path);
}

import { join } from 'node:path';
import { hasDatabase, reading } from '../../db/open.js';
import { loadInstance, readInstances } from '../../db/planned.js';
import { resolveExperiment } from '../../experiments/definition/resolve.js';
import { instanceSources } from '../../experiments/sources.js';
import { INSTANCE_FORMATS } from '../../generators/files/options.js';
import { fileNameFor, instanceText } from '../../generators/files/write.js';
import { InputError } from '../../src/errors.js';
import type { NamedInstance } from '../../src/instance.js';
import { counted } from '../../src/words.js';
import { INSTANCE_FLAGS, READING_FLAGS } from '../flags.js';
import type { Given } from '../given.js';
import { writeNewFiles } from '../new-files.js';
import { answer, note } from '../output.js';
import { instanceOverrides } from '../overrides.js';

export default async function generate(given: Given): Promise<number> {
  const out = given.required('out', 'the folder to write');
  const format = given.field('format')?.choice('format', INSTANCE_FORMATS) ?? 'reldue';
  const [source = 'calibration'] = given.operands;

  const write = (instances: readonly { name: string; load?: () => NamedInstance | undefined }[]) => {
    const files = instances.map(({ name, load }) => ({
      path: join(out, fileNameFor(name, format)),
      text() {
        const instance = load?.();
        if (!instance) {
          throw new InputError(`${name} is a file that only its command reads, so it cannot be written.`);
        }
        return instanceText(instance, format);
      },
    }));
    writeNewFiles(files);
    answer(
      given,
      { files: files.map(({ path }) => path) },
      `Wrote ${counted(files.length, 'instance')} to ${out}.`,
    );
  };

  if (hasDatabase(source)) {
    for (const flag of Object.keys({ ...INSTANCE_FLAGS, ...READING_FLAGS })) {
      given.field(flag)?.fail('The instances of a results folder are fixed.');
    }
    reading(source, (database) =>
      write(
        readInstances(database).map((stored) => ({ ...stored, load: () => loadInstance(database, stored) })),
      ),
    );
  } else {
    const experiment = resolveExperiment(
      source,
      { seed: given.field('seed'), instances: instanceOverrides(given) },
      note,
    );
    write(await instanceSources(experiment, note));
  }
  return 0;
}

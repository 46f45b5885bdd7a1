import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { InstanceFormat } from '../../../generators/files/options.js';
import { fileNameFor, instanceText } from '../../../generators/files/write.js';
import { cached } from '../../../src/util/lists.js';
import { shopOf } from '../../plan/computations.js';
import type { PlannedInstance } from '../../plan/plan.js';

export type InstanceFiles = (instance: PlannedInstance, format: InstanceFormat) => string;

/** Writes an instance when it is first asked for. The files stay, so that a failed run can be repeated. */
export function instanceFiles(resultsFolder: string): InstanceFiles {
  const written = new Map<string, string>();
  return (instance, format) => {
    const path = resolve(
      resultsFolder,
      'instances',
      instance.shopHash.slice(0, 12),
      fileNameFor(instance.name, format),
    );
    return cached(written, path, () => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(`${path}.new`, instanceText(shopOf(instance), format));
      renameSync(`${path}.new`, path);
      return path;
    });
  };
}

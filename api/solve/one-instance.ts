import { readInstanceFile, stemOf } from '../../generators/files/read.js';
import type { FileInstance } from '../../generators/files/shop.js';
import { withDueDates } from '../../generators/suites.js';
import type { NamedInstance } from '../../src/instance.js';
import type { Control } from '../../src/util/control.js';
import { InputError } from '../../src/util/errors.js';
import { item } from '../../src/util/lists.js';
import { counted, listed } from '../../src/util/words.js';
import type { InstanceChoice } from '../options/one-instance.js';

export async function readOneInstance(
  path: string,
  { reading, instance, tardinessFactor, dueDateRange, seed }: InstanceChoice,
  { note, signal }: Control,
): Promise<NamedInstance> {
  const { instances } = await readInstanceFile(path, reading, note, { signal });
  const { dueDates, ...shop } = choose(instances, path, instance);
  if (dueDates) {
    if ((tardinessFactor ?? dueDateRange) !== undefined) {
      note('The file has due dates of its own, so none are drawn.');
    }
    return { ...shop, dueDates };
  }
  if (tardinessFactor === undefined || dueDateRange === undefined) {
    throw new InputError(
      `${path} has no due dates. To draw them, add --tardiness-factor and --due-date-range, such as 0.2 and 0.6.`,
    );
  }
  return withDueDates(shop, { tardinessFactor, dueDateRange }, seed).load();
}

function choose(instances: readonly FileInstance[], path: string, wanted = ''): FileInstance {
  if (wanted === '' && instances.length === 1) return item(instances, 0);
  const chosen =
    instances.find(({ name }) => name === wanted || name === `${stemOf(path)}_${wanted}`) ??
    instances[Number(wanted) - 1];
  if (chosen) return chosen;
  const names = listed(
    instances.map(({ name }) => name),
    4,
  );
  throw new InputError(
    `${path} holds ${counted(instances.length, 'instance')}: ${names}. Pick one with --instance, by name or by number from 1.`,
  );
}

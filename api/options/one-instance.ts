import type { Field, Fields } from '../../experiments/definition/field.js';
import { fractions } from '../../experiments/definition/instances.js';
import { READ_KEYS, resolveReadOptions } from '../../experiments/definition/read-options.js';
import { resolveSeed } from '../../experiments/definition/seed.js';
import { checkedDueDateRange, checkedTardinessFactor } from '../../generators/due-dates.js';
import type { ReadOptions } from '../../generators/files/options.js';
import type { Scenario } from '../../src/instance.js';
import type { Note } from '../../src/util/words.js';

/** How to get one instance from a file. The scenario and the seed serve where it has no due dates. */
export interface InstanceChoice extends Partial<Scenario> {
  readonly reading: ReadOptions;
  /** Of a file with several: its name, or its number from 1. */
  readonly instance?: string;
  readonly seed: number;
}

export const CHOICE_KEYS = ['instance', 'tardinessFactor', 'dueDateRange', 'seed', ...READ_KEYS] as const;

export function resolveInstanceChoice(
  fields: Fields<(typeof CHOICE_KEYS)[number]>,
  note: Note,
): InstanceChoice {
  const single = (field: Field | undefined, check: (value: number) => unknown) => {
    const [value, second] = fractions(field, check, note) ?? [];
    if (second !== undefined) field?.fail('Give one value.');
    return value;
  };
  return {
    tardinessFactor: single(fields.tardinessFactor, checkedTardinessFactor),
    dueDateRange: single(fields.dueDateRange, checkedDueDateRange),
    seed: resolveSeed(fields.seed),
    instance: fields.instance?.text(),
    reading: resolveReadOptions(fields),
  };
}

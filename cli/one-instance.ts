// What `solve` is told: an instance, and perhaps an order of its jobs.

import type { Field } from '../experiments/definition/field.js';
import { fractions, resolveReadOptions } from '../experiments/definition/instances.js';
import { resolveSeed } from '../experiments/definition/resolve.js';
import { checkedDueDateRange, checkedTardinessFactor } from '../generators/due-dates.js';
import { readInstanceFile, stemOf } from '../generators/files/read.js';
import type { FileInstance } from '../generators/files/shop.js';
import { withDueDates } from '../generators/suites.js';
import { InputError } from '../src/errors.js';
import { jobCount, jobName, type NamedInstance } from '../src/instance.js';
import { indices, item } from '../src/lists.js';
import { counted, listed, quoted, suggestion } from '../src/words.js';
import type { Given } from './given.js';
import { note } from './output.js';
import { instanceOverrides } from './overrides.js';

export async function readOneInstance(path: string, given: Given): Promise<NamedInstance> {
  const single = (flag: string, check: (value: number) => unknown) => {
    const [value, second] = fractions(given.field(flag), check, note) ?? [];
    if (second !== undefined) given.field(flag)?.fail('Give one value.');
    return value;
  };
  const [tardinessFactor, dueDateRange] = [
    single('tardiness-factor', checkedTardinessFactor),
    single('due-date-range', checkedDueDateRange),
  ];
  const seed = resolveSeed(given.field('seed'));
  const { instances } = await readInstanceFile(path, resolveReadOptions(instanceOverrides(given)), note);
  const { dueDates, ...shop } = choose(instances, path, given.field('instance'));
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

function choose(instances: readonly FileInstance[], path: string, field: Field | undefined): FileInstance {
  if (!field && instances.length === 1) return item(instances, 0);
  const wanted = field?.text() ?? '';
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

/** Job names, parted by commas or spaces, or as a JSON list. Numbers from 1 do too, where they are no names. */
export function parseSequence(field: Field, instance: NamedInstance): number[] {
  const words = wordsOf(String(field.value).trim().normalize());
  const names = indices(jobCount(instance)).map((job) => jobName(instance, job));
  const areNumbers = !words.some((word) => names.includes(word)) && words.every((word) => /^\d+$/.test(word));
  const jobOf = new Map(names.map((name, job) => [areNumbers ? String(job + 1) : name, job]));
  const sequence = new Set<number>();
  for (const word of words) {
    const job =
      jobOf.get(word) ??
      field.fail(
        `There is no job ${quoted(word)}. ${/^\d+$/.test(word) ? `The jobs are ${listed(names, 5)}.` : suggestion(word, names)}`,
      );
    if (sequence.has(job)) field.fail(`The job ${quoted(word)} appears twice.`);
    sequence.add(job);
  }
  const missing = names.filter((_, job) => !sequence.has(job));
  if (missing.length > 0) field.fail(`It lacks ${counted(missing.length, 'job')}: ${listed(missing)}.`);
  return [...sequence];
}

function wordsOf(text: string): string[] {
  try {
    const list: unknown = JSON.parse(text);
    if (Array.isArray(list)) return list.map(String);
  } catch {
    // It is a plain list, then.
  }
  return text.split(text.includes(',') ? ',' : /\s+/).map((word) => word.trim());
}

import type { Field } from '../../experiments/definition/field.js';
import { jobCount, jobName, type NamedInstance } from '../../src/instance.js';
import { indices } from '../../src/util/lists.js';
import { counted, listed, quoted, suggestion } from '../../src/util/words.js';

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

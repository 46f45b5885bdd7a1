import { mergeFolders, type MergeSummary } from '../experiments/cluster/merge.js';
import { leftOutNote } from '../experiments/plan/differences.js';
import type { Control } from '../src/util/control.js';
import { namedResults } from './results-folder.js';

/** Each source is taken whole or not at all, also when the signal aborts. */
export async function mergeResults(
  sources: readonly string[],
  { out, keepFirst }: { readonly out: string; readonly keepFirst: boolean },
  control: Control,
): Promise<MergeSummary> {
  const summary = await mergeFolders(sources.map(namedResults), out, { keepStored: keepFirst }, control);
  if (summary.leftOut > 0) control.note(leftOutNote(summary.leftOut));
  return summary;
}

import { resultsFolder } from '../db/open.js';
import { mergeFolders, type MergeSummary } from '../experiments/cluster/merge.js';
import { leftOutNote } from '../experiments/plan/differences.js';
import type { Control } from '../src/util/control.js';

export function mergeResults(
  sources: readonly string[],
  { out, keepFirst }: { readonly out: string; readonly keepFirst: boolean },
  { note }: Control,
): MergeSummary {
  const summary = mergeFolders(sources.map(resultsFolder), out, { keepStored: keepFirst, note });
  if (summary.leftOut > 0) note(leftOutNote(summary.leftOut));
  return summary;
}

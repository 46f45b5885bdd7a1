import { mergeResults } from '../../api/merge.js';
import type { MergeSummary } from '../../experiments/cluster/merge.js';
import { printable } from '../../reports/text/markup.js';
import { distinct } from '../../src/util/lists.js';
import { counted, formatCount, listed } from '../../src/util/words.js';
import type { Arguments } from '../args/arguments.js';
import { answer, note } from '../terminal/output.js';

const MOST_CONFLICTS = 10;

export default function merge(args: Arguments): number {
  const out = args.required('out', 'the folder to merge into');
  const keepFirst = args.has('keep-first');
  const summary = mergeResults(args.operands, { out, keepFirst }, { note });
  const { added, planned, done, failed, missingShards, conflicts } = summary;
  if (conflicts.length > 0) note(conflictsText(conflicts, keepFirst));
  const lines = [
    `Added ${counted(added, 'run')} to ${out}: ${formatCount(done)} of ${formatCount(planned)} are done${failed > 0 ? `, and ${formatCount(failed)} failed` : ''}.`,
    ...(missingShards.length > 0 ? [`Missing shards: ${listed(missingShards, 30)}.`] : []),
  ];
  answer(args, summary, lines.map(printable).join('\n'));
  return conflicts.length > 0 && !keepFirst ? 1 : 0;
}

function conflictsText(conflicts: MergeSummary['conflicts'], keepFirst: boolean): string {
  const lines = conflicts
    .slice(0, MOST_CONFLICTS)
    .map(({ instance, procedure, parameters, repetition, storedCost, otherCost, folder }) => {
      const difference =
        storedCost === otherCost
          ? `another sequence of cost ${otherCost}`
          : `${otherCost} against ${storedCost}`;
      return `  ${instance}, ${procedure} ${parameters}, repetition ${repetition}: ${folder} has ${difference}`;
    });
  const folders = listed(distinct(conflicts.map(({ folder }) => folder)));
  const outcome = keepFirst
    ? 'The results that were merged first are kept.'
    : `Nothing was taken from ${folders}. Check with flowcal verify, or add --keep-first.`;
  return [`Found ${counted(conflicts.length, 'conflict')}:`, ...lines, outcome].join('\n');
}

import { mergeResults } from '../../api/merge.js';
import type { Lacking, MergeSummary } from '../../experiments/cluster/merge.js';
import { printable } from '../../reports/text/markup.js';
import { distinct } from '../../src/util/lists.js';
import { counted, formatCount, listed, shellWord } from '../../src/util/words.js';
import type { Arguments } from '../args/arguments.js';
import { answer, note } from '../terminal/output.js';
import { interruptible } from '../terminal/signals.js';

const KEPT =
  'The folders merged so far are stored, and the sources are untouched; run the same command to go on.';
const MOST_CONFLICTS = 10;

export default async function merge(args: Arguments): Promise<number> {
  const out = args.required('out', 'the folder to merge into');
  const keepFirst = args.has('keep-first');
  const summary = await interruptible(KEPT, (signal) =>
    mergeResults(args.operands, { out, keepFirst }, { note, signal }),
  );
  const { added, planned, done, failed, missingShards, conflicts, lacking } = summary;
  if (conflicts.length > 0) note(conflictsText(conflicts, keepFirst));
  const lines = [
    `Added ${counted(added, 'run')} to ${out}: ${formatCount(done)} of ${formatCount(planned)} are done${failed > 0 ? `, and ${formatCount(failed)} failed` : ''}.`,
    ...(missingShards.length > 0 ? [`Missing shards: ${listed(missingShards, 30)}.`] : []),
    ...(lacking ? lackingLines(lacking, out, missingShards.length + conflicts.length > 0) : []),
  ];
  answer(args, summary, lines.map(printable).join('\n'));
  return conflicts.length > 0 && !keepFirst ? 1 : 0;
}

function lackingLines(lacking: Lacking, out: string, isExplained: boolean): string[] {
  const { runs, unfinished, lostFolders, likelyFolders } = lacking;
  const merging = (folders: string) => `flowcal merge ${folders} --out ${shellWord(out)}`;
  const lines = [`${out} is not whole: it lacks ${counted(runs, 'run')}.`];
  if (unfinished.length > 0) {
    lines.push(`Not finished: ${listed(unfinished)}. Run the same sweep there, then merge again.`);
  }
  if (lostFolders.length > 0) {
    lines.push(
      `The shards left out what ${listed(lostFolders)} held (--skip-stored-in), which is no longer there.`,
    );
  } else if (isExplained || unfinished.length > 0) return lines;
  else lines.push('If the shards ran with --skip-stored-in, the rest is in that folder: do not delete it.');
  return [
    ...lines,
    likelyFolders.length > 0
      ? `Further results on these instances are in ${listed(likelyFolders)}. To take them: ${merging(likelyFolders.map(shellWord).join(' '))}`
      : `Add it with ${merging('<that folder>')}, or run the experiment with --out ${shellWord(out)} to compute them.`,
  ];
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

import { CHOICE_KEYS, resolveInstanceChoice } from '../../api/options/one-instance.js';
import { resolveScheduleFiles, SCHEDULE_FILE_KEYS } from '../../api/options/schedule-files.js';
import { solveFile } from '../../api/solve/solve.js';
import { printable } from '../../reports/text/markup.js';
import { isReconstruction } from '../../reports/text/wording.js';
import { item } from '../../src/util/lists.js';
import type { Arguments } from '../args/arguments.js';
import { PARAMETER_FLAGS } from '../args/flags.js';
import { parameterOverrides } from '../args/overrides.js';
import { answer, note } from '../terminal/output.js';
import { summaryLines } from '../terminal/schedule.js';
import { interruptible } from '../terminal/signals.js';

const KEPT = 'There is no schedule to show; run the same command to start again.';

export default async function solve(args: Arguments): Promise<number> {
  args.exclusive('sequence', ['procedure', ...Object.keys(PARAMETER_FLAGS)]);
  const path = item(args.operands, 0);
  const request = {
    path,
    files: resolveScheduleFiles(args.fields(SCHEDULE_FILE_KEYS), path),
    choice: resolveInstanceChoice(args.fields(CHOICE_KEYS), note),
    overrides: { procedures: args.field('procedure'), parameters: parameterOverrides(args) },
    sequence: args.field('sequence'),
  };
  const solved = await interruptible(KEPT, (signal) => solveFile(request, { note, signal }));
  const { instance, summary, best, notes } = solved;

  if (args.has('cost-only')) {
    notes.forEach(note);
    answer(args, summary.tardiness, String(summary.tardiness));
    return 0;
  }
  const source = {
    procedure: best?.procedure ?? null,
    parameters: best?.setting ?? null,
    reconstruction: isReconstruction(best?.procedure ?? ''),
  };
  answer(
    args,
    { instance: instance.name, ...summary, ...source },
    [...summaryLines(solved), ...notes].map(printable).join('\n'),
  );
  return 0;
}

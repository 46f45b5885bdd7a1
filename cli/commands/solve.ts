import { CHOICE_KEYS, resolveInstanceChoice } from '../../api/options/one-instance.js';
import { resolveScheduleFiles, SCHEDULE_FILE_KEYS } from '../../api/options/schedule-files.js';
import { resolveSearchSettings, SEARCH_KEYS } from '../../api/options/search.js';
import { solveFile, type Solved } from '../../api/solve/solve.js';
import { printable } from '../../reports/text/markup.js';
import { isReconstruction } from '../../reports/text/wording.js';
import { item } from '../../src/util/lists.js';
import type { Arguments } from '../args/arguments.js';
import { PARAMETER_FLAGS } from '../args/flags.js';
import { parameterOverrides } from '../args/overrides.js';
import { answer, note } from '../terminal/output.js';
import { summaryLines } from '../terminal/schedule.js';
import { searchDisplay } from '../terminal/search.js';
import { interruptible } from '../terminal/signals.js';

const KEPT = 'There is no schedule to show; run the same command to start again.';
const KEPT_BY_SEARCH = 'A schedule shown above is the best found until then.';
const HINT =
  'A search usually finds far less tardiness: add --time-limit 5s, or --iterations 1000 to be repeatable.';

export default async function solve(args: Arguments): Promise<number> {
  args.exclusive('sequence', ['procedure', ...Object.keys(PARAMETER_FLAGS), 'time-limit', 'iterations']);
  args.exclusive('from', ['sequence', ...Object.keys(PARAMETER_FLAGS)]);
  const path = item(args.operands, 0);
  const request = {
    path,
    files: resolveScheduleFiles(args.fields(SCHEDULE_FILE_KEYS), path),
    choice: resolveInstanceChoice(args.fields(CHOICE_KEYS), note),
    overrides: { procedures: args.field('procedure'), parameters: parameterOverrides(args) },
    from: args.text('from'),
    sequence: args.field('sequence'),
    search: resolveSearchSettings(args.fields(SEARCH_KEYS)),
  };
  const { effort } = request.search;
  await interruptible(effort ? KEPT_BY_SEARCH : KEPT, async (signal) => {
    const display = searchDisplay();
    const solved = await solveFile(request, { note, signal, onBetter: display.show }).finally(display.stop);
    if (!effort) signal.throwIfAborted();
    show(args, solved);
    // A tuner that calls this for its cost reads stderr along with stdout.
    if (!effort && solved.best && !args.has('cost-only')) note(HINT);
  });
  return 0;
}

function show(args: Arguments, solved: Solved): void {
  const { instance, summary, best, notes } = solved;
  if (args.has('cost-only')) {
    notes.forEach(note);
    answer(args, summary.tardiness, String(summary.tardiness));
    return;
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
}

import { exportRuns } from '../../api/export.js';
import { breather } from '../../src/util/breather.js';
import type { Arguments } from '../args/arguments.js';
import { note, write } from '../terminal/output.js';
import { interruptible } from '../terminal/signals.js';

const KEPT = 'The stored runs are untouched, but the output is incomplete.';

export default async function exportCommand(args: Arguments): Promise<number> {
  await interruptible(KEPT, async (signal) => {
    const breathe = breather(signal);
    for (const chunk of exportRuns(args.operands[0], { all: args.has('all') }, { note })) {
      if (!(await write(chunk))) break;
      await breathe();
    }
  });
  return 0;
}

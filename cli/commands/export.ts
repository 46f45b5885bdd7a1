import { exportRuns } from '../../api/export.js';
import type { Arguments } from '../args/arguments.js';
import { note, write } from '../terminal/output.js';

export default async function exportCommand(args: Arguments): Promise<number> {
  for (const chunk of exportRuns(args.operands[0], { all: args.has('all') }, { note })) {
    if (!(await write(chunk))) break;
  }
  return 0;
}

import { writePreset } from '../../api/init.js';
import { shellWord } from '../../src/util/words.js';
import type { Arguments } from '../args/arguments.js';
import { answer } from '../terminal/output.js';

export default function init(args: Arguments): number {
  const file = writePreset(args.operands[0], args.text('out'));
  answer(args, { file }, `Wrote ${file}. Edit it, then: flowcal run ${shellWord(file)}`);
  return 0;
}

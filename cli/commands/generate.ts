import { writeInstanceFiles } from '../../api/generate.js';
import { INSTANCE_FORMATS } from '../../generators/files/options.js';
import { counted } from '../../src/util/words.js';
import type { Arguments } from '../args/arguments.js';
import { experimentOverrides } from '../args/overrides.js';
import { answer, note } from '../terminal/output.js';
import { interruptible } from '../terminal/signals.js';

const KEPT = 'No file was overwritten; run the same command to write them all.';

export default async function generate(args: Arguments): Promise<number> {
  const request = {
    source: args.operands[0] ?? 'calibration',
    overrides: experimentOverrides(args),
    out: args.required('out', 'the folder to write'),
    format: args.field('format')?.choice('format', INSTANCE_FORMATS) ?? 'reldue',
  };
  const files = await interruptible(KEPT, (signal) => writeInstanceFiles(request, { note, signal }));
  answer(args, { files }, `Wrote ${counted(files.length, 'instance')} to ${request.out}.`);
  return 0;
}

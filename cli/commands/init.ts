import { join } from 'node:path';
import { PRESETS, presetText } from '../../experiments/definition/file.js';
import { oneOf } from '../../src/procedures.js';
import { shellWord } from '../../src/words.js';
import type { Given } from '../given.js';
import { writeNewFiles } from '../new-files.js';
import { answer } from '../output.js';

export default function init(given: Given): number {
  const preset = oneOf('preset', given.operands[0] ?? 'calibration', PRESETS);
  const file = join(given.text('out') ?? '.', `${preset}.yaml`);
  writeNewFiles([{ path: file, text: () => presetText(preset) }]);
  answer(given, { file }, `Wrote ${file}. Edit it, then: flowcal run ${shellWord(file)}`);
  return 0;
}

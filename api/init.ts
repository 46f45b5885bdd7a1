import { join } from 'node:path';
import { PRESETS, presetText } from '../experiments/definition/file.js';
import { oneOf } from '../src/util/choices.js';
import { writeNewFiles } from '../src/util/new-files.js';

/** Writes a preset as an experiment file to edit, and returns its path. */
export function writePreset(name = 'calibration', folder = '.'): string {
  const preset = oneOf('preset', name, PRESETS);
  const path = join(folder, `${preset}.yaml`);
  writeNewFiles([{ path, text: () => presetText(preset) }]);
  return path;
}

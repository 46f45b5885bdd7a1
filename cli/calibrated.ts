import { reading } from '../db/open.js';
import type { Experiment } from '../experiments/definition/experiment.js';
import { analyse } from '../reports/analysis/analyse.js';
import { readDataset } from '../reports/dataset.js';
import { settingText } from '../reports/wording.js';
import { InputError } from '../src/errors.js';
import type { Setting } from '../src/procedures.js';
import { counted } from '../src/words.js';
import { note } from './output.js';
import { findResults } from './results-folder.js';

/** For --from: the optimum of each of the experiment's procedures that the folder has swept. */
export function calibratedSettings(from: string, { procedures }: Experiment): Map<string, Setting> {
  const { optima, instancesLeft } = analyse(reading(findResults(from), readDataset), { by: [] }).report;
  const settings = new Map<string, Setting>();
  for (const { procedure, parameters } of optima) {
    if (!parameters || !procedures.some(({ name }) => name === procedure)) continue;
    settings.set(procedure, parameters);
    note(`From ${from}: ${procedure} at ${settingText(parameters)}.`);
  }
  if (settings.size === 0) {
    throw new InputError(`--from: ${from} has no optimum for any procedure of this experiment.`);
  }
  if (instancesLeft > 0) {
    note(`The sweep in ${from} is unfinished: its optima leave out ${counted(instancesLeft, 'instance')}.`);
  }
  const others = procedures.filter(({ name }) => !settings.has(name)).map(({ name }) => name);
  if (others.length > 0) note(`Not in ${from}, and so run as the experiment says: ${others.join(', ')}.`);
  return settings;
}

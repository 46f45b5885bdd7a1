import type { Experiment } from '../../experiments/definition/experiment.js';
import { settingText } from '../../reports/text/wording.js';
import type { Setting } from '../../src/setting.js';
import type { Control } from '../../src/util/control.js';
import { InputError } from '../../src/util/errors.js';
import { counted } from '../../src/util/words.js';
import { analyseFolder } from '../report.js';
import { findMergedResults } from '../results-folder.js';

/** For --from: the optimum of each of the experiment's procedures that the folder has swept. */
export async function calibratedSettings(
  from: string,
  { procedures }: Experiment,
  control: Control,
): Promise<Map<string, Setting>> {
  const { note } = control;
  const { report } = await analyseFolder(findMergedResults(from, note), { by: [] }, control);
  const { optima, instancesLeft } = report;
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

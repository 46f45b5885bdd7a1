import { reading } from '../../db/open.js';
import { readInstances } from '../../db/planned.js';
import { isImported } from '../../db/read/imported.js';
import { findTuning } from '../../db/tuning.js';
import type { Experiment } from '../../experiments/definition/experiment.js';
import type { Plan } from '../../experiments/plan/plan.js';
import { agrees } from '../../reports/analysis/grid.js';
import { settingText } from '../../reports/text/wording.js';
import type { Setting } from '../../src/setting.js';
import type { Control } from '../../src/util/control.js';
import { InputError } from '../../src/util/errors.js';
import { counted, formatCount, type Note } from '../../src/util/words.js';
import { analyseFolder } from '../report.js';
import { findMergedResults } from '../results-folder.js';
import { holdsTuning, tunedOptimum } from '../tuning-report.js';

/** For --from: the optimum of each of the experiment's procedures that the folder has swept. */
export async function calibratedSettings(
  from: string,
  { procedures }: Experiment,
  control: Control,
): Promise<Map<string, Setting>> {
  const { note } = control;
  const folder = findMergedResults(from, note);
  const { optima, instancesLeft } = holdsTuning(folder)
    ? { optima: [tunedOptimum(folder, note)], instancesLeft: 0 }
    : (await analyseFolder(folder, { by: [] }, control)).report;
  const settings = new Map<string, Setting>();
  for (const { procedure, parameters } of optima) {
    if (!parameters || !procedures.some(({ name }) => name === procedure)) continue;
    settings.set(procedure, parameters);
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

/** Says what will be run with the calibrated settings, going by the plan itself, and whether the test is fair. */
export function announceCalibrated(
  from: string,
  settings: ReadonlyMap<string, Setting>,
  plan: Plan,
  note: Note,
): void {
  for (const [name, tuned] of settings) {
    const planned = plan.settings.filter(({ procedure }) => procedure.name === name);
    const isKept = ([key, value]: [string, Setting[string]]) =>
      planned.every(({ setting }) => agrees(setting, { [key]: value }));
    const kept = Object.entries(tuned)
      .filter(isKept)
      .map(([key]) => key);
    const replaced = Object.keys(tuned).filter((key) => !kept.includes(key));
    const at = kept.length > 0 ? ` at ${settingText(tuned, kept)}` : '';
    note(
      `From ${from}: ${name}${at}${replaced.length > 0 ? `; the flags replace ${settingText(tuned, replaced)}` : ''}.`,
    );
  }

  // An imported instance is known by its name alone.
  const shared = reading(
    findMergedResults(from, () => undefined),
    (database) => {
      const key = isImported(database) ? 'name' : 'shopHash';
      // A tuning lists its test instances last, and they had no part in the choice.
      const chosenOn = readInstances(database).slice(0, findTuning(database)?.instances);
      const tunedOn = new Set(chosenOn.map((instance) => instance[key]));
      return plan.instances.filter((instance) => tunedOn.has(instance[key])).length;
    },
  );
  if (shared === 0) return;
  const which =
    shared === plan.instances.length
      ? 'These'
      : `${formatCount(shared)} of these ${formatCount(plan.instances.length)}`;
  const hasOwnDueDates =
    'files' in plan.experiment.instances && plan.instances.some(({ scenario }) => !scenario);
  note(
    `${which} are the same instances that ${from} was tuned on, so the result flatters its settings. ` +
      `For a fair test, ${hasOwnDueDates ? 'use other files; --seed does not change files that bring their own due dates' : 'use another --seed'}.`,
  );
}

// Turns what a results folder recommends into something that `solve` can run.

import { reading } from '../../db/open.js';
import { readConfigurations, readExperiment } from '../../db/planned.js';
import { isImported } from '../../db/read/imported.js';
import type { Procedure } from '../../experiments/definition/experiment.js';
import { Field } from '../../experiments/definition/field.js';
import type { ProcedureOverrides } from '../../experiments/definition/procedures.js';
import { resolveExperiment } from '../../experiments/definition/resolve.js';
import { estimateScenario } from '../../generators/due-dates.js';
import { procedureLabel, settingText } from '../../reports/text/wording.js';
import { jobCount, machineCount, type Instance, type Scenario } from '../../src/instance.js';
import { findBuiltIn } from '../../src/procedures.js';
import type { Control } from '../../src/util/control.js';
import { InputError } from '../../src/util/errors.js';
import { shellWord } from '../../src/util/words.js';
import { findMergedResults } from '../results-folder.js';
import type { CalibratedModule } from './by-module.js';
import { calibratedChoice } from './calibrated-choice.js';

/** `drawn` is the scenario of the instance's due dates, unless it brought its own. */
export async function methodFrom(
  from: string,
  { instance, drawn }: { readonly instance: Instance; readonly drawn?: Scenario },
  overrides: ProcedureOverrides,
  control: Control,
): Promise<readonly Procedure[] | CalibratedModule> {
  const folder = findMergedResults(from, control.note);
  const traits = {
    jobs: jobCount(instance),
    machines: machineCount(instance),
    scenario: drawn ?? estimateScenario(instance),
    isEstimated: !drawn,
  };
  const {
    procedure: name,
    setting,
    reason,
  } = await calibratedChoice(folder, overrides.procedures, traits, control);
  const at = Object.keys(setting).length > 0 ? ` at ${settingText(setting)}` : '';
  const refuse = (why: string) => new InputError(`--from: ${from} recommends ${name}${at}, ${why}`);
  const announce = () => control.note(`From ${from}: ${procedureLabel(name)}${at}, ${reason}.`);

  const { definition, imported, version } = reading(folder, (database) => ({
    definition: JSON.parse(readExperiment(database).definition) as { procedures?: Record<string, unknown>[] },
    imported: isImported(database),
    version: readConfigurations(database).find(({ procedure }) => procedure === name)?.version,
  }));
  const entry = definition.procedures?.find((each) => each.name === name);
  const procedures = Field.flag('from', [name]);
  const other = 'Name a built-in procedure of that folder with --procedure.';
  if (imported && findBuiltIn(name)?.isOurs !== false) throw refuse(`whose runs were imported. ${other}`);
  if (entry?.command) throw refuse(`which is a command and gives no sequence. ${other}`);
  if (!entry?.module) {
    announce();
    const settings = new Map([[name, setting]]);
    return resolveExperiment('calibration', { procedures, settings }, control.note).procedures;
  }

  // The folder may be someone else's, so its code runs only when it is asked for by name.
  if (!overrides.procedures) {
    throw refuse(
      `which is the module ${entry.module as string}. To run it, add --procedure ${shellWord(name)}`,
    );
  }
  const experiment = resolveExperiment(definition, { procedures }, () => undefined);
  const [procedure] = experiment.procedures as [CalibratedModule['procedure']];
  announce();
  return { procedure, setting, seed: experiment.seed, version };
}

// What a results folder recommends for one instance.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Field } from '../../experiments/definition/field.js';
import type { Report } from '../../reports/analysis/result.js';
import { GROUPINGS, type Grouping } from '../../src/groupings.js';
import type { Setting } from '../../src/setting.js';
import type { Control } from '../../src/util/control.js';
import { InputError } from '../../src/util/errors.js';
import { counted, quoted, suggestion } from '../../src/util/words.js';
import { analyseFolder } from '../report.js';
import { reportFolder } from '../results-folder.js';
import { holdsTuning, tunedOptimum } from '../tuning-report.js';
import { ownGroup, type InstanceTraits } from './own-group.js';

export interface CalibratedChoice {
  readonly procedure: string;
  readonly setting: Setting;
  /** Why this setting, as in "the best for n = 20". */
  readonly reason: string;
}

/** The folder's best procedure, or the `named` one, at the setting of the instance's group where grouping pays. */
export async function calibratedChoice(
  folder: string,
  named: Field | undefined,
  traits: InstanceTraits,
  control: Control,
): Promise<CalibratedChoice> {
  if (holdsTuning(folder)) return tunedChoice(folder, named, control);
  const { report } = await analyseFolder(folder, { by: lastReportedGroupings(folder) }, control);
  if (report.instancesLeft > 0) {
    control.note(
      `The sweep in ${folder} is unfinished: this leaves out ${counted(report.instancesLeft, 'instance')}.`,
    );
  }
  const procedure = named ? pick(named, report.optima, folder) : report.recommendation?.procedure;
  const isOfProcedure = (entry: { procedure: string }) => entry.procedure === procedure;
  const overall = [report.recommendation ?? [], report.optima].flat().find(isOfProcedure)?.parameters;
  if (procedure === undefined || !overall) throw new InputError(`--from: ${folder} has no best setting yet.`);

  const forAll = (aside: string) => ({
    procedure,
    setting: overall,
    reason: `the best over all its instances${aside}`,
  });
  if (report.by.length === 0) return forAll('');
  if (!report.groupGains.find(isOfProcedure)?.perGroupIsBetter) {
    return forAll('; a setting per group was not shown to pay');
  }
  const group = ownGroup(report.groups, traits);
  const setting = group?.optima.find(isOfProcedure)?.parameters;
  if (!group || !setting) {
    return forAll('; a setting per group pays, but this instance is in none of its groups');
  }
  const estimate =
    traits.isEstimated && report.by.includes('scenario') ? ", going by the file's due dates" : '';
  return { procedure, setting, reason: `the best for the group ${group.label}${estimate}` };
}

function tunedChoice(folder: string, named: Field | undefined, { note }: Control): CalibratedChoice {
  const optimum = tunedOptimum(folder, note);
  if (!optimum.parameters) throw new InputError(`--from: ${folder} has no best setting yet.`);
  const procedure = named ? pick(named, [optimum], folder) : optimum.procedure;
  return { procedure, setting: optimum.parameters, reason: 'the winner of its tuning' };
}

function pick(named: Field, optima: readonly { readonly procedure: string }[], folder: string): string {
  const [name, names] = [
    named.text().replace(/^(N_A\d)_B2$/, '$1'),
    optima.map(({ procedure }) => procedure),
  ];
  return names.includes(name)
    ? name
    : named.fail(`${folder} has no procedure ${quoted(name)}. ${suggestion(name, names)}`);
}

/** Users often find that grouping pays only afterwards, with `report --by`. Undefined leaves it to the experiment. */
function lastReportedGroupings(folder: string): Grouping[] | undefined {
  try {
    const { by } = JSON.parse(readFileSync(join(reportFolder(folder), 'report.json'), 'utf8')) as Report;
    return by.length > 0 ? GROUPINGS.filter((grouping) => by.includes(grouping)) : undefined;
  } catch {
    return undefined;
  }
}

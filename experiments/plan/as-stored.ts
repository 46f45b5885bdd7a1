import { hasDatabase, reading } from '../../db/open.js';
import { findExperiment, readConfigurations, type StoredConfiguration } from '../../db/planned.js';
import type { Setting } from '../../src/setting.js';
import { FlowcalError } from '../../src/util/errors.js';
import { distinct } from '../../src/util/lists.js';
import type { Note } from '../../src/util/words.js';
import { storedParameters } from '../definition/procedure/calibrated.js';
import { readParameter } from '../definition/space/read-parameter.js';
import { textOf } from '../definition/space/spellings.js';
import { formerVersions } from './algorithm-version.js';
import { planOf, type Plan, type PlannedProcedure } from './plan.js';

/**
 * The plan under the names that these folders know its runs by, so that none is computed again. flowcal 0.1
 * named some versions otherwise, and stored `--set x=true` as text, which is all the same to a command.
 */
export function asStored(plan: Plan, folders: readonly string[], note: Note): Plan {
  if (!plan.procedures.some(({ algorithm }) => algorithm)) return plan;
  const stored = folders.filter(hasDatabase).flatMap(readStored);
  const configurations = stored.flatMap((folder) => folder.configurations);
  if (configurations.length === 0) return plan;

  const parts = plan.procedures.map((planned) => {
    const own = configurations.filter(({ procedure }) => procedure === planned.name);
    const procedure = underStoredVersion(planned, own, plan.experiment.seed, note);
    const isCommand = procedure.algorithm && 'command' in procedure.algorithm;
    const same = isCommand ? own.filter(({ version }) => version === procedure.version) : [];
    if (same.length > 0) noteNewSpellings(procedure, stored[0]?.definition, note);
    const known = new Map(same.map(({ setting }) => [withWordsForBooleans(setting), setting]));
    const settings = plan.settings
      .filter((entry) => entry.procedure === planned)
      .map(({ setting }) => ({
        procedure,
        setting: (hasBoolean(setting) && known.get(withWordsForBooleans(setting))) || setting,
      }));
    return { procedure, settings };
  });
  const procedures = parts.map(({ procedure }) => procedure);
  return planOf(
    plan.experiment,
    { instances: plan.instances, procedures },
    parts.flatMap(({ settings }) => settings),
  );
}

function readStored(folder: string): { definition?: string; configurations: StoredConfiguration[] }[] {
  try {
    return reading(folder, (database) => [
      // Those of the last experiment come last, and so win.
      {
        definition: findExperiment(database)?.definition,
        configurations: readConfigurations(database, true).reverse(),
      },
    ]);
  } catch (error) {
    // The sweep will say what is wrong with the database.
    if (error instanceof FlowcalError) return [];
    throw error;
  }
}

function underStoredVersion(
  procedure: PlannedProcedure,
  stored: readonly StoredConfiguration[],
  seed: number,
  note: Note,
): PlannedProcedure {
  const { name, algorithm, version: presentVersion } = procedure;
  if (!algorithm || stored.length === 0 || stored.at(-1)?.version === presentVersion) return procedure;
  const versions = distinct(stored.map(({ version }) => version)).reverse();
  const former = formerVersions(procedure, algorithm, seed);
  const version = versions.find((known) => known === presentVersion || former.includes(known));
  if (version === undefined || version === presentVersion) return procedure;
  if (version !== former[0]) {
    note(
      `The stored runs of ${name} had the numbers in its command spelt otherwise. If that matters, give it a new version.`,
    );
  }
  return { ...procedure, version, presentVersion };
}

const hasBoolean = (setting: Setting) => Object.values(setting).some((value) => typeof value === 'boolean');

function withWordsForBooleans(setting: Setting): string {
  return JSON.stringify(setting, (_, value: unknown) => (typeof value === 'boolean' ? String(value) : value));
}

/** 3.10 for 3.1 is the same value, unless it is the version of something. */
function noteNewSpellings(
  { name, parameters }: PlannedProcedure,
  definition: string | undefined,
  note: Note,
): void {
  const stored = storedParameters(definition, name);
  for (const parameter of parameters) {
    const field = stored.get(parameter.name);
    const before = field && readParameter(parameter.name, field, () => undefined);
    if (!before || !('values' in before) || !('values' in parameter)) continue;
    const value = parameter.values.find(
      (each) => textOf(before, each) !== textOf(parameter, each) && before.values.includes(each),
    );
    if (value === undefined) continue;
    note(
      `${name} now gets ${parameter.name} as ${textOf(parameter, value)}, and its stored runs with ${textOf(before, value)} count for that. If the two differ, put the value in quotes.`,
    );
  }
}

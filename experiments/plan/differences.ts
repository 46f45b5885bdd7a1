import type { Database } from '../../db/open.js';
import { findExperiment, readConfigurations, readInstances } from '../../db/planned.js';
import type { ParameterValue, Setting } from '../../src/setting.js';
import { distinct, groupBy } from '../../src/util/lists.js';
import { counted, listed } from '../../src/util/words.js';
import { valueIn } from '../definition/space/formula.js';
import type { Plan } from './plan.js';

/** What the experiment as last run had that this one has not, in words. Additions lose nothing, so they go unsaid. */
export function differencesFromStored(database: Database, plan: Plan): string[] {
  const stored = findExperiment(database);
  if (!stored || stored.planHash === plan.hash) return [];
  const { seed } = JSON.parse(stored.definition) as { seed?: number };
  const seedChange =
    seed === plan.experiment.seed ? [] : [`the seed was ${String(seed)} and is ${plan.experiment.seed}`];
  return [...seedChange, ...instanceChanges(database, plan), ...procedureChanges(database, plan)];
}

export function leftOutNote(count: number): string {
  return `${counted(count, 'stored run is', 'stored runs are')} not part of this experiment: kept in all_runs, left out of the report.`;
}

function instanceChanges(database: Database, plan: Plan): string[] {
  const fingerprints = new Map(plan.instances.map(({ name, fingerprint }) => [name, fingerprint]));
  const lost = readInstances(database).filter(
    ({ name, fingerprint }) => fingerprints.get(name) !== fingerprint,
  );
  return [...groupBy(lost, ({ name }) => (fingerprints.has(name) ? 'changed' : 'dropped'))].map(
    ([what, instances]) =>
      `${counted(instances.length, 'instance')} ${what} (${listed(
        instances.map(({ name }) => name),
        3,
      )})`,
  );
}

function procedureChanges(database: Database, plan: Plan): string[] {
  return [...groupBy(readConfigurations(database), ({ procedure }) => procedure)].flatMap(
    ([name, stored]) => {
      const procedure = plan.procedures.find((candidate) => candidate.name === name);
      if (!procedure) return [`${name} is dropped`];
      const changes = [];
      if (stored[0]?.version !== procedure.version) changes.push(`${name} has changed and is a new version`);
      if ((stored[0]?.repetitions ?? 0) > procedure.repetitions) {
        changes.push(`${name} has fewer repetitions`);
      }
      const planned = plan.settings.filter((setting) => setting.procedure === procedure);
      for (const parameter of distinct(stored.flatMap(({ setting }) => Object.keys(setting)))) {
        const kept = valuesOf(planned, parameter);
        const dropped = [...valuesOf(stored, parameter)].filter((value) => !kept.has(value));
        if (dropped.length > 0) {
          changes.push(`${name} no longer has ${parameter} = ${listed(dropped.map(String), 4)}`);
        }
      }
      return changes;
    },
  );
}

function valuesOf(settings: readonly { setting: Setting }[], parameter: string): Set<ParameterValue> {
  return new Set(settings.flatMap(({ setting }) => valueIn(setting, parameter) ?? []));
}

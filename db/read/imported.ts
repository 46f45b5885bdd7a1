// Runs that were made elsewhere. Their folder plans nothing beyond what it holds, so a run that it lacks is a hole.

import type { Database } from 'better-sqlite3';
import { findExperiment, readInstances } from '../planned.js';
import { runReader } from '../runs.js';

/** The version of an imported procedure, and the plan hash of its folder. */
export const IMPORTED = 'imported';

/** The names of the files; undefined unless the experiment is one of imported runs. */
export function importedFrom(database: Database): string[] | undefined {
  return (JSON.parse(findExperiment(database)?.definition ?? '{}') as { imported?: string[] }).imported;
}

export const isImported = (database: Database) => importedFrom(database) !== undefined;

/**
 * How many runs a configuration needs on an instance so as not to be a hole; undefined unless the runs were
 * imported. Tables repeat some procedures or some instances more often than others, so a count is short only
 * if both the configuration has more elsewhere and another configuration has more here.
 */
export function runsWanted(
  database: Database,
): ((instanceId: number, configurationId: number) => number) | undefined {
  if (!isImported(database)) return undefined;
  const [mostOn, mostOf] = [new Map<number, number>(), new Map<number, number>()];
  const forEachRun = runReader(database);
  for (const { id } of readInstances(database)) {
    const counts = new Map<number, number>();
    forEachRun(id, (configurationId) => counts.set(configurationId, (counts.get(configurationId) ?? 0) + 1));
    for (const [configurationId, count] of counts) {
      mostOn.set(id, Math.max(count, mostOn.get(id) ?? 0));
      mostOf.set(configurationId, Math.max(count, mostOf.get(configurationId) ?? 0));
    }
  }
  return (instanceId, configurationId) =>
    Math.min(mostOn.get(instanceId) ?? 1, mostOf.get(configurationId) ?? 1);
}

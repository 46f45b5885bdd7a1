import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { explained } from '../../db/faults.js';
import { hasDatabase, reading } from '../../db/open.js';
import { findExperiment } from '../../db/planned.js';
import { findTuning } from '../../db/tuning.js';
import { differencesFromStored } from '../../experiments/plan/differences.js';
import type { Plan } from '../../experiments/plan/plan.js';
import { hashOf } from '../../src/util/hashes.js';
import { shellWord, type Note } from '../../src/util/words.js';
import { reportFolder } from '../results-folder.js';

/** Copies the folder's report aside if the plan's will not cover all that it does. */
export function keepEarlierReport(folder: string, plan: Plan, note: Note, isTuning = false): void {
  const report = reportFolder(folder);
  const definitionIn = (parent: string) => join(parent, 'experiment.json');
  if (!existsSync(definitionIn(report)) || !hasDatabase(folder)) return;
  const reported = readFileSync(definitionIn(report), 'utf8').trim();
  const earlier = reading(folder, (database) => {
    const wasTuning = findTuning(database) !== undefined;
    const planHash = findExperiment(database)?.planHash;
    const isLost =
      wasTuning || isTuning ? planHash !== plan.hash : differencesFromStored(database, plan).length > 0;
    return isLost ? { planHash, command: wasTuning ? 'tune' : 'run' } : undefined;
  });
  if (earlier?.planHash === undefined) return;

  const copy = join(folder, 'earlier-reports', hashOf(reported, earlier.planHash).slice(0, 8));
  try {
    cpSync(report, copy, { recursive: true });
  } catch (error) {
    throw explained(error, copy);
  }
  note(
    `${report} is of another experiment, so a copy is kept in ${copy}. ` +
      `To go back to it: flowcal ${earlier.command} ${shellWord(definitionIn(copy))} --out ${shellWord(folder)}`,
  );
}

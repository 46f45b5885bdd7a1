import type { Database } from '../../db/open.js';
import { readExperiment } from '../../db/planned.js';
import { countRuns, readFailures } from '../../db/read/counts.js';
import type { SweepRecord } from '../../db/records.js';
import { readSweeps } from '../../db/sweeps.js';
import type { Check, Conclusions, TuningRecord } from '../../db/tuning-record.js';
import { findTuning, readCheckCosts } from '../../db/tuning.js';
import { tuningNotes } from './notes.js';
import type { TunedOptimum, Tuning, TuningReport } from './result.js';
import { ablationTrial, testTrial } from './trials.js';

export interface TuningAnalysis {
  readonly report: TuningReport;
  readonly definition: string;
  readonly sweeps: readonly SweepRecord[];
}

/** Undefined unless the database's experiment is a tuning. It runs nothing, and fits no model. */
export function analyseTuning(database: Database): TuningAnalysis | undefined {
  const record = findTuning(database);
  if (!record) return undefined;
  const { definition } = readExperiment(database);
  const tuning = tuningOf(database, record);
  const optimum = optimumOf(record);
  const report = {
    name: (JSON.parse(definition) as { name: string }).name,
    runs: countRuns(database),
    instances: record.instances,
    optima: [optimum] as const,
    tuning,
    failures: readFailures(database),
    notes: tuningNotes(optimum, tuning),
  };
  return { report, definition, sweeps: readSweeps(database) };
}

function optimumOf({ procedure, race, line, conclusions }: TuningRecord): TunedOptimum {
  const winner = race?.winner;
  return {
    procedure: procedure.name,
    parameters: winner?.setting ?? null,
    line: line ?? null,
    bestSet: winner && conclusions ? [winner, ...conclusions.rivals].map(({ setting }) => setting) : null,
    training: winner ? { runs: winner.runs, meanCost: winner.meanCost } : null,
  };
}

function tuningOf(database: Database, record: TuningRecord): Tuning {
  const { seed, aim, budget, isFinished, ending = null, race, conclusions, test, ablation } = record;
  const costsOf = (check: Check) =>
    check.settings.map((setting) => readCheckCosts(database, record.procedure, check, setting));
  const estimated = (list: Conclusions['rivals'] = []) =>
    list.map(({ setting, runs, excess }) => ({ parameters: setting, runs, excess }));
  return {
    seed,
    aim,
    budget,
    isFinished,
    ending,
    spent: { race: race?.runs ?? 0, test: test?.runs ?? 0, ablation: ablation?.runs ?? 0 },
    settingsTried: race?.settings ?? 0,
    settingsFailed: race?.failedSettings ?? 0,
    rivals: estimated(conclusions?.rivals),
    progress: estimated(conclusions?.leaders),
    importance: conclusions?.importance ?? [],
    test: test ? testTrial(record, test, costsOf(test)) : null,
    ablation: ablation
      ? {
          ...ablationTrial(conclusions?.path ?? [], ablation, costsOf(ablation)),
          isOnTestSet: test !== undefined,
        }
      : null,
  };
}

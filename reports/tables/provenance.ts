import type { Failure, SweepRecord } from '../../db/records.js';
import { formatCount } from '../../src/util/words.js';
import type { Report } from '../analysis/result.js';
import { NONE, settingText, significant } from '../text/wording.js';
import { countColumn, procedureColumn, tabulate, textColumn, valueColumn, type Table } from './table.js';

export function sweepsTable(sweeps: readonly SweepRecord[]): Table {
  return tabulate({ name: 'sweeps', title: 'The sweeps that filled this database' }, sweeps, [
    textColumn('started', (sweep) => sweep.startedAt),
    textColumn('ended', (sweep) => sweep.endedAt ?? NONE),
    textColumn('ending', (sweep) => sweep.ending ?? 'running or killed'),
    countColumn('runs', 'runs', (sweep) => sweep.runs),
    countColumn('workers', 'workers', (sweep) => sweep.workers),
    textColumn('flowcal', (sweep) => sweep.flowcal),
    textColumn('node', (sweep) => sweep.node, 'Node'),
    textColumn('cpu', (sweep) => sweep.cpu, 'CPU'),
    { fields: { host: (sweep) => sweep.host, shard: (sweep) => sweep.shard } },
  ]);
}

export function failuresTable(failures: readonly Failure[], total: number): Table {
  const title =
    failures.length < total
      ? `The first ${failures.length} of ${formatCount(total)} failed runs`
      : 'Failed runs';
  return tabulate({ name: 'failures', title }, failures, [
    textColumn('procedure', (failure) => failure.procedure),
    textColumn('setting', (failure) => settingText(failure.parameters)),
    textColumn('instance', (failure) => failure.instance),
    valueColumn('repetition', 'repetition', (failure) => failure.repetition, String),
    textColumn('reason', (failure) => failure.reason),
    textColumn('command', (failure) => failure.command),
  ]);
}

export function newBestsTable({ bestKnown }: Report): Table {
  const exactly = (cost: number) => significant(cost, 10);
  return tabulate(
    { name: 'new-bests', title: 'Runs that beat the best known cost' },
    bestKnown?.newBests ?? [],
    [
      textColumn('instance', (row) => row.instance),
      valueColumn('best_known', 'best known', (row) => row.bestKnown, exactly),
      valueColumn('cost', 'cost', (row) => row.cost, exactly),
      procedureColumn((row) => row.procedure),
      textColumn('setting', (row) => settingText(row.parameters)),
    ],
  );
}

/** For a terminal, where a command must stand on a line of its own to be copied. */
export function failureLines(failures: readonly Failure[], total: number, most: number): string[] {
  const lines = failures
    .slice(0, most)
    .flatMap(({ procedure, parameters, instance, repetition, reason, command }) => [
      `  ${[procedure, settingText(parameters)].join(' ').trim()} on ${instance}, repetition ${repetition}: ${reason}`,
      `    ${command}`,
    ]);
  return total === 0
    ? []
    : [
        total > most ? `Failed runs (${most} of ${formatCount(total)}; --json lists more)` : 'Failed runs',
        ...lines,
      ];
}

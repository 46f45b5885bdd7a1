import { distinct } from '../../src/util/lists.js';
import { counted, formatCount, listed } from '../../src/util/words.js';
import { RECONSTRUCTION_NOTE, settingText } from '../text/wording.js';
import type { Dataset } from './data/dataset.js';
import type { Report } from './result.js';
import type { Slice } from './slice.js';

/** What a reader must know in order not to misread the numbers. */
export function notesOn(report: Omit<Report, 'notes'>, dataset: Dataset, slices: readonly Slice[]): string[] {
  const { instances, instancesLeft, optima, comparison, runs, groups } = report;
  const notes = [];
  if (instancesLeft > 0) {
    const cause =
      dataset.shard === null
        ? 'The sweep is unfinished'
        : `This is only shard ${dataset.shard}, so merge first`;
    notes.push(
      `${cause}: ${counted(instances, 'instance counts', 'instances count')}, and ${counted(instancesLeft, 'is', 'are')} left out for pending runs.`,
    );
  }
  if (instances === 1) notes.push('One instance gives no intervals, sets or tests.');
  if (runs.failed > 0) {
    notes.push(
      `${counted(runs.failed, 'run')} failed; flowcal status lists them, and --retry-failed reruns them.`,
    );
  }

  for (const { procedure, holes, cells } of optima.filter((optimum) => optimum.holes.length > 0)) {
    const effect = cells === 0 ? 'so it has no optimum' : 'left out of the pool, and it gets no ANOVA';
    notes.push(`${procedure} has ${counted(holes.length, 'hole')} (settings with a failed run), ${effect}.`);
  }
  const flat = optima.filter(({ cells, flatInstances }) => cells > 1 && flatInstances > 0);
  if (flat.length > 0) {
    const counts = distinct(flat.map(({ flatInstances }) => flatInstances));
    const each = listed(
      flat.map(({ procedure, flatInstances }) => `${procedure} ${formatCount(flatInstances)}`),
      12,
    );
    notes.push(
      `Instances on which every setting costs the same (RDI 0): ${counts.length === 1 && flat.length === optima.length ? `${formatCount(counts[0] ?? 0)} of ${formatCount(instances)}` : each}.`,
    );
  }
  if (
    comparison &&
    distinct(optima.map(({ cells }) => cells)).length > 1 &&
    optima.some(({ cells }) => cells === 1)
  ) {
    notes.push(
      'The comparison favours procedures with more settings: their best was picked on these instances.',
    );
  }
  for (const { surface, held } of slices.filter((slice) => Object.keys(slice.held).length > 0)) {
    notes.push(
      `The surface of ${surface.procedure.name} holds ${settingText(held)}, as at its optimum; --axes picks other axes.`,
    );
  }
  if (groups.some(({ estimated }) => estimated)) {
    notes.push("≈ marks T and R estimated from the instances' own due dates, to the nearest 0.2.");
  }
  if (optima.some(({ reconstruction }) => reconstruction)) notes.push(RECONSTRUCTION_NOTE);
  return notes;
}

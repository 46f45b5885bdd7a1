// What a reader must know in order not to misread the numbers.

import { distinct, groupBy } from '../../src/util/lists.js';
import { counted, formatCount, listed } from '../../src/util/words.js';
import { choiceText, parameterLabel, procedureNotes, settingText, significant } from '../text/wording.js';
import type { Dataset } from './data/dataset.js';
import { isFullGrid } from './parameters/anova.js';
import type { Report } from './result.js';
import type { Slice } from './slice.js';

type Draft = Omit<Report, 'notes'>;

/** With fewer instances, one kind in ten is easily missed altogether. */
const ENOUGH_INSTANCES = 30;

export function notesOn(report: Draft, dataset: Dataset, slices: readonly Slice[]): string[] {
  const held = slices.filter((slice) => Object.keys(slice.held).length > 0);
  return [
    ...instancesLeftOut(report, dataset),
    ...tooFew(report),
    ...holes(report, dataset),
    ...grids(report, dataset),
    ...references(report),
    ...flatInstances(report),
    ...(report.comparison && report.optima.some(({ cells }) => cells > 1)
      ? [
          'Each best setting was picked on these instances, which flatters procedures with more settings. The verdicts allow for that; the means do not.',
        ]
      : []),
    ...held.map(
      ({ surface, held: values }) =>
        `The surface of ${surface.procedure.name} holds ${settingText(values)}, as at its optimum; --axes picks other axes.`,
    ),
    ...(report.groups.some(({ estimated }) => estimated)
      ? ["≈ marks T and R estimated from the instances' own due dates, to the nearest 0.2."]
      : []),
    ...procedureNotes(dataset.procedures),
  ];
}

function instancesLeftOut(
  { instances, instancesLeft, instancesWithoutRpd }: Draft,
  { shard, setAside }: Dataset,
): string[] {
  const notes = [];
  if (instancesLeft > 0) {
    const cause = shard === null ? 'The sweep is unfinished' : `This is only shard ${shard}, so merge first`;
    notes.push(
      `${cause}: ${counted(instances, 'instance counts', 'instances count')}, and ${counted(instancesLeft, 'is', 'are')} left out for pending runs.`,
    );
  }
  const reasons = groupBy(
    setAside,
    ({ failed, procedure = '' }) =>
      ({
        all: 'no setting has a result there',
        procedure: `no setting of ${procedure} has a result there, which flatters ${procedure}`,
        some: 'some settings lack a result there, and no setting has one everywhere',
      })[failed],
  );
  for (const [reason, members] of reasons) {
    const names = listed(members.map(({ instance }) => instance));
    notes.push(
      `${counted(members.length, 'instance is', 'instances are')} set aside, since ${reason}: ${names}.`,
    );
  }
  if (instancesWithoutRpd.length > 0) {
    notes.push(
      `RPD is not defined on ${counted(instancesWithoutRpd.length, 'instance')} of ${formatCount(instances + instancesWithoutRpd.length)}, where the best cost is 0, so this report leaves out ${listed(instancesWithoutRpd, 4)}. --measure rdi and --measure cost count every instance.`,
    );
  }
  return notes;
}

function tooFew({ instances, groups, recommendation }: Draft): string[] {
  if (instances === 1) return ['One instance gives no intervals, sets or tests.'];
  const smallGroups = groups.filter((group) => group.instances < ENOUGH_INSTANCES).length;
  if (instances > ENOUGH_INSTANCES && smallGroups > 0) {
    return [
      `${counted(smallGroups, 'group has', 'groups have')} fewer than ${ENOUGH_INSTANCES} instances, too few to be sure of a group's own best.`,
    ];
  }
  if (!recommendation || instances > ENOUGH_INSTANCES) return [];
  const rarity = Math.round(100 * (1 - 0.05 ** (1 / instances)));
  return [
    `${counted(instances, 'instance')} are few: trouble that strikes up to ${rarity}% of instances may not have shown. Sets and intervals are wider to allow for it, but bounds on cost cannot allow for trouble worse than any seen.`,
  ];
}

function holes({ runs, optima, outliers }: Draft, { experiment }: Dataset): string[] {
  const notes = [];
  if (runs.failed > 0) {
    notes.push(
      `${counted(runs.failed, 'run')} failed; flowcal status lists them, and --retry-failed reruns them.`,
    );
  }
  if (outliers.length > 0) {
    const each = outliers.map(
      ({ procedure, parameters, cost, instances }) =>
        `${choiceText(procedure, parameters)} returned ${significant(cost)} on ${counted(instances, 'instance')}`,
    );
    notes.push(
      `Outliers: ${listed(each, 3)}. A cost so far above all others is taken as a penalty, and counts as a failed run.`,
    );
  }
  const cause = experiment.imported ? 'missing' : 'failed';
  for (const { procedure, holes: settings, cells } of optima.filter((optimum) => optimum.holes.length > 0)) {
    const effect =
      cells === 0 ? 'so it has no optimum and is not compared' : 'which cannot win and are in no mean';
    notes.push(
      `${procedure} has ${counted(settings.length, 'hole')} (settings with a ${cause} run), ${effect}.`,
    );
  }
  return notes;
}

function grids({ anova, instances }: Draft, { procedures }: Dataset): string[] {
  return procedures.flatMap((data) => {
    const { name, settings } = data;
    if (instances === 0 || settings.length < 2) return [];
    const own = anova.find(({ procedure }) => procedure === name);
    if (!own) {
      return [
        `${name} gets no analysis of variance, since ${isFullGrid(data) ? 'its grid has too many holes' : 'its settings are not a full grid'}.`,
      ];
    }
    const dropped = own.leftOut.map(
      ({ parameter, values }) => `${parameterLabel(parameter)} = ${listed(values.map(String), 4)}`,
    );
    return dropped.length === 0
      ? []
      : [`The analysis of variance of ${name} needs a full grid, so it leaves out ${dropped.join('; ')}.`];
  });
}

function references({ bestKnown, measure }: Draft): string[] {
  if (!bestKnown || bestKnown.unlisted.length === 0) return [];
  const effect = measure === 'rpd' ? ', whose RPD is relative to the best found' : '';
  return [
    `The best known costs lack ${counted(bestKnown.unlisted.length, 'instance')}${effect}: ${listed(bestKnown.unlisted, 4)}.`,
  ];
}

function flatInstances({ optima, instances, measure }: Draft): string[] {
  const flat = optima.filter((optimum) => optimum.cells > 1 && optimum.flatInstances > 0);
  if (flat.length === 0) return [];
  const counts = distinct(flat.map((optimum) => optimum.flatInstances));
  const howMany =
    counts.length === 1 && flat.length === optima.length
      ? `${formatCount(counts[0] ?? 0)} of ${formatCount(instances)}`
      : listed(
          flat.map((optimum) => `${optimum.procedure} ${formatCount(optimum.flatInstances)}`),
          12,
        );
  return [
    `Instances on which every setting costs the same${measure === 'rdi' ? ' (RDI 0)' : ''}: ${howMany}.`,
  ];
}

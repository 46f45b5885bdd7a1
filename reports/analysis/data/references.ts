import { InputError } from '../../../src/util/errors.js';
import { groupBy, indices, item } from '../../../src/util/lists.js';
import { listed, quoted } from '../../../src/util/words.js';
import type { Measure } from '../../text/measures.js';
import type { BestKnownReport } from '../result.js';
import { onInstances, type Dataset } from './dataset.js';
import type { Scale } from './measure.js';

/** The best known cost of each instance, by name. */
export type BestKnown = ReadonlyMap<string, number>;

export interface Measured {
  /** Without the instances on which the measure is undefined. */
  readonly dataset: Dataset;
  readonly scale: Scale;
  readonly instancesWithoutRpd: readonly string[];
  readonly bestKnown: BestKnownReport | null;
}

/** Finds what each instance's RPD is relative to: its best known cost, or else the best that any run found. */
export function measured(dataset: Dataset, measure: Measure, bestKnown?: BestKnown): Measured {
  const { instances, bestRuns } = dataset;
  const known = bestKnown
    ? knownCosts(
        instances.map(({ name }) => name),
        bestKnown,
      )
    : [];
  if (bestKnown && instances.length > 0 && known.every((cost) => cost === undefined)) {
    const [theirs, ours] = [[...bestKnown.keys()], instances.map(({ name }) => name)].map((names) =>
      listed(names.map(quoted), 3),
    );
    throw new InputError(
      `The best known costs name none of these instances. They are for ${String(theirs)}, and the runs are on ${String(ours)}.`,
    );
  }
  const references = bestRuns.map(({ cost }, instance) => known[instance] ?? cost);
  const isDefined = (instance: number) => measure !== 'rpd' || references[instance] !== 0;
  const namesWhere = (test: (instance: number) => boolean) =>
    instances.filter((_, instance) => test(instance)).map(({ name }) => name);
  const members = indices(instances.length).filter(isDefined);
  const newBests = bestRuns.flatMap((run, index) => {
    const previous = known[index] ?? -Infinity;
    return run.cost < previous
      ? [{ instance: item(instances, index).name, bestKnown: previous, ...run }]
      : [];
  });
  return {
    dataset: members.length < instances.length ? onInstances(dataset, members) : dataset,
    scale: { measure, references: members.map((member) => item(references, member)) },
    instancesWithoutRpd: namesWhere((instance) => !isDefined(instance)),
    bestKnown: bestKnown
      ? { newBests, unlisted: namesWhere((instance) => known[instance] === undefined) }
      : null,
  };
}

/** Lists name an instance with or without its folder and extension, and in either case. */
function knownCosts(instances: readonly string[], bestKnown: BestKnown): (number | undefined)[] {
  const bare = (name: string) => name.toLowerCase().replace(/^.*[/\\]|\.[a-z][a-z\d]{0,4}$/g, '');
  const [theirs, ours] = [groupBy(bestKnown.keys(), bare), groupBy(instances, bare)];
  return instances.map((name) => {
    const [match, rival] = theirs.get(bare(name)) ?? [];
    const isUnique = match !== undefined && rival === undefined && ours.get(bare(name))?.length === 1;
    return bestKnown.get(name) ?? (isUnique ? bestKnown.get(match) : undefined);
  });
}

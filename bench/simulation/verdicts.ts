// What a report asserts, each with a world in which it can be checked.

import { analyse } from '../../reports/analysis/analyse.js';
import { RDI_SCALE, scoresOf } from '../../reports/analysis/data/measure.js';
import type { Column } from '../../reports/analysis/data/run-table.js';
import type { Means, Report } from '../../reports/analysis/result.js';
import type { Setting } from '../../src/setting.js';
import { ALPHA, type Interval } from '../../src/statistics/interval.js';
import { columnMeans, extent } from '../../src/statistics/matrix.js';
import { normalRandom } from '../../src/statistics/random.js';
import { indices, item } from '../../src/util/lists.js';
import { drawCosts, GROUPS, madeUpDataset, population, type NoiseKind, type World } from './worlds.js';

export type Kind = 'false alarms' | 'coverage' | 'power';

/** The true means of a world, by column. */
export interface Truth {
  readonly placeOf: (setting: Setting | null | undefined) => number;
  readonly costs: Float64Array;
  readonly rdis: Float64Array;
  readonly rdisPerGroup: readonly Float64Array[];
}

export interface Scenario {
  /** `error` is the standard error of a column's mean, in units of the noise. */
  readonly world: (error: number) => Omit<World, 'noise'>;
  readonly isGrouped?: boolean;
  readonly claims: readonly (readonly [
    Kind,
    name: string,
    holds: (report: Report, truth: Truth) => boolean,
  ])[];
}

/** The paper's setting of N_A1 is the last. */
const GRID: Column[] = [0.15, 0.25, 0.35, 0.45].flatMap((lambda) =>
  [0.15, 0.25, 0.35].map((mu) => ({ procedure: 'N_A1', setting: { lambda, mu } })),
);
const procedures = (...names: string[]): Column[] => names.map((procedure) => ({ procedure, setting: {} }));
const FOUR = procedures('A', 'B', 'C', 'D');

const covers = (interval: Interval | null | undefined, value: number) =>
  !!interval && interval[0] - 1e-9 <= value && value <= interval[1] + 1e-9;
const isSignificant = (p: number | null | undefined) => (p ?? 1) < ALPHA;
const term =
  (source: string) =>
  ({ anova }: Report) =>
    isSignificant(anova[0]?.terms.find((each) => each.source === source)?.p);
const separates = ({ levels }: Means) =>
  levels.some((low) =>
    levels.some((high) => (low.interval?.[1] ?? Infinity) < (high.interval?.[0] ?? -Infinity)),
  );
const tukey =
  (parameter: string) =>
  ({ means }: Report) =>
    means.some((each) => each.parameter === parameter && separates(each));
const pays = ({ groupGains }: Report) => item(groupGains, 0).perGroupIsBetter;
const friedman = ({ comparison }: Report) => isSignificant(comparison?.friedman?.p);
const anyPair = ({ comparison }: Report) => comparison?.pairs.some(({ ahead }) => ahead !== null) ?? false;
const beatsAny = ({ recommendation, optima }: Report) =>
  (recommendation?.rivals.length ?? 0) < optima.length - 1;
const firstInBestSet = ({ optima }: Report, { placeOf }: Truth) =>
  item(optima, 0).bestSet?.some((setting) => placeOf(setting) === 0) ?? false;

function optimumCovered({ optima }: Report, { rdis, placeOf }: Truth): boolean {
  const { interval, parameters } = item(optima, 0);
  return covers(interval, item(rdis, placeOf(parameters)));
}

function lossCovered({ recommendation }: Report, { costs, placeOf }: Truth): boolean {
  return (
    item(costs, placeOf(recommendation?.parameters)) / extent(costs)[0] - 1 <=
    (recommendation?.possibleLoss ?? -1)
  );
}

function gainCovered({ optima }: Report, { costs, placeOf }: Truth): boolean {
  const { paper, parameters } = item(optima, 0);
  return covers(
    paper?.tardinessChangeInterval,
    item(costs, placeOf(parameters)) / item(costs, GRID.length - 1) - 1,
  );
}

function groupGainCovered(
  { optima, groups, groupGains, instances }: Report,
  { rdisPerGroup, placeOf }: Truth,
): boolean {
  const gain = groups.reduce((total, group, index) => {
    const rdiAt = (setting: Setting | null) => item(item(rdisPerGroup, index), placeOf(setting));
    return (
      total +
      (group.instances / instances) *
        (rdiAt(item(group.optima, 0).parameters) - rdiAt(item(optima, 0).parameters))
    );
  }, 0);
  return covers(item(groupGains, 0).interval, gain);
}

const saves = ({ recommendation }: Report) => (recommendation?.changeFromPaper?.interval[1] ?? 0) < 0;

export const SCENARIOS: readonly Scenario[] = [
  {
    world: () => ({ columns: GRID }),
    isGrouped: true,
    claims: [
      ['false alarms', 'Analysis of variance: λ', term('lambda')],
      ['false alarms', 'Analysis of variance: μ', term('mu')],
      ['false alarms', 'Analysis of variance: λ × μ', term('lambda:mu')],
      ['false alarms', "Tukey's intervals part", tukey('lambda')],
      ['false alarms', 'Grouping pays, on random groups', pays],
      ['false alarms', "Saves over the paper's setting", saves],
      ['coverage', 'Best set, all settings equal', firstInBestSet],
      ['coverage', "Optimum's interval", optimumCovered],
      ['coverage', 'Interval of the gain from groups', groupGainCovered],
    ],
  },
  {
    // A lead of two standard errors is often missed, and then matters.
    world: (error) => ({
      columns: GRID,
      effect: (column) => (column === 0 ? -2 * error : 0),
      loudness: (group) => [0.3, 1, 1.4][group] ?? 1,
    }),
    isGrouped: true,
    claims: [
      ['false alarms', 'Grouping pays, on groups that differ in noise', pays],
      ['coverage', 'Best set, one slightly better', firstInBestSet],
      ['coverage', 'Possible loss, one slightly better', lossCovered],
      ['coverage', "Interval of the gain over the paper's setting", gainCovered],
    ],
  },
  {
    // The second is usually a little better than the first, and one time in ten as bad as the third.
    world: () => ({
      columns: GRID.slice(0, 3),
      effect: (column, _, normal) => (column === 0 ? 0 : column === 1 && normal() < 1.2816 ? -1 : 12),
      loudness: () => 0.3,
    }),
    claims: [
      ['coverage', 'Best set, rare disasters', firstInBestSet],
      ['coverage', 'Possible loss, rare disasters', lossCovered],
    ],
  },
  {
    world: () => ({ columns: FOUR }),
    claims: [
      ['false alarms', "Friedman's test", friedman],
      ['false alarms', 'Any pair', anyPair],
      ['false alarms', 'The answer: better than another', beatsAny],
      [
        'coverage',
        "A procedure's interval",
        ({ comparison }, { rdis }) =>
          covers(comparison?.ranking.find(({ name }) => name === 'A')?.interval, item(rdis, 0)),
      ],
    ],
  },
  {
    world: () => ({ columns: [...GRID, ...procedures('B')] }),
    claims: [['false alarms', 'The answer, 12 settings against one', beatsAny]],
  },
  {
    // The first λ gains a unit, the first μ another, and the two together one more.
    world: () => ({
      columns: GRID,
      effect: (column) => -Number(column < 3) - Number(column % 3 === 0) - Number(column === 0),
    }),
    claims: [
      ['power', 'Analysis of variance: λ', term('lambda')],
      ['power', 'Analysis of variance: μ', term('mu')],
      ['power', 'Analysis of variance: λ × μ', term('lambda:mu')],
      ['power', "Tukey's intervals part", tukey('lambda')],
      ['power', 'Best set is the best alone', ({ optima }) => item(optima, 0).bestSet?.length === 1],
      ['power', "Saves over the paper's setting", saves],
      [
        'power',
        'The answer: no more instances needed',
        ({ recommendation }) => recommendation?.instancesToSettle === null,
      ],
    ],
  },
  {
    world: () => ({ columns: GRID, effect: (column, group) => (column === 4 * group ? -2 : 0) }),
    isGrouped: true,
    claims: [['power', 'Grouping pays', pays]],
  },
  {
    world: () => ({ columns: FOUR, effect: (column) => (column === 0 ? -1.5 : 0) }),
    claims: [
      ['power', "Friedman's test", friedman],
      ['power', 'Any pair', anyPair],
      [
        'power',
        'The answer: better than all others',
        ({ recommendation }) => recommendation?.procedure === 'A' && recommendation.rivals.length === 0,
      ],
    ],
  },
];

function truthOf(world: World): Truth {
  const costs = population(world);
  const rdis = [...scoresOf(costs, RDI_SCALE)];
  return {
    placeOf: (setting) => world.columns.findIndex((column) => column.setting === setting),
    costs: columnMeans(costs),
    rdis: columnMeans(rdis),
    rdisPerGroup: indices(GROUPS).map((group) =>
      columnMeans(rdis.filter((_, instance) => instance % GROUPS === group)),
    ),
  };
}

/** For each of the scenario's claims, the share of trials in which it held. */
export async function simulate(
  scenario: Scenario,
  noise: NoiseKind,
  instances: number,
  trials: number,
  seed: number,
): Promise<number[]> {
  const world = { ...scenario.world(1 / Math.sqrt(instances)), noise };
  const truth = truthOf(world);
  const normal = normalRandom(seed);
  const counts = scenario.claims.map(() => 0);
  for (let trial = 0; trial < trials; trial++) {
    const dataset = madeUpDataset(world.columns, drawCosts(world, instances, normal));
    const { report } = await analyse(dataset, { by: scenario.isGrouped ? ['jobs'] : [] }, () =>
      Promise.resolve(),
    );
    scenario.claims.forEach(
      ([, , holds], claim) => (counts[claim] = item(counts, claim) + Number(holds(report, truth))),
    );
  }
  return counts.map((count) => count / trials);
}

// Made-up runs whose truth is known. They go through the same analysis as a folder's.

import { datasetOf, type Dataset } from '../../reports/analysis/data/dataset.js';
import { rowsInMemory } from '../../reports/analysis/data/row-store.js';
import type { Column } from '../../reports/analysis/data/run-table.js';
import { normalRandom } from '../../src/statistics/random.js';
import { indices, item } from '../../src/util/lists.js';

type Normal = () => number;

/** Fills an instance's row with noise of about unit variance, and with the same mean in every column. */
type Noise = (row: Float64Array, normal: Normal) => void;

const independent =
  (draw: (normal: Normal) => number): Noise =>
  (row, normal) => {
    for (let at = 0; at < row.length; at++) row[at] = draw(normal);
  };

export const NOISES = {
  normal: independent((normal) => normal()),
  skewed: independent((normal) => Math.exp(normal()) / 2.16),
  tied: independent((normal) => normal()),
  // One run in twenty is ten times as far off.
  outliers: independent((normal) => (normal() * (normal() > 1.645 ? 10 : 1)) / 2.44),
  // Each three columns share most of their noise, and hand much of it to the next three, as neighbouring λ's do.
  shared(row, normal) {
    let common = normal();
    for (let at = 0; at < row.length; at++) {
      if (at % 3 === 0) common = 0.8 * common + 0.6 * normal();
      row[at] = common + 0.1 * normal();
    }
  },
} satisfies Record<string, Noise>;

export type NoiseKind = keyof typeof NOISES;

export interface World {
  readonly columns: readonly Column[];
  readonly noise: NoiseKind;
  /** What a column adds to the cost of an instance in a group, in units of the noise. */
  readonly effect?: (column: number, group: number, normal: Normal) => number;
  /** By how much the noise is multiplied in a group. */
  readonly loudness?: (group: number) => number;
}

/** Instances take turns to be in each, and a report tells them apart by their jobs. */
export const GROUPS = 3;

const [USUAL_COST, UNIT] = [1_000, 50];

export function drawCosts(
  { columns, noise, effect, loudness }: World,
  instances: number,
  normal: Normal,
): Float64Array[] {
  return indices(instances).map((instance) => {
    const [row, group] = [new Float64Array(columns.length), instance % GROUPS];
    NOISES[noise](row, normal);
    const level = Math.round(USUAL_COST * Math.exp(0.3 * normal()));
    for (let at = 0; at < row.length; at++) {
      const offset = (effect?.(at, group, normal) ?? 0) + (loudness?.(group) ?? 1) * item(row, at);
      // Steps of two units leave about three different costs on an instance.
      row[at] = level + UNIT * (noise === 'tied' ? 2 * Math.round(offset / 2) : offset);
    }
    return row;
  });
}

/** A row of costs for each instance. NaN is a failed run. */
export function madeUpDataset(columns: readonly Column[], costs: readonly Float64Array[]): Dataset {
  const done = costs.length * columns.length;
  return datasetOf({
    definition: '{}',
    experiment: { name: 'made up', instances: {}, procedures: [], report: { by: [] } },
    shard: null,
    runs: { planned: done, done, failed: 0, leftOut: 0 },
    instancesLeft: 0,
    failures: [],
    sweeps: [],
    columns,
    instances: costs.map((_, id) => ({
      id,
      shopId: id,
      name: `i${id}`,
      shopHash: '',
      fingerprint: '',
      fileHash: null,
      jobs: 10 * (1 + (id % GROUPS)),
      machines: 5,
    })),
    costs: rowsInMemory([...costs]),
    insertions: costs.map(() => []),
  });
}

const POPULATION = 30_000;

/** So many instances that their means stand for the true ones. */
export function population(world: World): Float64Array[] {
  return drawCosts(world, POPULATION, normalRandom(1_000_003));
}

import { indices, item } from '../../src/util/lists.js';

/** The share `number` of `count`, from 1. */
export interface Shard {
  readonly number: number;
  readonly count: number;
}

export function shardName({ number, count }: Shard): string {
  return `${number}/${count}`;
}

/** Given an instance's computations, returns the shard numbers in the order that they are dealt to. */
export type Dealer = (computations: number, weight: number) => number[];

/**
 * Deals each instance's computations round the shards, the least loaded first. Every shard gets a like mix of
 * sizes, so the balance survives a poor cost model. The deal depends on the experiment alone, never on
 * what is stored, so all shards agree on it.
 */
export function shardDealer(count: number): Dealer {
  const loads = indices(count).map(() => 0);
  let deals = 0;
  return (computations, weight) => {
    // Rotating among equals keeps one shard from always getting the same, perhaps cheap, setting.
    const turn = (shard: number) => (shard + deals) % count;
    const order = indices(count).sort((a, b) => item(loads, a) - item(loads, b) || turn(a) - turn(b));
    order.forEach((shard, rank) => {
      loads[shard] = item(loads, shard) + weight * Math.ceil(Math.max(0, computations - rank) / count);
    });
    deals++;
    return order.map((shard) => shard + 1);
  };
}

// The definition of the look-ahead beam search, and the oracle for the fast one. `single` rounds each
// result to a 32-bit float, as IEEE 754 prescribes, so every machine makes the same choices.

import { indices, item } from '../../util/lists.js';
import type { Forecast } from './forecast.js';

const single = Math.fround;

/** The width to keep once `placed` jobs are placed and one more is added. */
export type Widths = (placed: number) => number;

/** Returns a sequence of all jobs. */
export type Beam = (forecast: Forecast, widths: Widths, widest: number) => number[];

/** A partial sequence. */
interface Node {
  readonly placed: readonly number[];
  readonly waiting: readonly number[];
  readonly departures: readonly number[];
  readonly front: number;
  /** The front, less the sizes of the jobs placed. */
  readonly lag: number;
  /** Counted from that of an earlier leader, which keeps it small. */
  readonly tardiness: number;
}

export const plainBeam: Beam = (forecast, widths) => {
  const { order, start, weights } = forecast;
  const departures = Array.from(weights, () => 0);
  let beam: Node[] = [
    { placed: [], waiting: indices(order.length), departures, front: start, lag: start, tardiness: 0 },
  ];
  for (let placed = 0; placed < order.length; placed++) {
    const leader = item(beam, 0);
    const [rounding, farSlope] = [forecast.rounding(placed), forecast.farSlope(placed, leader.lag)];
    const children = beam
      .map((node) => ({ ...node, tardiness: single(node.tardiness - leader.tardiness) }))
      .flatMap((node) => childrenOf(forecast, node, rounding, farSlope))
      .sort((a, b) => a.guide - b.guide);
    beam = firstOfEachKind(children.map(({ child }) => child)).slice(0, widths(placed));
  }
  return item(beam, 0).placed.map((rank) => item(order, rank));
};

/** Nodes with the same jobs placed and the same last job have much the same future. */
function firstOfEachKind(nodes: readonly Node[]): Node[] {
  const kinds = new Map<string, Node>();
  for (const node of nodes) {
    const kind = [node.placed.at(-1), ...node.waiting].join();
    if (!kinds.has(kind)) kinds.set(kind, node);
  }
  return [...kinds.values()];
}

/**
 * A child's guide is its tardiness so far plus that forecast for its waiting jobs. The job that goes next
 * delays the others by as much as it moves the front, less its size for those that stood behind it anyway.
 */
function childrenOf(forecast: Forecast, node: Node, rounding: number, farSlope: number) {
  let end = single(node.front + forecast.tail);
  let total = single(node.tardiness + single(farSlope * node.lag));
  let slopes = 0;
  const candidates = node.waiting.slice(0, forecast.reach).map((job) => {
    end = single(end + item(forecast.sizes, job));
    const { value, slope } = roundedTardiness(single(end - item(forecast.dueDates, job)), rounding);
    total = single(total + value);
    slopes = single(slopes + slope);
    return { job, value, slope, slopesSoFar: slopes };
  });
  const allSlopes = single(slopes + farSlope);

  return candidates.map(({ job, value, slope, slopesSoFar }) => {
    const { child, late } = appended(forecast, node, job);
    const delayed = single(single(child.front - node.front) * single(allSlopes - slope));
    const relieved = single(item(forecast.sizes, job) * single(allSlopes - slopesSoFar));
    return { child, guide: single(single(total + single(late - value)) + single(delayed - relieved)) };
  });
}

/** max(0, lateness) with its corner rounded into a hyperbola, and the slope there. */
function roundedTardiness(lateness: number, rounding: number): { value: number; slope: number } {
  const root = single(Math.sqrt(single(single(lateness * lateness) + rounding)));
  const value = single(single(lateness + root) / 2);
  return { value, slope: single(value / root) };
}

function appended(forecast: Forecast, node: Node, job: number): { child: Node; late: number } {
  let time = item(node.departures, 0);
  let front = 0;
  const departures = Array.from(forecast.weights, (weight, machine) => {
    const processing = item(forecast.times, job * forecast.weights.length + machine);
    time = Math.max(single(time + processing), node.departures[machine + 1] ?? 0);
    front = single(front + single(time * weight));
    return time;
  });
  const late = Math.max(0, single(time - item(forecast.dueDates, job)));
  const child = {
    placed: [...node.placed, job],
    waiting: node.waiting.filter((other) => other !== job),
    departures,
    front,
    lag: single(node.lag + single(single(front - node.front) - item(forecast.sizes, job))),
    tardiness: single(node.tardiness + late),
  };
  return { child, late };
}

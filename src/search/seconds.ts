// Rough times on one core, for dealing work and planning. Only proportions matter, since callers measure the pace.

import { jobCount, machineCount, type Instance } from '../instance.js';
import { laneWidths } from '../kernel/lane-width.js';
import type { Recipe } from '../solver.js';
import { PAPER_STARTS, type SearchRecipe } from './run.js';

const SLOWDOWN_BY_LANE_BITS = { 16: 1, 32: 1.7, 64: 5 };

/** One run of a procedure of the paper. */
export function paperSeconds(instance: Instance): number {
  const jobs = jobCount(instance);
  const machines = machineCount(instance);
  const cells = jobs * (jobs + 80) * (machines + 3) * (1 + machines / 100);
  return 15e-6 + 0.3e-9 * cells * SLOWDOWN_BY_LANE_BITS[laneWidths(instance).usual];
}

/** Adding one job to one node of a beam. */
export function nodeSeconds(instance: Instance, candidates: number): number {
  const machines = machineCount(instance);
  return 1e-9 * (80 + 2 * machines + 0.12 * candidates * (machines + 10));
}

export function secondsOn(instance: Instance): (recipe: Recipe | SearchRecipe) => number {
  const jobs = jobCount(instance);
  const paper = paperSeconds(instance);
  const survey = 1e-9 * jobs * (Math.min(jobs, 100) * (40 + 2 * machineCount(instance)) + 15 * jobs);
  return (recipe) => {
    if (!('beam' in recipe)) return paper;
    const { beam, greedy } = recipe;
    const building = survey + beam.width * jobs * nodeSeconds(instance, Math.min(beam.reach, jobs / 2));
    if (!greedy) return building;
    const moves = jobs + 4 * greedy.iterations * Math.min(jobs, greedy.destroy);
    return building + paper * (PAPER_STARTS.length + (4 * moves) / jobs);
  };
}

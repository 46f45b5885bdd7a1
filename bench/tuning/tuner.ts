import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { mean, median } from 'simple-statistics';
import { reading } from '../../db/open.js';
import { Terrain } from '../../experiments/tuning/race/terrain.js';
import { runExperiment, tune } from '../../index.js';
import { uniformRandom } from '../../src/statistics/random.js';
import { greatest, indices, item, least } from '../../src/util/lists.js';
import { formatCount } from '../../src/util/words.js';
import { show } from '../measure.js';
import { RunnerTask } from './runner-tasks.js';
import { raceOn, SYNTHETIC_TASKS } from './synthetic.js';

const SEEDS = [1, 2, 3, 4, 5, 6];

export async function tuner(): Promise<void> {
  await calibration();
  ownCost();
  await syntheticTasks();
}

const inPercent = (share: number) => `${(100 * share).toFixed(2)}%`;

/** N_A1's whole grid, with each setting's total tardiness. */
async function gridTotals(seed: number) {
  const out = `grid-${seed}`;
  const { planned } = await runExperiment({ procedures: 'N_A1', seed }, { out, workers: 1 });
  const totals = reading(out, (database) =>
    database
      .prepare<[], [string, number]>('SELECT parameters, sum(cost) FROM runs GROUP BY parameters ORDER BY 2')
      .raw()
      .all(),
  );
  return { planned, totals: new Map(totals), cheapest: item(totals, 0)[0] };
}

/** Against the setting that is best on the unseen instances themselves, which no calibration can beat. */
async function calibration(): Promise<void> {
  const [training, unseen] = [await gridTotals(1), await gridTotals(2)];
  const excessOf = (setting: string) =>
    (unseen.totals.get(setting) ?? NaN) / least([...unseen.totals.values()]) - 1;
  const budget = Math.floor(0.02 * training.planned);
  const excesses = [];
  for (const tuningSeed of SEEDS) {
    const { optima } = await tune(
      { procedures: 'N_A1', tuningSeed },
      { budget, out: `N_A1-${tuningSeed}`, workers: 1 },
    );
    excesses.push(excessOf(JSON.stringify(optima[0].parameters)));
  }
  show(
    `N_A1 with ${formatCount(budget)} runs, above the grid's best`,
    `${inPercent(mean(excesses))}, at worst ${inPercent(greatest(excesses))} (target: 0.5%)`,
  );
  show("  the whole training grid's least total", inPercent(excessOf(training.cheapest)));
}

function ownCost(): void {
  const { scenario } = new RunnerTask('colouring');
  const script = fileURLToPath(new URL('./own-cost.js', import.meta.url));
  for (const budget of [1_000, 10_000]) {
    const measured = () => {
      const printed = execFileSync(process.execPath, [script, scenario, String(budget), `own-${budget}`], {
        encoding: 'utf8',
      });
      const { seconds, megabytes } = JSON.parse(printed) as Record<'seconds' | 'megabytes', number>;
      return `${((1000 * seconds) / budget).toFixed(1)} ms a run, ${Math.round(megabytes)} MB`;
    };
    show(`flowcal's CPU time at ${formatCount(budget)} runs`, `${measured()} (targets: 10 ms, 500 MB)`);
    show('  replayed, and so without starting processes', measured());
  }
}

async function syntheticTasks(): Promise<void> {
  for (const [name, taskFor] of Object.entries(SYNTHETIC_TASKS)) {
    const [found, usual] = [new Array<number>(), new Array<number>()];
    for (const task of SEEDS.map(taskFor)) {
      const { stage } = await raceOn(task, 500);
      found.push(task.regret(item(stage?.assessment.proven ?? [], 0).setting));
      const terrain = new Terrain(task.space, uniformRandom(task.seed));
      usual.push(median(indices(1000).map(() => task.regret(terrain.drawAllowed().setting))));
    }
    show(
      `synthetic "${name}", 500 runs`,
      `${mean(found).toFixed(1)}% above the best; the median setting is ${mean(usual).toFixed(0)}% above`,
    );
  }
}

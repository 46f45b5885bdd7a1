// Metaheuristics in C++, set up as an irace user would have them. A run has a budget of work in place of a
// clock, so every score is the same on every machine.

import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mean } from 'simple-statistics';
import { indices, item } from '../../src/util/lists.js';
import { CLI, flowcal } from '../measure.js';

const SOURCES = fileURLToPath(new URL('../../../bench/tuning/tasks', import.meta.url));

const SCENARIO = `parameterFile = "./parameters.txt"
targetRunner = "./target-runner"
trainInstancesDir = "./train"
maxExperiments = 1000
digits = 4
`;

function flowShops(folder: string, seed: number): void {
  const shape = '--n 30,50 --m 5,10 --due-date-range 0.6 --replicates 25'.split(' ');
  flowcal('generate', '--seed', String(seed), ...shape, '--out', folder);
}

function graphs(folder: string, seed: number): void {
  mkdirSync(folder);
  for (const index of indices(200)) {
    const vertices = item([100, 300], index % 2);
    const edges = vertices * item([5, 6, 7, 8, 10], index % 5);
    writeFileSync(join(folder, `graph${1000 + index}`), `${vertices} ${edges} 5 ${1000 * seed + index}\n`);
  }
}

/** A score is 100 times the mean of ln(shift + cost), so that a point is about 1%, and a cost of 0 counts. */
const TASKS = {
  greedy: { writeInstances: flowShops, shift: 500 },
  annealing: { writeInstances: flowShops, shift: 500 },
  colouring: { writeInstances: graphs, shift: 10 },
};

export class RunnerTask {
  readonly scenario: string;
  private readonly folder: string;

  /** Compiles the runner, and writes 200 training and 200 test instances. */
  constructor(readonly name: keyof typeof TASKS) {
    const folder = (this.folder = resolve(mkdtempSync(`${name}-`)));
    this.scenario = join(folder, 'scenario.txt');
    execFileSync('g++', [
      '-O2',
      '-static',
      '-o',
      join(folder, 'target-runner'),
      join(SOURCES, name, 'runner.cpp'),
    ]);
    copyFileSync(join(SOURCES, name, 'parameters.txt'), join(folder, 'parameters.txt'));
    writeFileSync(this.scenario, SCENARIO);
    TASKS[name].writeInstances(join(folder, 'train'), 101);
    TASKS[name].writeInstances(join(folder, 'test'), 102);
  }

  /** A seed keeps its folder, so a larger budget only adds runs. The answer is that of a fresh tuning. */
  scoreFlowcal(budget: number, seed: number): number {
    const flags = `--budget ${budget} --seed ${seed} --out results/${seed} --workers 1 --no-report --json`;
    const report = this.call(process.execPath, CLI, 'tune', 'scenario.txt', ...flags.split(' '));
    return this.score((JSON.parse(report) as { optima: [{ line: string }] }).optima[0].line);
  }

  /** With irace's defaults. */
  scoreIrace(budget: number, seed: number): number {
    const flags = `--scenario scenario.txt --max-experiments ${budget} --seed ${seed}`;
    const log = this.call('Rscript', '-e', `irace::irace.cmdline(strsplit("${flags}", " ")[[1]])`);
    const [, line] = /Best configurations as commandlines.*\n\d+ +(.*)/.exec(log) ?? [];
    if (line === undefined) throw new Error(`irace named no best configuration:\n${log.slice(-2000)}`);
    return this.score(line);
  }

  private score(line: string): number {
    const costs = readdirSync(join(this.folder, 'test'))
      .sort()
      .map((file, index) =>
        this.call(
          './target-runner',
          '1',
          '1',
          String(index + 1),
          join('test', file),
          ...line.trim().split(/ +/),
        ),
      );
    return 100 * mean(costs.map((cost) => Math.log(TASKS[this.name].shift + Number(cost))));
  }

  private call(program: string, ...args: string[]): string {
    return execFileSync(program, args, { cwd: this.folder, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8 });
  }
}

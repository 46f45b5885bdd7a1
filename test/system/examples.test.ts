import { expect, it } from 'vitest';
import { workspace } from '../helpers/cli.js';
import { example, itNeeding } from '../helpers/system.js';

it('compares the iterated greedy with the N_A1 that it starts from', async () => {
  const { json, ok } = workspace();
  const { comparison } = await json('run --out a', example('iterated-greedy/experiment.yaml'));
  expect(comparison.ranking).toMatchObject([{ name: 'greedy', wins: 16 }, { name: 'N_A1' }]);
  await ok('verify a');
});

itNeeding('Rscript', 'python3')('serves flowcal and irace with one runner', async () => {
  const { json, ok, call, path, write } = workspace();
  expect(await json('run --out a', example('python-runner/experiment.yaml'))).toMatchObject({
    runs: { done: 104, failed: 0 },
  });

  await ok('generate --out instances', example('python-runner/experiment.yaml'));
  write(
    'tune.R',
    `library(irace)
     given <- commandArgs(TRUE)
     scenario <- defaultScenario(list(targetRunner = given[1], trainInstancesDir = given[3], maxExperiments = 100, seed = 1))
     parameters <- readParameters(given[2])
     if (packageVersion("irace") >= "4") scenario$parameters <- parameters
     best <- if (packageVersion("irace") >= "4") irace(scenario) else irace(scenario, parameters)
     cat("\\nbest move:", best$move[1], "\\n")`,
  );
  const { stdout } = await call('Rscript', [
    'tune.R',
    example('python-runner/target-runner'),
    example('python-runner/parameters.txt'),
    path('instances'),
  ]);
  expect(stdout).toMatch(/best move: (swap|insert)/);
});

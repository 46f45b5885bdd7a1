import { realpathSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import type { Note } from '../../../src/util/words.js';
import type { Field } from '../field.js';
import { EXPERIMENT_LIMITS } from '../limits.js';
import { TextFile } from '../text-file.js';
import { readAssignments } from './assignments.js';
import { readConfigurationsFile } from './configurations.js';
import { testList, trainingList } from './instances.js';
import { readOptions } from './options.js';
import { readParameterFile } from './parameter-file.js';
import { defaultPath, given, pathOf } from './paths.js';
import { positive, runnerKeys } from './runner.js';
import { statementsOf } from './statements.js';

/** Whether a file starts as R code does. irace's own template is all comments. */
export function isScenario(file: TextFile): boolean {
  if (/\.(ya?ml|json)$/i.test(file.path)) return false;
  const first = /^[^\S\n]*[^\s#].*/m.exec(file.text)?.[0];
  return first === undefined ? /scenario/i.test(basename(file.path)) : /^\s*[\w.]+\s*(=|<-|\()/.test(first);
}

/** Instances that flags replace, so that the scenario's need not exist. */
export interface Replaced {
  readonly instances?: boolean;
  readonly test?: boolean;
}

/** A scenario as the keys of an experiment file. Each value keeps its place in irace's files. */
export function readScenario(file: TextFile, note: Note, replaced: Replaced): Field {
  const scenario = file.field(null);
  const options = readOptions(readAssignments(file), scenario.place, note);
  const open = (option: Field) => TextFile.namedBy(option.with(pathOf(option)));
  const [forbiddenFile, configurationsFile, execDir] = [
    options.forbiddenFile,
    options.configurationsFile,
    options.execDir,
  ].map(given);
  const parameterFile = given(options.parameterFile) ?? defaultPath(scenario, 'parameters.txt');
  const { parameters, forbidden } = readParameterFile(open(parameterFile), note, given(options.digits));
  const workingFolder = execDir ? pathOf(execDir) : realpathSync(dirname(file.path));
  const test = replaced.test ? undefined : testList(options, workingFolder, note);
  const budgets = [options.maxExperiments, options.minExperiments].flatMap(
    (option) => positive(option)?.integer(1, EXPERIMENT_LIMITS.runs) ?? [],
  );

  const stem = basename(file.path, extname(file.path));
  return scenario.with({
    name: (stem === 'scenario' && basename(dirname(file.path))) || stem,
    seed: given(options.seed),
    instances: replaced.instances
      ? undefined
      : { list: trainingList(scenario, options, workingFolder, note) },
    test: test && { list: test },
    budget: budgets.length > 0 ? Math.max(...budgets) : undefined,
    budgetRunTime: positive(options.maxTime),
    // With a t-test, irace ranks settings by their mean cost.
    aim: given(options.testType)?.text().toLowerCase().startsWith('t') ? 'total' : undefined,
    procedures: [
      {
        ...runnerKeys(scenario, options, workingFolder),
        parameters: Object.fromEntries(parameters),
        forbidden: [...forbidden, ...(forbiddenFile ? statementsOf(open(forbiddenFile)) : [])],
        initial: configurationsFile && readConfigurationsFile(open(configurationsFile)),
      },
    ],
  });
}

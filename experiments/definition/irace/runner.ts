import { basename, isAbsolute, relative } from 'node:path';
import { findBuiltIn } from '../../../src/procedures.js';
import { shellWord } from '../../../src/util/words.js';
import { withoutExponent } from '../expressions/coercion.js';
import type { Field } from '../field.js';
import { USUAL_ARGUMENTS } from '../procedure/arguments.js';
import { homeExpanded } from './assignments.js';
import type { Options } from './options.js';
import { defaultPath, given, pathOf } from './paths.js';

/** The keys of a procedure that calls the scenario's target runner as irace would. */
export function runnerKeys(scenario: Field, options: Options, workingFolder: string) {
  const runner = given(options.targetRunner) ?? defaultPath(scenario, 'target-runner');
  const launcher = given(options.targetRunnerLauncher);
  const program = launcher ?? runner;
  const name = basename(homeExpanded(runner.text()));
  const { deterministic, targetRunnerTimeout, targetRunnerRetries } = options;
  return {
    name: findBuiltIn(name) ? `${name}-runner` : name,
    // Links are kept, since a virtual environment's python is one.
    command: program.with(homeExpanded(program.text().replaceAll('\\', '/'))),
    arguments: argumentsOf(scenario, options, relative(workingFolder, pathOf(runner))),
    dependsOn: launcher && runner.with(pathOf(runner)),
    workingFolder,
    timeout: positive(targetRunnerTimeout),
    retries: positive(targetRunnerRetries),
    deterministic:
      deterministic &&
      (deterministic.value === true || (deterministic.value !== false && deterministic.integer(0, 1) === 1)),
  };
}

/** irace writes 0 for "none". */
export function positive(option: Field | undefined): Field | undefined {
  return given(option)?.number() === 0 ? undefined : given(option);
}

/** The runner's path is relative, so that moving the folder does not make a new version of the algorithm. */
function argumentsOf(scenario: Field, options: Options, runner: string): Field | undefined {
  const [cmdline, launcherArgs] = [given(options.targetCmdline), given(options.targetRunnerLauncherArgs)];
  const bound = positive(options.boundMax);
  let text = cmdline?.text() ?? USUAL_ARGUMENTS.replace('{instance}', '{instance} {bound}');
  if (given(options.targetRunnerLauncher)) {
    if (launcherArgs) text = launcherArgs.text().split('{targetRunnerArgs}').join(text);
    if (!text.includes('{targetRunner}')) text = `{targetRunner} ${text}`;
  }
  text = text
    .replaceAll('{targetRunner}', () =>
      shellWord(isAbsolute(runner) || runner.startsWith('..') ? runner : `./${runner}`),
    )
    .replace(/( ?)\{bound\}/g, (_, space: string) => (bound ? space + withoutExponent(bound.number()) : ''));
  return text === USUAL_ARGUMENTS ? undefined : (cmdline ?? launcherArgs ?? scenario).with(text);
}

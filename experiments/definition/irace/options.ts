// What becomes of each scenario option of irace 3.5 and 4.

import { InputError } from '../../../src/util/errors.js';
import { groupBy } from '../../../src/util/lists.js';
import { quoted, suggestion, type Note } from '../../../src/util/words.js';
import { asNumber } from '../expressions/coercion.js';
import { Field, type Fields } from '../field.js';
import type { Assignment } from './assignments.js';

const SUPPORTED = [
  'parameterFile',
  'digits',
  'forbiddenFile',
  'configurationsFile',
  'targetRunner',
  'targetRunnerLauncher',
  'targetRunnerLauncherArgs',
  'targetCmdline',
  'targetRunnerTimeout',
  'targetRunnerRetries',
  'execDir',
  'deterministic',
  'boundMax',
  'trainInstancesDir',
  'trainInstancesFile',
  'instances',
  'testInstancesDir',
  'testInstancesFile',
  'testInstances',
  'maxExperiments',
  'minExperiments',
  'maxTime',
  'seed',
  'testType',
] as const;

export type Options = Fields<(typeof SUPPORTED)[number]>;

/** Refused unless they are off: 0, FALSE or empty. */
const REFUSED = new Map([
  ['targetEvaluator', 'Let the target runner print the cost itself.'],
  ['capping', 'Set capping = 0, and every run gets boundMax as its bound.'],
  ['batchmode', 'Let the target runner do the run itself, and give flowcal --slurm.'],
  ['aclib', 'Write a target runner that calls the wrapper and prints the cost.'],
  ['repairConfiguration', 'Forbid the settings that need repair, or repair them in the target runner.'],
  ['targetRunnerParallel', 'Give flowcal --workers or --slurm.'],
  ['parameters', 'Put them in a parameterFile.'],
  ['forbiddenExps', 'Put them in a forbiddenFile.'],
  ['initConfigurations', 'Put them in a configurationsFile.'],
]);

/** By the reason why they are not needed. */
const HARMLESS = new Map(
  Object.entries({
    'flowcal has its own way of choosing and racing settings':
      'elitist elitistNewInstances elitistLimit sampleInstances blockSize softRestart softRestartThreshold nbIterations nbExperimentsPerIteration minNbSurvival nbConfigurations mu firstTest eachTest confidence postselection budgetEstimation minMeasurableTime',
    'flowcal tests the settings that survive, and your initial ones': 'testNbElites testIterationElites',
    'flowcal starts a run on every core, unless --workers or --slurm says otherwise':
      'parallel loadBalancing mpi',
    'flowcal keeps every run in its results folder, and resumes from there': 'logFile recoveryFile',
    'flowcal does no adaptive capping':
      'cappingType cappingAfterFirstTest boundType boundDigits boundPar boundAsTimeout',
    'only irace itself has a use for that': 'scenarioFile quiet debugLevel targetRunnerData',
  }).flatMap(([reason, names]) => names.split(' ').map((name) => [name, reason] as const)),
);

export const OPTION_NAMES = [...SUPPORTED, ...REFUSED.keys(), ...HARMLESS.keys()];

/** The supported options that have a value. Every other is refused by name, or noted. */
export function readOptions(
  assignments: ReadonlyMap<string, Assignment>,
  label: string,
  note: Note,
): Options {
  const options: Options = {};
  for (const [name, assignment] of assignments) {
    const { value } = assignment;
    const field = named(assignment.field, name);
    // As in irace, a name that starts with a point is the user's own.
    if (name.startsWith('.') || HARMLESS.has(name)) continue;
    const advice = REFUSED.get(name);
    if (advice !== undefined) {
      if (!isOff(assignment)) {
        field.fail(`flowcal does not support ${name}, which would change the result. ${advice}`);
      }
      continue;
    }
    const option =
      SUPPORTED.find((known) => known === name) ??
      field.fail(`Unknown option ${quoted(name)}. ${suggestion(name, OPTION_NAMES)}`);
    if (value instanceof InputError) field.fail(value.message);
    else if (value.some((entry) => entry !== null)) {
      options[option] = field.with(value.length === 1 ? value[0] : value);
    }
  }
  checkImpliedCapping(assignments, label, note);

  const unused = [...assignments.keys()].filter((name) => HARMLESS.has(name));
  for (const [reason, names] of groupBy(unused, (name) => HARMLESS.get(name))) {
    note(`${label}: ${names.join(', ')} ${names.length === 1 ? 'is' : 'are'} not used: ${String(reason)}.`);
  }
  return options;
}

/** irace 4 caps unasked where there are both a maxTime and a boundMax. */
function checkImpliedCapping(assignments: ReadonlyMap<string, Assignment>, label: string, note: Note): void {
  if (assignments.has('capping') || ['maxTime', 'boundMax'].some((name) => isOff(assignments.get(name)))) {
    return;
  }
  const penalty = assignments.get('boundPar');
  if (penalty && String(penalty.value) !== '1') {
    named(penalty.field, 'boundPar').fail(
      'flowcal does not support boundPar, which would change the result. Let the target runner print the penalised cost.',
    );
  }
  note(`${label}: irace 4 would cap runs adaptively here. flowcal gives every run the whole of boundMax.`);
}

function isOff(assignment: Assignment | undefined): boolean {
  const value = assignment?.value ?? [];
  return (
    !(value instanceof InputError) &&
    value.every((entry) => entry === null || entry === '' || asNumber(entry) === 0)
  );
}

function named({ value, origin, place }: Field, name: string): Field {
  return new Field(value, { ...origin, place: () => `${place} (${name})` });
}

import { expect, it } from 'vitest';
import { experimentText } from '../../experiments/definition/experiment.js';
import { Field } from '../../experiments/definition/field.js';
import { PRESETS } from '../../experiments/definition/file.js';
import { resolveExperiment } from '../../experiments/definition/resolve.js';
import { workspace } from '../helpers/cli.js';

function resolve(text, overrides = {}) {
  const { write, path } = workspace();
  const notes = [];
  write('plant.yaml', text);
  return { experiment: resolveExperiment(path('plant.yaml'), overrides, (note) => notes.push(note)), notes };
}

const valuesOf = ({ experiment }, name, index = 0) =>
  experiment.procedures[index].parameters.find((each) => each.name === name).values;

it.each([
  ['0.8..1:0.1', [0.8, 0.9, 1]],
  ['0.1..0.3:0.1', [0.1, 0.2, 0.3]],
  ['[0.50, 0.5, 0.1]', [0.1, 0.5]],
  ['[0..0.1:0.05, 1]', [0, 0.05, 0.1, 1]],
  ['0.3', [0.3]],
])('reads mu: %s exactly', (text, values) => {
  const resolved = resolve(`parameters:\n  mu: ${text}`);
  expect([valuesOf(resolved, 'mu'), resolved.notes]).toEqual([values, []]);
});

it('notes a step that does not reach the end', () => {
  const resolved = resolve('parameters: { mu: "0..1:0.3" }');
  expect(valuesOf(resolved, 'mu')).toEqual([0, 0.3, 0.6, 0.9]);
  expect(resolved.notes[0]).toContain('does not reach 1');
});

it("puts a flag before a procedure's values, and those before the shared ones", () => {
  const text =
    'parameters: { mu: 0.1, lambda: 0.1 }\nprocedures: [N_A1_B2, { name: N_A2, parameters: { mu: 0.2, lambda: 0.2 } }]';
  const resolved = resolve(text, { parameters: new Map([['lambda', Field.flag('lambda', '0.3')]]) });
  expect(resolved.experiment.procedures.map(({ name }) => name)).toEqual(['N_A1', 'N_A2']);
  expect(
    [0, 1].map((index) => [valuesOf(resolved, 'mu', index), valuesOf(resolved, 'lambda', index)].flat()),
  ).toEqual([
    [0.1, 0.3],
    [0.2, 0.3],
  ]);
});

it.each([
  [
    'name: a\ninstances:\n  job: [20]',
    /plant.yaml:3:3 \(instances.job\): Unknown key "job". Did you mean jobs\?/,
  ],
  ['procedures:\n  - N_A1\n  - N_EDF', /plant.yaml:3:5 .*Did you mean N_EDD\?/],
  ['parameters:\n  lambda: [0, 1.5]', /plant.yaml:2:15 .*between 0 and 1/],
  ['parameters: { tieBreak: idel }', /Did you mean idle\?/],
  ['procedures: [{ name: N_EDD, parameters: { mu: 1 } }]', /Unknown N_EDD parameter "mu"/],
  ['procedures: [{ name: N_A1, command: ./a }]', /built-in procedure/],
  ['procedures: [{ name: a, command: ./a, timeout: soon }]', /Expected a time/],
  ['instances: { files: [a], jobs: 20 }', /does not apply/],
  ['instances: [', /plant.yaml:1:\d+: This is not valid YAML/],
  ['slurm: { options: [--array=1-3] }', /flowcal decides --array/],
])('refuses %j with its place', (text, message) => {
  expect(() => resolve(text)).toThrow(message);
});

it('stores an experiment as a file that resolves to the same', () => {
  const own =
    'procedures: [{ name: a, command: [sh, a.sh], timeout: 2m, parameters: { x: { values: ["1,2", "07", true], switch: "-x " } } }]';
  for (const experiment of [
    resolve(own).experiment,
    ...PRESETS.map((preset) => resolveExperiment(preset, {}, console.error)),
  ]) {
    expect(resolve(experimentText(experiment)).experiment).toEqual(experiment);
  }
});

import { homedir } from 'node:os';
import { describe, expect, it } from 'vitest';
import { experimentText } from '../../experiments/definition/experiment.js';
import { Field } from '../../experiments/definition/field.js';
import { fillArguments } from '../../experiments/definition/procedure/arguments.js';
import { resolveExperiment } from '../../experiments/definition/resolve.js';
import { switchesFor } from '../../experiments/definition/space/switches.js';
import { makePlan } from '../../experiments/plan/plan.js';
import { isWindows, workspace } from '../helpers/cli.js';

const USUAL = {
  'parameters.txt': 'x "--x " c (1, 2)',
  'target-runner': '#!/bin/sh\n(IFS="|"; echo "$*" >> calls); echo 1\n',
  'Instances/b.tsp': 'b',
  'Instances/a/readme.md': 'a',
  'Instances/.hidden': '',
};

function scenario(text, files = {}, overrides = {}) {
  const space = workspace();
  for (const [name, content] of Object.entries({ ...USUAL, ...files, 'scenario.txt': text })) {
    space.write(`my task/${name}`, content, 0o755);
  }
  const notes = [];
  const experiment = resolveExperiment(space.path('my task/scenario.txt'), overrides, (note) =>
    notes.push(note),
  );
  const at = (...names) => space.path('my task', ...names);
  return { ...space, at, experiment, procedure: experiment.procedures[0], notes };
}

const withParameters = (text, lines = 'maxExperiments = 100') => scenario(lines, { 'parameters.txt': text });

it.each([
  ['"t-test-holm"', 'total'],
  ['"F-test"', undefined],
  ['""', undefined],
])('takes the aim from the testType %s', (type, aim) => {
  expect(scenario(`testType = ${type}`).experiment.aim).toBe(aim);
});

describe('a parameter file', () => {
  it('has every type, with conditions, ends that depend on others and sections', () => {
    const { procedure } = withParameters(`# name switch type values
      mode\t"--"  c (a ,"b, #c", 0.10, "")  # it's a comment
      size.max "-s" i,log (1, 2^10)| mode %in% c("a", "b, #c") || mode == ""
      part  "--part=" r (0, min(size.max, 10))
      rank  "" i (-1, "size.max - 1")
      level " " o (10, 5, 1..2)
      [forbidden]
      mode == "a" & part > 5
      [global]
      digits = 2`);
    expect(procedure.parameters).toEqual([
      { name: 'mode', switch: '--', values: ['a', 'b, #c', '0.10', ''] },
      {
        name: 'size.max',
        switch: '-s',
        from: 1,
        to: 1024,
        digits: 0,
        log: true,
        when: 'mode %in% c("a", "b, #c") || mode == ""',
      },
      { name: 'part', switch: '--part=', from: 0, to: 'min(size.max, 10)', digits: 2 },
      { name: 'rank', switch: '', from: -1, to: 'size.max - 1', digits: 0 },
      { name: 'level', switch: ' ', values: ['10', '5', '1..2'], ordered: true },
    ]);
    expect(procedure.forbidden).toEqual(['mode == "a" & part > 5']);
  });

  it('gets more digits only where the scenario names none and an end needs them', () => {
    const line = 'rate "" r,log (1e-6, 1)\nshare "" r (0, 1)';
    const digits = ({ procedure }) => procedure.parameters.map((parameter) => parameter.digits);
    expect(digits(withParameters(line))).toEqual([8, 4]);
    expect(digits(withParameters(line, 'digits = 3'))).toEqual([3, 3]);
    expect(withParameters(line, 'digits = 3').notes).toEqual([
      expect.stringMatching(/parameters.txt:1: 0.000001 has more than 3/),
    ]);
  });

  it.each([
    ['x --x c (1, 2)', /:2: Expected the switch of x/],
    ['x "" q (1, 2)', /:2: Expected the type of x/],
    ['x "" c,log (1, 2)', /:2: Expected the type of x/],
    ['x "" c 1, 2', /:2: Expected the values of x/],
    ['x "" c (1, 2) y == 1', /:2: Expected a \|/],
    ['x "" c (1, 2) y %in% c(1, 2)', /:2: .*A condition comes after a \|/],
    ['x "" c (1, , 2)', /:2: A value is missing/],
    ['x "" c ("a" "b")', /:2: A comma is missing/],
    ['x "" r (0,5, 1)', /:2: .*two ends/],
    ['x "" i (1, 2.5)', /:2: .*whole numbers/],
    ['x "" r,log (0, 1)', /:2: .*above 0/],
    ['x "" i (1, z)', /:2: There is no parameter "z"/],
    ['x "" c (1, 2) | x == 1', /:2: .*x → x/],
    ['y "" c (1, 2)', /:2: There is a parameter y already/],
    ['[forbiden]', /:2: .*Did you mean forbidden/],
    ['[global]\nseed = 1', /:3: Under \[global\]/],
    ['[forbidden]\ny > 0', /:3: .*every setting is forbidden/],
  ])('refuses %j with its line', (line, message) => {
    expect(() => withParameters(`y "" i (1, 5)\n${line}`)).toThrow(message);
  });

  it('can be named by an experiment file, which may give it other values', () => {
    const { write, path } = workspace();
    write('p.txt', 'a "-a " c (on, off)\nb "-b" r (0, 1) | a == "on"');
    write(
      'e.yaml',
      'procedures: [{ name: m, command: ./m, parameterFile: p.txt, parameters: { b: [0.5, 1] } }]',
    );
    expect(resolveExperiment(path('e.yaml'), {}, console.error).procedures[0].parameters).toEqual([
      { name: 'a', switch: '-a ', values: ['on', 'off'] },
      { name: 'b', switch: '-b', values: [0.5, 1], when: 'a == "on"' },
    ]);
  });
});

describe.skipIf(isWindows)('a scenario', () => {
  it("has irace's defaults", () => {
    const { experiment, procedure, at, notes } = scenario('## all comments');
    expect(experiment).toMatchObject({
      name: 'my task',
      instances: { list: [[at('Instances/a/readme.md')], [at('Instances/b.tsp')]] },
    });
    expect(procedure.algorithm).toEqual({
      command: [at('target-runner')],
      workingFolder: at(),
      dependsOn: [],
      instanceFormat: 'reldue',
      repetitions: 1,
    });
    expect(notes).toEqual([]);
  });

  it('is read as R would read it, and stored as an experiment file that means the same', () => {
    const space = scenario(
      `source("common/base.txt")
       .home <- 'Instances'; seed = 7L
       trainInstancesDir = file.path(getwd(), .home) # "a comment
       trainInstancesFile = paste("train", "txt",
                                  sep = ".")
       testInstances = c("f1 --dimension 10", 2:3)
       execDir = "~"
       maxExperiments = 2 *
         1e3
       maxTime = 0
       deterministic = TRUE
       forbiddenFile = "forbidden.txt"
       configurationsFile = "default.txt"
       targetEvaluator = ""
       recoveryFile = NULL
       parallel = parallel::detectCores()`,
      {
        'common/base.txt': 'targetRunnerTimeout = 60\nmaxExperiments = 5',
        'train.txt': '# sizes\r\nb.tsp --time 2\r\n\r\n  a/readme.md # small\r\n',
        'parameters.txt': 'x "" c (1, 2, "1:2:3")\ny "" r (0, 1) | x == 2\nfixed "" c ("a b")',
        'forbidden.txt': '(x == 2) &\n  (y > 0.5) # too slow\n',
        'default.txt': 'y x\n1 NA 1\n2 0.25 "2"\n3 0.75 2\n4 0 "1:2:3"',
      },
    );
    const { experiment, procedure, at, notes } = space;
    expect(experiment).toMatchObject({
      seed: 7,
      budget: 2000,
      budgetRunTime: undefined,
      instances: { list: [[at('Instances/b.tsp'), '--time', '2'], [at('Instances/a/readme.md')]] },
      test: { list: [['f1', '--dimension', '10'], ['2'], ['3']] },
    });
    expect(procedure.algorithm).toMatchObject({ workingFolder: homedir(), timeout: 60, deterministic: true });
    expect(procedure.initial).toEqual([
      { fixed: 'a b', x: '1' },
      { fixed: 'a b', x: '2', y: 0.25 },
      { fixed: 'a b', x: '1:2:3' },
    ]);
    expect(notes).toEqual(
      [
        /recoveryFile is not used/,
        /parallel is not used/,
        /default.txt:4: .*forbidden/,
        /default.txt:5: y is inactive/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    space.write('stored.json', experimentText(experiment));
    expect(resolveExperiment(space.path('stored.json'), {}, () => undefined)).toEqual(experiment);
  });

  it.each([
    ['targetEvaluator = "./evaluator"', /scenario.txt:2 \(targetEvaluator\): flowcal does not support/],
    ['capping = 1', /\(capping\): flowcal does not support/],
    ['batchmode = "slurm"', /\(batchmode\)/],
    ['aclib = TRUE', /\(aclib\)/],
    ['repairConfiguration <- function(c, p, d) {\n c\n}', /\(repairConfiguration\)/],
    ['maxTime = 100; boundMax = 5; boundPar = 10', /\(boundPar\)/],
    ['targetRunner = function(e, s) list(cost = 1)', /\(targetRunner\): This is a function/],
    ['targetRunner = system("touch ran")', /\(targetRunner\): flowcal runs no R code/],
    ['if (TRUE) seed = 2', /scenario.txt:2: flowcal runs no R code/],
    ['parametersFile = "p.txt"', /Unknown option "parametersFile". Did you mean parameterFile/],
    ['parameterFile = "p.txt"', /\(parameterFile\): There is no file .*p.txt/],
    ['parameterFile = p.txt', /put it in quotes/],
    ['trainInstancesDir = "none"', /\(trainInstancesDir\): There is no folder/],
    ['trainInstancesDir = ""', /has no instances/],
    ['maxExperiments = 1.5', /\(maxExperiments\): Expected a whole number/],
    ['source("scenario.txt")', /includes itself/],
    ['targetCmdline = "{instance} {sed} {targetRunnerArgs}"', /\(targetCmdline\).*Did you mean seed/],
    ['targetCmdline = "{instance} {targetRunnerArgs} | tail -1"', /needs a shell/],
  ])('refuses %j by name', (line, message) => {
    expect(() => scenario(`seed = 1\n${line}`)).toThrow(message);
  });

  it('needs no instances of its own where a flag names them', () => {
    const overrides = { instances: { files: Field.flag('instances', 'orders') } };
    expect(scenario('trainInstancesDir = "none"', {}, overrides).experiment.instances.files).toHaveLength(1);
  });

  it('counts the file, the further words and nothing else as part of an instance', async () => {
    const identities = async (list, files) => {
      const { experiment } = scenario('trainInstancesDir = ""\ntrainInstancesFile = "l.txt"', {
        'l.txt': list,
        ...files,
      });
      const { instances } = await makePlan(experiment, { note: console.error });
      return Object.fromEntries(instances.map(({ name, fingerprint }) => [name, fingerprint]));
    };
    const before = await identities('Instances/b.tsp\nInstances/b.tsp -t 1\nsphere\nsphere');
    expect(Object.keys(before)).toEqual(['b', 'b -t 1', 'sphere', 'sphere (4)']);
    expect(before).toMatchObject(await identities('sphere\nInstances/b.tsp -t 1'));
    expect((await identities('Instances/b.tsp -t 1', { 'Instances/b.tsp': 'c' }))['b -t 1']).not.toBe(
      before['b -t 1'],
    );
  });

  it("calls the runner by irace 4's targetCmdline, through a launcher, and again after a crash", async () => {
    const space = scenario(
      `targetRunnerLauncher = "sh"
       targetRunner = "my runner"
       targetCmdline = "--id={instanceID} -i {instance} --cutoff {bound} '{targetRunnerArgs}'"
       targetRunnerRetries = 1
       boundMax = 1e5
       instances = "f1 10"`,
      { 'my runner': '[ -e crashed ] || { touch crashed; exit 1; }\n(IFS="|"; echo "$*" >> calls); echo 1' },
    );
    await space.sweep('--workers 1 --out a', 'my task/scenario.txt');
    expect(space.read('my task/calls')).toBe(
      '--id=1|-i|f1|10|--cutoff|100000|--x 1\n--id=1|-i|f1|10|--cutoff|100000|--x 2\n',
    );
  });
});

it.each([
  ['--x ', 1e-7, ['--x', '0.0000001']],
  ['--x=', -1.5e21, ['--x=-1500000000000000000000']],
  ['', '--shake 3', ['--shake', '3']],
  [' ', 5, ['5']],
  [' ', ' ', []],
  ['--x  ', '', ['--x']],
  ['--x ', "'a b'", ['--x', 'a b']],
  ['--x ', "O'Neil", ['--x', "O'Neil"]],
  ['--x=', '$(ls) *', ['--x=$(ls) *']],
  ['--x ', '{"a": 1}', ['--x', '{"a": 1}']],
  ['--x ', undefined, []],
])('passes the switch %j with %j as %j', (label, x, words) => {
  expect(switchesFor([{ name: 'x', switch: label }], x === undefined ? {} : { x })).toEqual(words);
});

it('lets no word that it fills in be taken for a quote or a placeholder', () => {
  const words = { instance: ["it's {seed}"], seed: ['1'], targetRunnerArgs: ['$&', ''] };
  expect(fillArguments('-i={instance} "{instance}" {targetRunnerArgs}', words)).toEqual([
    "-i=it's {seed}",
    "it's {seed}",
    '$&',
    '',
  ]);
});

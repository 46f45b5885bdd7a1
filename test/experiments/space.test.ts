import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { experimentText } from '../../experiments/definition/experiment.js';
import { Field } from '../../experiments/definition/field.js';
import { resolveExperiment } from '../../experiments/definition/resolve.js';
import { interval, positionOf, valueAt } from '../../experiments/definition/space/domain.js';
import { kindOf } from '../../experiments/definition/space/parameter.js';
import { Space } from '../../experiments/definition/space/space.js';
import { settingLine } from '../../experiments/definition/space/switches.js';
import { countSettings, settingsOf } from '../../experiments/plan/grid.js';
import { workspace } from '../helpers/cli.js';

function resolve(text, overrides = {}) {
  const { write, path } = workspace();
  const notes = [];
  write('plant.yaml', text);
  const experiment = resolveExperiment(path('plant.yaml'), overrides, (note) => notes.push(note));
  return { experiment, procedure: experiment.procedures[0], notes };
}

/** An experiment whose first parameter is on line 5. */
const own = (parameters, rest = '') =>
  `procedures:\n  - name: a\n    command: ./a\n    parameters:\n${parameters.map((line) => `      ${line}\n`).join('')}    ${rest}\n`;

const gridOf = ({ procedure }) => settingsOf(procedure.parameters, procedure.forbidden);

const ANNEALING = own(
  [
    'move: [swap, insert, mixed]',
    'swaps: { from: 0, to: 1, when: move == "mixed" }',
    'reach: { from: 1, to: 50, integer: true, log: true }',
    'depth: { from: 1, to: reach, integer: true, switch: "-d" }',
    'effort: { values: [low, high], ordered: true }',
  ],
  'forbidden: [move == "swap" & reach > 20]\n    initial: [{ move: insert, reach: 5, depth: 2, effort: low }]',
);

describe('a space', () => {
  it('knows the kind of each parameter, and decides each after those that it needs', () => {
    const { procedure } = resolve(ANNEALING);
    expect(procedure.parameters.map(kindOf)).toEqual([
      'categorical',
      'real',
      'integer',
      'integer',
      'ordinal',
    ]);
    expect(new Space(procedure).dimensions.map(({ name }) => name)).toEqual([
      'reach',
      'depth',
      'effort',
      'move',
      'swaps',
    ]);
  });

  it('builds only allowed settings, without inactive parameters', () => {
    const space = new Space(resolve(ANNEALING).procedure);
    const position = fc.double({ min: 0, max: 1, noNaN: true });
    fc.assert(
      fc.property(fc.array(position, { minLength: 5, maxLength: 5 }), (positions) => {
        const chosen = {};
        const setting = space.build(
          (domain, { name }) => (chosen[name] = valueAt(domain, positions[Object.keys(chosen).length])),
        );
        expect(setting === undefined).toBe(chosen.move === 'swap' && chosen.reach > 20);
        if (!setting) return;
        expect(Object.keys(setting)).toEqual([
          'depth',
          'effort',
          'move',
          'reach',
          ...(chosen.move === 'mixed' ? ['swaps'] : []),
        ]);
        expect(setting.depth).toBeLessThanOrEqual(setting.reach);
        expect(space.fault(setting)).toBeUndefined();
      }),
      { seed: 1 },
    );
  });

  it('finds each value again at its position', () => {
    for (const domain of [
      interval(1, 50, 0, true),
      interval(-3, 3, 0),
      interval(0.001, 100, 4, true),
      { values: ['a', 'b', 'c'] },
    ]) {
      for (let step = 0; step <= 100; step++) {
        const value = valueAt(domain, step / 100);
        expect(valueAt(domain, positionOf(domain, value))).toBe(value);
      }
    }
    expect([0, 0.5, 1].map((position) => valueAt(interval(0.01, 100, 4, true), position))).toEqual([
      0.01, 1, 100,
    ]);
  });

  it('gives a setting as a line to paste', () => {
    const { procedure } = resolve(ANNEALING);
    expect(settingLine(procedure.parameters, procedure.initial[0])).toBe(
      '--move insert --reach 5 -d2 --effort low',
    );
  });

  it('keeps enough digits for a small range', () => {
    const { procedure } = resolve(
      own(['rate: { from: 1e-7, to: 0.1, log: true }', 'share: { from: 0, to: 1 }']),
    );
    expect(procedure.parameters.map(({ digits }) => digits)).toEqual([9, 4]);
  });

  it.each([
    [
      ['a: { values: [1], when: b == 1 }', 'b: { values: [1], when: a == 1 }'],
      '',
      /yaml:5:7 .*circle.*a → b → a/,
    ],
    [['a: { from: 0, to: a }'], '', /yaml:5:7 .*a → a/],
    [
      ['move: [x]', 'b: { values: [1], when: mvoe == "x" }'],
      '',
      /yaml:6:25 .*no parameter "mvoe". Did you mean move/,
    ],
    [['move: [x]', 'b: { values: [1], when: move == x }'], '', /put it in quotes/],
    [['max-it: [1]', 'b: { values: [1], when: max-it > 1 }'], '', /backticks: `max-it`/],
    [['a: [1, 2]'], 'forbidden: [a == 1, a > 1]', /yaml:6:25 .*every setting is forbidden/],
    [['a: { from: 0, to: 1 }'], 'forbidden: a <= 1', /every setting is forbidden/],
    [['a: [1, 2]', 'b: { from: a + 5, to: 3 }'], '', /yaml:6:7 .*always empty/],
    [['a: [1, 2]'], 'forbidden: a = 1', /write ==/],
    [['a: [1, 2]'], 'forbidden: a == c(1, 3)', /write %in%/],
    [['a: [1, 2]'], 'forbidden: system("ls") == 0', /runs no R code.*system/],
    [['a: { from: 0, to: 1, log: true }'], '', /above 0/],
    [['a: { from: 2, to: 1 }'], '', /backwards/],
    [['a: { from: 0.5, to: 3, integer: true }'], '', /whole numbers/],
    [['a: { from: 0.01, to: 0.02, digits: 1 }'], '', /Raise digits/],
    [['a: { from: 0 }'], '', /both from and to/],
    [['a: [1, 2]'], 'initial: [{ a: 3 }]', /a is 3, which is not one of 1, 2/],
    [['a: [1, 2]', 'b: [1, 2]'], 'initial: [{ a: 1 }]', /b has no value/],
  ])('refuses %j %s with its place', (parameters, rest, message) => {
    expect(() => resolve(own(parameters, rest))).toThrow(message);
  });

  it('gives the built-in weights ranges of four places', () => {
    const { procedure } = resolve('parameters: { mu: { from: 0.2, to: 1 } }');
    expect(procedure.parameters[1]).toEqual({ name: 'mu', from: 0.2, to: 1, digits: 4 });
    expect(() => resolve('parameters: { mu: { from: 0, to: 2 } }')).toThrow(/between 0 and 1/);
    expect(() => resolve('parameters: { mu: { from: 0, to: 1, digits: 5 } }')).toThrow(/places/);
  });
});

describe('a conditional grid', () => {
  it('has each setting once, and is counted without being listed', () => {
    const resolved = resolve(
      own(
        [
          'accept: [better, anneal]',
          'heat: { values: [1, 10], when: accept == "anneal" }',
          'n: { from: 1, to: 2, integer: true }',
          'constructor: { values: [x, y], when: heat > 5 }',
        ],
        'forbidden: [heat < 5 & n == 2]',
      ),
    );
    expect(gridOf(resolved).map((setting) => Object.values(setting).join(' '))).toEqual([
      'better 1',
      'better 2',
      'anneal 1 1',
      'anneal x 10 1',
      'anneal x 10 2',
      'anneal y 10 1',
      'anneal y 10 2',
    ]);
    expect(countSettings(resolved.procedure.parameters, resolved.procedure.forbidden)).toBe(7n);
  });

  it('says what to do about a continuous range, unless it is never active', () => {
    expect(() => gridOf(resolve(ANNEALING))).toThrow(
      /swaps may be any number from 0 to 1.*flowcal tune.*--set swaps=0..1:0.1/,
    );
    const parameters = new Map([['move', Field.flag('set move', 'swap')]]);
    expect(gridOf(resolve(ANNEALING, { parameters }))).toHaveLength(2 * 210);
  });
});

describe('the keys of a tuning', () => {
  it('are stored as a file that resolves to the same', () => {
    const { experiment } = resolve(
      `${ANNEALING}budget: 500\nbudgetTime: 8h\nbudgetRunTime: 100d\ntuningSeed: 7\ninstances: { jobs: 20 }\ntest: { seed: 2 }`,
    );
    expect(experiment).toMatchObject({
      budget: 500,
      budgetTime: 28_800,
      tuningSeed: 7,
      test: { jobs: [20], seed: 2 },
    });
    expect(resolve(experimentText(experiment)).experiment).toEqual(experiment);
  });

  it("let the tuner's seed draw only generated instances", () => {
    const tuningSeed = Field.flag('seed', '5');
    expect(resolve('name: a', { tuningSeed }).experiment).toMatchObject({ seed: 5, tuningSeed: 5 });
    expect(resolve('instances: { files: a }', { tuningSeed }).experiment).toMatchObject({
      seed: 1,
      tuningSeed: 5,
    });
  });

  it('keep the test unseen where a flag gives the training its seed', () => {
    const { experiment, notes } = resolve('test: { seed: 2 }', { tuningSeed: Field.flag('seed', '2') });
    expect([experiment.seed, experiment.test.seed, notes.length]).toEqual([2, 1, 1]);
    expect(resolve('test: { jobs: 30, seed: 1 }').experiment.test.seed).toBe(1);
  });

  it('refuse a test on the training instances', () => {
    expect(() => resolve('test: { seed: 1 }')).toThrow(/unseen/);
    expect(() => resolve('instances: { files: a }\ntest: { seed: 2 }')).toThrow(/no new ones/);
  });
});

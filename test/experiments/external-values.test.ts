import { describe, expect, it } from 'vitest';
import { experimentText } from '../../experiments/definition/experiment.js';
import { Field } from '../../experiments/definition/field.js';
import { resolveExperiment } from '../../experiments/definition/resolve.js';
import { settingLine } from '../../experiments/definition/space/switches.js';
import { asStored } from '../../experiments/plan/as-stored.js';
import { settingsOf } from '../../experiments/plan/grid.js';
import { makePlan } from '../../experiments/plan/plan.js';
import { isWindows, workspace } from '../helpers/cli.js';

const INSTANCES =
  'instances: { jobs: 4, machines: 2, tardinessFactor: 0.2, dueDateRange: 0.6, replicates: 1 }';
const set = (values) => ({ parameters: new Map([['x', Field.flag('set x', values)]]) });

function setUp() {
  const space = workspace();
  const notes = [];
  const note = (text) => notes.push(text);
  space.write('run', '#!/bin/sh\nshift 4; echo "$*" >> calls; echo $#', 0o755);
  const define = (keys, instances = INSTANCES) =>
    space.write(
      'e.yaml',
      `${instances}\nprocedures:\n  - name: a\n${keys.map((line) => `    ${line}\n`).join('')}`,
    );
  const resolve = (overrides = {}) => resolveExperiment(space.path('e.yaml'), overrides, note);
  return {
    ...space,
    notes,
    note,
    define,
    resolve,
    plan: (overrides) => makePlan(resolve(overrides), { note }),
  };
}

function withValues(values, overrides, program = 'command: ./run') {
  const space = setUp();
  space.define([program, 'parameters:', `  x: ${values}`]);
  const experiment = space.resolve(overrides);
  const { parameters } = experiment.procedures[0];
  const lines = settingsOf(parameters).map((setting) =>
    settingLine(parameters, setting).slice('--x '.length),
  );
  return { ...space, experiment, values: parameters[0].values, lines };
}

describe('values', () => {
  it.each([
    ['[3.9, 3.10, 1.0]', ['1.0', '3.10', '3.9']],
    ['[0011, 0x1F, +5]', ['+5', '0011', '0x1F']],
    ['[True, false]', ['True', 'false']],
    ['[1e-7, 1.5e3]', ['0.0000001', '1500']],
    ['0.12345678901234567890', ['0.12345678901234567890']],
    ['["12345678901234567890", "3.10", "3.1"]', ['12345678901234567890', '3.10', '3.1']],
    ['3.10, 0011', ['3.10', '0011']],
    ['[&v 2.50, *v]', ['2.50']],
    ['1e-4..1e-1:log', ['0.0001', '0.001', '0.01', '0.1']],
    ['[0, 3..24:log2]', ['0', '3', '6', '12', '24']],
    ['[{ text: 1..2 }, "(1,2)", ../data]', ['1..2', "'(1,2)'", '../data']],
  ])('%s reach a command as %j, also from the stored experiment', (values, lines) => {
    const space = withValues(values);
    expect(space.lines).toEqual(lines);
    space.write('e.yaml', experimentText(space.experiment));
    expect(space.resolve()).toEqual(space.experiment);
  });

  it.each([
    ['[12345678901234567890]', /:6:11 .*would be rounded/],
    ['[1234567890123456789012345]', /would be rounded/],
    ['[3.1, 3.10]', /:6:16 .*3.1 and 3.10 are the same value/],
    ['(better, walk)', /:6:7 .*as in \[better, walk\]/],
    ['c("a", "b")', /square brackets/],
    ['range(1, 5)', /square brackets/],
    ['[(1, 2), (3, 4)]', /square brackets/],
    ['0..1:lin', /looks like a range/],
    ['0..1 step 0.1', /looks like a range/],
    ['0..1:log', /start above 0/],
  ])('%s are refused with the right spelling', (values, message) => {
    expect(() => withValues(values)).toThrow(message);
  });

  it('on the command line are what they are in a file', () => {
    expect(withValues('1', set('true,false'), 'module: m.mjs').values).toEqual([true, false]);
    expect(withValues('1', set('0011,3.10')).lines).toEqual(['3.10', '0011']);
    expect(withValues('["0.10", "true", "2"]', set('0.10,true,2')).values).toEqual(['0.10', 'true', '2']);
    expect(withValues('["3.10"]', set('3.1')).lines).toEqual(['3.1']);
    expect(() => withValues('1', set('[a,b]'))).toThrow(/--set x: Write a list without brackets/);
  });

  it('that a module would get without their zeros are refused', () => {
    expect(() => withValues('[0011]', {}, 'module: m.mjs')).toThrow(/would get 11 for 0011/);
    expect(withValues('[0.50]', {}, 'module: m.mjs').values).toEqual([0.5]);
  });

  it('that become several arguments are noted', () => {
    expect(withValues('[a b]').notes).toEqual([
      expect.stringMatching(/several arguments. For one, write "'a b'"/),
    ]);
    expect(withValues(`["'a b'"]`)).toMatchObject({ notes: [], lines: ["'a b'"] });
  });
});

describe.skipIf(isWindows)("an algorithm's version", () => {
  const versionOf = async (space) => (await space.plan()).procedures[0].version;

  it('counts the sources under dependsOn, and no caches or results', async () => {
    const space = setUp();
    space.define(['command: ./run', 'dependsOn: lib']);
    space.write('lib/deep/solver.py', '1');
    const first = await versionOf(space);
    for (const name of [
      'deep/__pycache__/solver.pyc',
      '.mypy_cache/a',
      '.git/index',
      '.DS_Store',
      'solver.py~',
      'out/runs.sqlite',
      'out/report/a.svg',
    ]) {
      space.write(`lib/${name}`, 'x');
    }
    expect(await versionOf(space)).toBe(first);
    space.write('lib/.settings', 'x');
    expect(await versionOf(space)).not.toBe(first);
  });

  it('is found on the path despite a folder or a plain file of its name', () => {
    const space = setUp();
    for (const [program, file] of [
      ['sh', 'sh/notes.txt'],
      ['cat', 'cat'],
    ]) {
      space.write(file, '');
      space.define([`command: [${program}, 3.10, true]`]);
      expect(space.resolve().procedures[0].algorithm.command).toEqual([program, '3.10', 'true']);
    }
  });

  it('keeps the name that the first release stored its runs under', async () => {
    const space = setUp();
    space.write('lib/__pycache__/a.pyc', 'x');
    space.define(['command: [./run, 0.50]', 'dependsOn: lib', 'parameters: { x: ["true", "false"] }']);
    await space.sweep('e.yaml --out a');
    space.change('a', "UPDATE procedure SET version = '67e5f555a28b6f33'");
    space.define(['command: [./run, 0.50]', 'dependsOn: lib', 'parameters: { x: 1 }']);
    const plan = asStored(await space.plan(set('true,false')), [space.path('a')], space.note);
    expect(plan.procedures[0].version).toBe('67e5f555a28b6f33');
    expect(plan.settings.map(({ parameters }) => parameters)).toEqual(['{"x":"true"}', '{"x":"false"}']);
    space.write('lib/a.py', 'x');
    expect(asStored(await space.plan(), [space.path('a')], space.note).procedures[0].version).not.toBe(
      '67e5f555a28b6f33',
    );
  });
});

describe.skipIf(isWindows)('a sweep', () => {
  it('runs each conditional setting once, and --from then runs the best with its switches', async () => {
    const space = setUp();
    const parameters = [
      'parameters:',
      '  mode: { values: [hot, cold], switch: "--" }',
      '  heat: { values: [1, 2], when: mode == "hot" }',
    ];
    space.define(['command: ./run', ...parameters, '  v: { values: 3.1, switch: "-v" }']);
    await space.sweep('e.yaml --out a');
    expect(space.read('calls').trim().split('\n').sort()).toEqual([
      '--cold -v3.1',
      '--hot --heat 1 -v3.1',
      '--hot --heat 2 -v3.1',
    ]);

    space.define(['command: ./run', ...parameters, '  v: { values: 3.10, switch: "-v" }']);
    expect((await space.sweep('e.yaml --out a')).stderr).toMatch(
      /now gets v as 3.10.*put the value in quotes/,
    );
    space.write('calls', '');
    space.define(['command: ./run']);
    await space.sweep('e.yaml --out b --from a');
    expect(space.read('calls')).toBe('--cold -v3.10\n');

    space.define(['command: ./run', 'parameters: { heat: [5, 6], extra: [1, 2] }']);
    const overrides = {
      settings: new Map([['a', { mode: 'cold', v: 3.1 }]]),
      calibration: space.query('a', 'SELECT definition FROM experiment')[0].definition,
    };
    expect((await space.plan(overrides)).settings.map(({ setting }) => setting)).toEqual(
      [1, 2].map((extra) => ({ extra, mode: 'cold', v: 3.1 })),
    );
  });
});

describe('a file of paths that is given as an instance', () => {
  const instancesOf = (files, name = 'lists/instances.txt') => {
    const space = setUp();
    for (const [path, text] of Object.entries({ 'data/a.txt': '', 'data/b c.txt': '', ...files })) {
      space.write(path, text);
    }
    space.define(['command: ./run'], `instances: { files: ${name} }`);
    return { ...space, instances: space.resolve().instances };
  };

  it("is a list, from its own folder or the experiment's", () => {
    const { instances, path } = instancesOf({
      'lists/instances.txt': '\uFEFF# all\r\n../data/a.txt\r\n\r\ndata/b c.txt # big\r\n',
    });
    expect(instances.files).toEqual([path('data/a.txt'), path('data/b c.txt')]);
  });

  it('keeps the further words of a line', () => {
    const { instances, path } = instancesOf({ all: 'data/a.txt --time 5' }, 'all');
    expect(instances.list).toEqual([[path('data/a.txt'), '--time', '5']]);
  });

  it('is refused at a path that leads nowhere', () => {
    expect(() => instancesOf({ 'lists/instances.txt': 'data/a.txt\ndata/z.txt' })).toThrow(
      /instances.txt:2: .*no file/,
    );
  });

  it('is no table, whatever its name', () => {
    const { instances, path } = instancesOf(
      { 'job-list.txt': 'Job,Cut/min,Due\nA,5,03/04/27' },
      'job-list.txt',
    );
    expect(instances.files).toEqual([path('job-list.txt')]);
  });

  it('is not made of numbers, even where files have such names', () => {
    const { instances, path } = instancesOf({ 'data/1': '1 2\n1 2', 'data/2': '1 2\n1 2' }, 'data/2');
    expect(instances.files).toEqual([path('data/2')]);
  });
});

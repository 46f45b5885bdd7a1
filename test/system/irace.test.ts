// Holds flowcal's reading of irace's files against irace itself, on the templates and examples that it installs.

import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect } from 'vitest';
import { evaluate } from '../../experiments/definition/expressions/evaluate.js';
import { parseExpression } from '../../experiments/definition/expressions/parse.js';
import { OPTION_NAMES } from '../../experiments/definition/irace/options.js';
import { resolveExperiment } from '../../experiments/definition/resolve.js';
import { valueAt } from '../../experiments/definition/space/domain.js';
import { kindOf } from '../../experiments/definition/space/parameter.js';
import { Space } from '../../experiments/definition/space/space.js';
import { switchesFor } from '../../experiments/definition/space/switches.js';
import { planOf, planParts } from '../../experiments/plan/plan.js';
import { commandRunner } from '../../experiments/runners/external/command-runner.js';
import { workspace } from '../helpers/cli.js';
import { itNeeding } from '../helpers/system.js';

const quiet = () => undefined;

/** The two cannot share one R, so `.ci/run` installs the newer apart, and names its Rscript. */
const VERSIONS = [
  { version: 3, rscript: 'Rscript' },
  { version: 4, rscript: process.env.IRACE4_RSCRIPT ?? 'Rscript-with-irace-4' },
];

const positions = (count, length) =>
  fc.sample(fc.array(fc.noBias(fc.integer({ min: 0, max: 1e6 })), { minLength: length, maxLength: length }), {
    numRuns: count,
    seed: 1,
  });

const AWKWARD = `tiny "--tiny=" r,log (0.0000001, 0.00001)
  large "-n" i (100000, 100002)
  blank " " c (" ", "--fast", "--level 3", "'one word'", 0.10, 007)
  low "--low " i (1, 9)
  high "--high " i (low, "low * 2") | !(blank %in% c("--fast")) & low %% 2 == 1
  part "" r (0, "high / 4")
  fixed "--fixed  " c (yes)\n`;

/** Runs R with irace loaded, and returns the rows that it passes to `say`. */
function runR(rscript, code, cwd) {
  const prelude =
    'library(irace); say <- function(...) cat(paste(c("@", ...), collapse = "\\t"), "\\n", sep = "")';
  const output = execFileSync(rscript, ['-'], { input: `${prelude}\n${code}\n`, encoding: 'utf8', cwd });
  return output
    .split('\n')
    .filter((line) => line.startsWith('@\t'))
    .map((line) => line.split('\t').slice(1));
}

/** What the versions spell differently. */
const DIALECTS = {
  3: `domainOf <- function(p, name) p$domain[[name]]
    isActive <- function(p, x, name) irace:::conditionsSatisfied(p, x, name)
    isAllowed <- function(p, x, file) !nzchar(file) || nrow(irace:::checkForbidden(x, irace:::readForbiddenFile(file))) == 1
    runIrace <- irace.cmdline`,
  4: `domainOf <- function(p, name) p$domains[[name]]
    isActive <- function(p, x, name) irace:::conditionsSatisfied(p$conditions[[name]], x)
    isAllowed <- function(p, x, file) nrow(irace:::filter_forbidden(data.table::as.data.table(x), p$forbidden)) == 1
    runIrace <- irace_cmdline`,
};

describe.each(VERSIONS)('irace $version', ({ version, rscript }) => {
  const it = itNeeding(rscript);
  const r = (code, cwd) =>
    runR(
      rscript,
      `stopifnot(packageVersion("irace")$major == ${version})\n${DIALECTS[version]}\n${code}`,
      cwd,
    );
  let home;
  const installed = (path) => join((home ??= r('say(system.file(package = "irace"))')[0][0]), path);

  it.each([
    ['templates/parameters.txt.tmpl', 'templates/forbidden.txt.tmpl'],
    ['examples/acotsp/parameters-acotsp.txt', 'examples/acotsp/forbidden.txt'],
    // irace 4 refuses the || in this example of its own.
    version === 3 ? ['examples/moaco/parameters.txt'] : ['examples/target-runner-c/parameters.txt'],
    ['examples/matlab/parameters.txt'],
    ['examples/Spear/parameters-cat.txt'],
    ['examples/Spear/parameters-mixed.txt'],
    ['examples/target-runner-python/trivial/parameters.txt'],
  ])(
    '%s gives the same parameters, conditions, forbidden settings and switches',
    (parameterFile, fileOfIrace3 = '') => {
      const forbiddenFile = version === 3 ? fileOfIrace3 : '';
      const { write, path } = workspace();
      write(
        'scenario.txt',
        `parameterFile = "${installed(parameterFile)}"\nforbiddenFile = "${forbiddenFile && installed(forbiddenFile)}"\ninstances = "a"`,
      );
      const [procedure] = resolveExperiment(path('scenario.txt'), {}, quiet).procedures;
      const { parameters } = procedure;
      // Every parameter gets a value, so that each side must find out for itself which are inactive.
      const draws = positions(60, parameters.length).map((row) =>
        Object.fromEntries(
          parameters.map((parameter, index) => [parameter.name, valueAt(parameter, row[index] / 1e6)]),
        ),
      );
      write(
        'draws.tsv',
        [Object.keys(draws[0]), ...draws.map(Object.values)].map((row) => `${row.join('\t')}\n`).join(''),
      );

      const rows = r(
        `p <- readParameters("${installed(parameterFile)}")
     for (name in p$names) say(name, p$switches[[name]], p$types[[name]], domainOf(p, name))
     draws <- read.delim("draws.tsv", colClasses = unname(ifelse(p$types %in% c("i", "r"), "numeric", "character")))
     for (row in seq_len(nrow(draws))) {
       x <- draws[row, ]
       for (name in names(p$conditions)) if (!isActive(p, x, name)) x[[name]] <- NA
       allowed <- isAllowed(p, x, "${forbiddenFile && installed(forbiddenFile)}")
       say(if (allowed) system2("printf", c("'%s\\\\n'", buildCommandLine(x, p$switches)), stdout = TRUE) else "forbidden")
     }`,
        path(),
      );
      const space = new Space(procedure);
      const asIraceHasIt = (parameter) => [
        parameter.name,
        parameter.switch,
        kindOf(parameter)[0],
        ...(parameter.values ?? [parameter.from, parameter.to].map(Number)),
      ];
      const withNumbers = ([name, label, type, ...domain]) => [
        name,
        label,
        type,
        ...domain.map('ir'.includes(type) ? Number : String),
      ];
      expect(parameters.map(asIraceHasIt)).toEqual(rows.slice(0, parameters.length).map(withNumbers));
      const settings = draws.map((draw) => space.build((_, { name }) => draw[name]));
      expect(settings.map((setting) => (setting ? switchesFor(parameters, setting) : ['forbidden']))).toEqual(
        rows.slice(parameters.length),
      );
    },
  );

  it("knows each of irace's options, and takes its template with every default set", () => {
    const [names] = r('say(grep("^[.]", irace:::.irace.params.names, value = TRUE, invert = TRUE))');
    expect(names.length).toBeGreaterThan(50);
    expect(OPTION_NAMES).toEqual(expect.arrayContaining(names));

    const { write, path } = workspace();
    const template = readFileSync(installed('templates/scenario.txt.tmpl'), 'utf8');
    write('parameters.txt', 'x "" c (a, b)');
    write('Instances/a', '');
    const [commented, set] = [template, template.replace(/^# (\w+ = )/gm, '$1')].map((text) => {
      write('scenario.txt', `${text}\ntrainInstancesDir = "./Instances"`);
      return resolveExperiment(path('scenario.txt'), {}, quiet);
    });
    expect(set).toEqual(commented);
  });

  it("reads irace's example scenarios, or names what it cannot do", () => {
    const { write, path } = workspace();
    cpSync(installed('examples'), path(), { recursive: true });
    for (const folder of [
      'acotsp/Instances',
      'acotsp/instances',
      'moaco/Instances',
      'Spear/SWV-scrambled-first302',
      'Spear/SWV-scrambled-last302',
    ]) {
      write(`${folder}/a`, '');
    }
    write(
      'acotsp/scenario.txt',
      `${readFileSync(path('acotsp/scenario.txt'), 'utf8')}\nconfigurationsFile = "default.txt"`,
    );
    const read = (folder) => resolveExperiment(path(folder, 'scenario.txt'), {}, quiet);
    expect(read('acotsp')).toMatchObject({
      budget: 5000,
      procedures: [
        {
          initial: [{ algorithm: 'as', ants: 10 }],
          algorithm: { workingFolder: path('acotsp/acotsp-arena') },
        },
      ],
    });
    expect(read('Spear')).toMatchObject({
      budget: 10_000,
      test: { list: [[path('Spear/SWV-scrambled-last302/a')]] },
    });
    expect(read('target-runner-python/trivial').instances.list).toEqual([['instance1'], ['instance2']]);
    expect(() => read('moaco')).toThrow(/does not support targetEvaluator/);
    expect(() => read(version === 3 ? 'matlab' : 'matlabr')).toThrow(/runs no R code/);
  });

  it.each([
    [
      'its templates',
      { parameters: 'templates/parameters.txt.tmpl', list: 'templates/instances-list.txt.tmpl' },
      `trainInstancesFile = "list.txt"${version === 3 ? '' : '; trainInstancesDir = "./Instances"'}`,
    ],
    [
      'awkward values, a launcher and a bound',
      {},
      `targetRunnerLauncher = "/bin/sh"; boundMax = 20; trainInstancesDir = "Instances/"${version === 3 ? '; digits = 9' : ''}`,
    ],
  ])('calls the runner as irace does, with %s', async (_, templates, lines) => {
    const { write, path, read } = workspace();
    const text = (template, otherwise) => (template ? readFileSync(installed(template), 'utf8') : otherwise);
    const withDigits = version === 3 ? AWKWARD : `${AWKWARD}[global]\ndigits = 9\n`;
    write('parameters.txt', text(templates.parameters, withDigits));
    write('list.txt', text(templates.list, ''));
    for (const name of ['100/100-1_100-2.tsp', '100/readme.md', 'b.png', '.hidden']) {
      write(`Instances/${name}`, name);
    }
    write('test.txt', 'f1 --size 2\n../Instances/b.png\n');
    write('target-runner', '#!/bin/sh\n(IFS="|"; echo "$*" >> calls); echo $(($1 % 7))\n', 0o755);
    write('arena/calls', '');
    const scenario = `${lines}\nexecDir = "arena"; testInstancesFile = "test.txt"; maxExperiments = 150; nbIterations = 1; seed = 1\n`;
    write('scenario.txt', scenario);
    r(
      `runIrace(c("--scenario", "scenario.txt", "--quiet", "1"))
     load("arena/irace.Rdata")
     write.table(iraceResults$allConfigurations, "tried.txt")`,
      path(),
    );

    // flowcal reads what irace tried as initial settings, which also shows that it allows each of them.
    write('scenario.txt', `${scenario}configurationsFile = "tried.txt"`);
    const notes = [];
    const experiment = resolveExperiment(path('scenario.txt'), {}, (note) => notes.push(note));
    expect(notes.filter((note) => note.includes('tried.txt'))).toEqual([]);
    const ours = new Set();
    for (const instances of [experiment.instances, experiment.test]) {
      const parts = await planParts({ ...experiment, instances }, { note: quiet });
      const [procedure] = parts.procedures;
      const plan = planOf(
        experiment,
        parts,
        procedure.initial.map((setting) => ({ procedure, setting })),
      );
      const ids = { configurations: new Map(plan.settings.map((planned, index) => [planned, index + 1])) };
      const { commandFor } = commandRunner(procedure.algorithm, ids);
      for (const instance of plan.instances) {
        for (const planned of plan.settings) {
          ours.add(
            commandFor({ instance, planned, seed: 'seed' })
              .slice(procedure.algorithm.arguments ? 2 : 1)
              .join('|'),
          );
        }
      }
    }
    const theirs = read('arena/calls')
      .trim()
      .split('\n')
      .map((line) => line.split('|').with(2, 'seed').join('|'));
    expect(theirs.length).toBeGreaterThan(100);
    expect(theirs.filter((line) => /^\d+\|\dt\|/.test(line))).toHaveLength(2);
    expect(theirs.filter((line) => !ours.has(line))).toEqual([]);
  });
});

itNeeding('Rscript')('evaluates random conditions as R does', () => {
  const values = { i: 7, x: -0.5, word: 'a', category: '10', off: null };
  const join3 = (...parts) => fc.tuple(...parts).map((texts) => texts.join(' '));
  const call = (names, ...operands) =>
    fc.tuple(fc.constantFrom(...names), ...operands).map(([name, ...rest]) => `${name}(${rest.join(', ')})`);
  const { truth } = fc.letrec((tie) => ({
    number: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('i', 'x', 'off', '2', '3L', '.25', '1e1', '-i', '-2^2', 'i^2', 'as.numeric(category)'),
      join3(tie('number'), fc.constantFrom('+', '-', '*'), tie('number')),
      join3(tie('number'), fc.constantFrom('%% 4', '%/% 2', '/ 4')),
      call(['', 'round', 'floor', 'ceiling', 'trunc', 'abs'], tie('number')),
      call(['min', 'max'], tie('number'), tie('number')),
    ),
    truth: fc.oneof(
      { maxDepth: 4 },
      join3(tie('number'), fc.constantFrom('==', '!=', '<', '>', '<=', '>='), tie('number')),
      join3(
        fc.constantFrom('word', 'category', 'off', 'i'),
        fc.constantFrom('== "a"', '== 10', '> 5', '!= "7"', '%in% c(7, 10)', '%in% c("a", NA)', '%in% 5:9'),
      ),
      join3(tie('truth'), fc.constantFrom('&', '&&', '|', '||'), tie('truth')),
      tie('truth').map((text) => `!${text}`),
      call(['', 'is.na', 'isTRUE'], tie('truth')),
    ),
  }));
  const conditions = fc.sample(truth, { numRuns: 3000, seed: 1 });
  const answers = runR(
    'Rscript',
    `i <- 7L; x <- -0.5; word <- "a"; category <- "10"; off <- NA\n${conditions.map((text) => `say(${text})`).join('\n')}`,
  );
  const ours = conditions.map((text) =>
    String(evaluate(parseExpression(text), (name) => [values[name]])[0] ?? 'NA').toUpperCase(),
  );
  expect(new Set(ours).size).toBe(3);
  expect(conditions.filter((_, index) => ours[index] !== answers[index][0])).toEqual([]);
});

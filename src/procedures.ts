import { DOMAINS, numberIn, type BuiltInParameter } from './parameters.js';
import { NEXT_JOB_RULES, type NextJobRule } from './phases/construction.js';
import { FIRST_JOB_RULES, type FirstJobRule } from './phases/first-job.js';
import { TIE_BREAKS } from './phases/insertion.js';
import { JOB_TIE_BREAKS, type JobTieBreak, type PriorityRule } from './phases/priority.js';
import { BEAM_DEFAULTS, GREEDY_DEFAULTS } from './search/defaults.js';
import type { SearchRecipe } from './search/run.js';
import type { Setting } from './setting.js';
import type { Recipe } from './solver.js';
import { oneOf } from './util/choices.js';
import { InputError } from './util/errors.js';
import { quoted, suggestion } from './util/words.js';

interface Described {
  readonly name: string;
  /** `domainOf` gives the values that each may take. */
  readonly parameters: readonly string[];
  /** The values of those parameters that need not be given. */
  readonly defaults: Setting;
  /** Whether it rests on B1, which reports must call a reconstruction. */
  readonly isReconstruction: boolean;
  /** Whether it takes a seed, and so may have repetitions. */
  readonly isRandom: boolean;
  /** Raise this when its results change, so that stored runs are not mixed with new ones. */
  readonly version: string;
}

interface PaperProcedure extends Described {
  readonly isOurs: false;
  recipe(setting: Setting): Recipe;
}

/** flowcal's own and not the paper's, which reports must say. An external algorithm may have the same name. */
interface SearchProcedure extends Described {
  readonly isOurs: true;
  recipe(setting: Setting, seed: number): SearchRecipe;
}

export type BuiltInProcedure = PaperProcedure | SearchProcedure;

export type AnyRecipe = Recipe | SearchRecipe;

/** The version of the paper's procedures, which share their computations. */
export const BUILT_IN_VERSION = '1';

/** Stored runs are reused only under the same version. A random procedure's runs depend on the experiment's seed too. */
export function builtInVersion(name: string, seed: number): string {
  const { version, isRandom } = builtIn(name);
  return isRandom ? `${version} seed ${seed}` : version;
}

/** Whether stored runs are those of `beam` or `ig`, and not of an external algorithm so called, whose version is a hash. */
export function isOurs(name: string, version: string): boolean {
  return findBuiltIn(name)?.isOurs === true && /^\d{1,3}( seed \d+)?$/.test(version);
}

const OF_THE_PAPER = { version: BUILT_IN_VERSION, isOurs: false, isRandom: false } as const;

const numberOf = (name: Exclude<BuiltInParameter, 'tieBreak' | 'jobTieBreak'>, setting: Setting) =>
  numberIn(DOMAINS[name], name, setting[name]);
const tieBreakOf = (setting: Setting) => oneOf('tieBreak', setting.tieBreak, TIE_BREAKS);

function threePhase(firstRule: FirstJobRule, nextRule: NextJobRule): PaperProcedure {
  return {
    name: nextRule === 'B2' ? `N_${firstRule}` : `N_${firstRule}_${nextRule}`,
    parameters: ['lambda', 'mu', 'tieBreak'],
    defaults: { tieBreak: 'idle' },
    ...OF_THE_PAPER,
    isReconstruction: nextRule === 'B1',
    recipe: (setting) => ({
      order: { firstRule, lambda: numberOf('lambda', setting), nextRule, mu: numberOf('mu', setting) },
      tieBreak: tieBreakOf(setting),
      keepsBetter: true,
    }),
  };
}

function byPriority(priority: PriorityRule, jobTieBreak: JobTieBreak): PaperProcedure {
  return {
    name: `N_${priority}`,
    parameters: ['jobTieBreak', 'tieBreak'],
    defaults: { jobTieBreak, tieBreak: 'idle' },
    ...OF_THE_PAPER,
    isReconstruction: false,
    recipe: (setting) => ({
      order: { priority, jobTieBreak: oneOf('jobTieBreak', setting.jobTieBreak, JOB_TIE_BREAKS) },
      tieBreak: tieBreakOf(setting),
      keepsBetter: false,
    }),
  };
}

const FPD: PaperProcedure = {
  name: 'N_FPD',
  parameters: ['tieBreak'],
  defaults: { tieBreak: 'idle' },
  ...OF_THE_PAPER,
  isReconstruction: true,
  recipe: (setting) => ({
    order: { firstRule: 'A1', lambda: 0.5, nextRule: 'B1', mu: 0.3 },
    tieBreak: tieBreakOf(setting),
    keepsBetter: false,
  }),
};

const BEAM: SearchProcedure = {
  name: 'beam',
  parameters: ['width', 'pace', 'blur', 'reach'],
  defaults: BEAM_DEFAULTS,
  version: '1',
  isOurs: true,
  isRandom: false,
  isReconstruction: false,
  recipe: (setting) => ({
    beam: {
      width: numberOf('width', setting),
      pace: numberOf('pace', setting),
      blur: numberOf('blur', setting),
      reach: numberOf('reach', setting),
    },
  }),
};

const ITERATED_GREEDY: SearchProcedure = {
  name: 'ig',
  parameters: ['iterations', 'destroy', 'temperature', 'tieBreak', 'width'],
  defaults: { ...GREEDY_DEFAULTS, width: BEAM_DEFAULTS.width },
  version: '1',
  isOurs: true,
  isRandom: true,
  isReconstruction: false,
  recipe: (setting, seed) => ({
    beam: { ...BEAM_DEFAULTS, width: numberOf('width', setting) },
    greedy: {
      iterations: numberOf('iterations', setting),
      destroy: numberOf('destroy', setting),
      temperature: numberOf('temperature', setting),
      tieBreak: tieBreakOf(setting),
      seed,
    },
  }),
};

const BUILT_IN_PROCEDURES: readonly BuiltInProcedure[] = [
  ...NEXT_JOB_RULES.flatMap((nextRule) => FIRST_JOB_RULES.map((first) => threePhase(first, nextRule))).sort(
    (a, b) => a.name.length - b.name.length,
  ),
  byPriority('EDD', 'longest'),
  byPriority('sl', 'shortest'),
  FPD,
  BEAM,
  ITERATED_GREEDY,
];

export function findBuiltIn(name: string): BuiltInProcedure | undefined {
  const canonical = name.replace(/^(N_A\d)_B2$/, '$1');
  return BUILT_IN_PROCEDURES.find((procedure) => procedure.name === canonical);
}

export function builtIn(name: string, otherNames: readonly string[] = []): BuiltInProcedure {
  const procedure = findBuiltIn(name);
  if (procedure) return procedure;
  const names = [...otherNames, ...BUILT_IN_PROCEDURES.map((known) => known.name)];
  throw new InputError(`Unknown procedure ${quoted(name)}. ${suggestion(name, names)}`);
}

export function recipeFor(name: string, setting: Setting, seed = 1): AnyRecipe {
  const procedure = builtIn(name);
  for (const parameter of Object.keys(setting)) oneOf(`${name} parameter`, parameter, procedure.parameters);
  return procedure.recipe({ ...procedure.defaults, ...setting }, seed);
}

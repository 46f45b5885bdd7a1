import { checkLimit } from '../../src/limits.js';
import type { ParameterValue, Setting } from '../../src/setting.js';
import { InputError } from '../../src/util/errors.js';
import { formatCount } from '../../src/util/words.js';
import { EXPERIMENT_LIMITS } from '../definition/limits.js';
import { sizeOf, valueAt, valuesIn, type Domain } from '../definition/space/domain.js';
import { kindOf, type Parameter } from '../definition/space/parameter.js';
import { Space, type Dimension } from '../definition/space/space.js';

/** Once a grid is known to be too large, counting it ends after this many branches. */
const BRANCHES_TO_COUNT = 20_000;

/** Counts without listing: only the parameters that decide something are walked, and the others multiply. */
export function countSettings(parameters: readonly Parameter[], forbidden?: readonly string[]): bigint {
  const space = new Space({ parameters, forbidden });
  const { deciding } = space;
  const free = space.dimensions.filter(({ name }) => !deciding.has(name));
  let [count, branches] = [0n, 0];
  for (const setting of space.walk((domain, dimension) => {
    refuseContinuous(domain, dimension);
    return deciding.has(dimension.name) ? gridValues(domain, dimension) : [valueAt(domain, 0)];
  })) {
    count += free
      .flatMap((dimension) => dimension.domain(setting) ?? [])
      .reduce((product, domain) => product * BigInt(sizeOf(domain)), 1n);
    if (++branches > BRANCHES_TO_COUNT && count > EXPERIMENT_LIMITS.settings) {
      throw new InputError(
        `The grid has more than ${formatCount(count)} settings, and the limit is ${formatCount(EXPERIMENT_LIMITS.settings)}. Give fewer values, or search it with flowcal tune.`,
      );
    }
  }
  return count;
}

/** The whole grid, with each setting's keys in sorted order. An inactive parameter multiplies nothing. */
export function settingsOf(parameters: readonly Parameter[], forbidden?: readonly string[]): Setting[] {
  return [...new Space({ parameters, forbidden }).walk(gridValues)];
}

function gridValues(domain: Domain, dimension: Dimension): readonly ParameterValue[] {
  refuseContinuous(domain, dimension);
  checkLimit(`values of ${dimension.name}`, sizeOf(domain), EXPERIMENT_LIMITS.settings);
  return valuesIn(domain);
}

function refuseContinuous(domain: Domain, { name, parameter }: Dimension): void {
  if ('values' in domain || kindOf(parameter) !== 'real' || sizeOf(domain) === 1) return;
  const { from, to, log } = domain;
  const example = log ? `${from}..${to}:log` : `${from}..${to}:${Number(((to - from) / 10).toPrecision(6))}`;
  throw new InputError(
    `${name} may be any number from ${from} to ${to}, so there is no grid to sweep. Search the range with flowcal tune, or give it steps, as in --set ${name}=${example}.`,
  );
}

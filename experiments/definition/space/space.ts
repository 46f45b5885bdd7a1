import type { ParameterValue, Setting } from '../../../src/setting.js';
import { ascending, distinct, item } from '../../../src/util/lists.js';
import { listed } from '../../../src/util/words.js';
import { contains, interval, sizeOf, type Domain } from './domain.js';
import { Formula, valueIn } from './formula.js';
import { decisionOrder } from './order.js';
import type { Parameter } from './parameter.js';

/** A parameter with its expressions parsed. */
export class Dimension {
  readonly name: string;
  /** The parameters that its condition and its ends speak of. */
  readonly needs: readonly string[];
  private readonly condition?: Formula;
  private readonly ends: readonly (number | Formula)[];

  constructor(readonly parameter: Parameter) {
    this.name = parameter.name;
    this.condition = parameter.when === undefined ? undefined : new Formula(parameter.when);
    const ends = 'values' in parameter ? [] : [parameter.from, parameter.to];
    this.ends = ends.map((end) => (typeof end === 'number' ? end : new Formula(end)));
    this.needs = distinct(
      [this.condition, ...this.ends].flatMap((part) => (part instanceof Formula ? part.names : [])),
    );
  }

  /** Undefined where it is inactive: its condition fails, or an end rests on an inactive parameter. */
  domain(decided: Setting): Domain | undefined {
    const { parameter } = this;
    if (this.condition && !this.condition.holds(decided)) return undefined;
    if ('values' in parameter) return parameter;
    const [from, to] = this.ends.map((end) => (typeof end === 'number' ? end : end.number(decided)));
    if (from === undefined || to === undefined) return undefined;
    const { digits, log } = parameter;
    // irace cuts the fraction off an integer's computed ends.
    const range =
      digits === 0 ? interval(Math.trunc(from), Math.trunc(to), 0, log) : interval(from, to, digits, log);
    return Number.isFinite(to - from) && !(log && range.from <= 0) ? range : { values: [] };
  }
}

/** The settings that a procedure allows. A setting holds no inactive parameter, and its keys are sorted. */
export class Space {
  /** By name, except that each comes after those that it needs. */
  readonly dimensions: readonly Dimension[];
  readonly forbidden: readonly Formula[];

  constructor(procedure: {
    readonly parameters: readonly Parameter[];
    readonly forbidden?: readonly string[];
  }) {
    const dimensions = procedure.parameters
      .toSorted((a, b) => ascending(a.name, b.name))
      .map((parameter) => new Dimension(parameter));
    const order = decisionOrder(new Map(dimensions.map(({ name, needs }) => [name, needs])));
    this.dimensions = dimensions.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
    this.forbidden = procedure.forbidden?.map((text) => new Formula(text)) ?? [];
  }

  /** The parameters whose values bear on other parameters, or on what is forbidden. */
  get deciding(): Set<string> {
    return new Set([
      ...this.dimensions.flatMap(({ needs }) => needs),
      ...this.forbidden.flatMap(({ names }) => names),
    ]);
  }

  /** Asks for the value of each active parameter in turn. Undefined if the choices are not allowed together. */
  build(choose: (domain: Domain, dimension: Dimension) => ParameterValue): Setting | undefined {
    const setting: Record<string, ParameterValue> = {};
    for (const dimension of this.dimensions) {
      const domain = dimension.domain(setting);
      if (!domain) continue;
      if (sizeOf(domain) === 0) return undefined;
      setting[dimension.name] = choose(domain, dimension);
    }
    return this.forbidden.some((rule) => rule.holds(setting)) ? undefined : inKeyOrder(setting);
  }

  /** Every allowed setting of the values that `candidates` offers. */
  *walk(candidates: (domain: Domain, dimension: Dimension) => readonly ParameterValue[]): Generator<Setting> {
    const { dimensions } = this;
    // A rule is tried as soon as its parameters are decided, so that a forbidden branch is left early.
    const depthOf = ({ names }: Formula) => dimensions.findLastIndex(({ name }) => names.includes(name)) + 1;
    const rules = this.forbidden.map((rule) => ({ rule, depth: depthOf(rule) }));
    const isSorted = dimensions.every(({ needs }) => needs.length === 0);

    function* extend(setting: Setting, depth: number): Generator<Setting> {
      if (rules.some((entry) => entry.depth === depth && entry.rule.holds(setting))) return;
      if (depth === dimensions.length) {
        yield isSorted ? setting : inKeyOrder(setting);
        return;
      }
      const dimension = item(dimensions, depth);
      const domain = dimension.domain(setting);
      if (!domain) yield* extend(setting, depth + 1);
      else if (sizeOf(domain) > 0) {
        for (const value of candidates(domain, dimension)) {
          yield* extend({ ...setting, [dimension.name]: value }, depth + 1);
        }
      }
    }
    yield* extend({}, 0);
  }

  /** Why the setting is not one of this space, if it is not. */
  fault(setting: Setting): string | undefined {
    const stranger = Object.keys(setting).find((key) => !this.dimensions.some(({ name }) => name === key));
    if (stranger !== undefined) return `there is no parameter ${stranger}`;
    for (const dimension of this.dimensions) {
      const { name } = dimension;
      const [domain, value] = [dimension.domain(setting), valueIn(setting, name)];
      if (value === undefined) {
        if (domain) return `${name} has no value`;
      } else if (!domain) return `${name} is inactive, but has a value`;
      else if (!contains(domain, value)) {
        return `${name} is ${String(value)}, which is not ${domainText(domain)}`;
      }
    }
    const rule = this.forbidden.find((candidate) => candidate.holds(setting));
    return rule && `it is forbidden by ${rule.text}`;
  }
}

export function inKeyOrder(setting: Setting): Setting {
  return Object.fromEntries(Object.entries(setting).sort(([a], [b]) => ascending(a, b)));
}

function domainText(domain: Domain): string {
  if ('values' in domain) return `one of ${listed(domain.values.map(String))}`;
  return `a ${domain.digits === 0 ? 'whole ' : ''}number from ${domain.from} to ${domain.to}`;
}

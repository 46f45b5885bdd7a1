import type { ParameterValue } from '../../../src/setting.js';

interface AnyParameter {
  readonly name: string;
  /** What precedes the value on a command's line, in place of `--name `. */
  readonly switch?: string;
  /** The parameter is active only where this condition on the others holds. */
  readonly when?: string;
}

/** Categorical or ordinal. */
export interface ListedParameter extends AnyParameter {
  readonly values: readonly ParameterValue[];
  /** Says that words have an order. Numbers have one anyway. */
  readonly ordered?: true;
  /** What a command gets for a number or a boolean that was not typed in its usual form: 3.10 for 3.1. */
  readonly spellings?: Readonly<Record<string, string>>;
}

/** Integer or real. An end is a number, or an expression over other parameters, and is included. */
export interface RangeParameter extends AnyParameter {
  readonly from: number | string;
  readonly to: number | string;
  /** Decimal places: 0 for an integer. */
  readonly digits: number;
  readonly log?: true;
}

export type Parameter = ListedParameter | RangeParameter;

export function kindOf(parameter: Parameter): 'categorical' | 'ordinal' | 'integer' | 'real' {
  if (!('values' in parameter)) return parameter.digits === 0 ? 'integer' : 'real';
  const isOrdered = parameter.ordered ?? parameter.values.every((value) => typeof value === 'number');
  return isOrdered ? 'ordinal' : 'categorical';
}

/** Whether it can take more than one value. */
export function isVaried(parameter: Parameter): boolean {
  return 'values' in parameter ? parameter.values.length > 1 : parameter.from !== parameter.to;
}

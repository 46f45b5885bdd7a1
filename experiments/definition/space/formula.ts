import type { ParameterValue, Setting } from '../../../src/setting.js';
import { asLogical, asNumber, type Scalar } from '../expressions/coercion.js';
import { evaluate } from '../expressions/evaluate.js';
import { namesIn, parseExpression, type Expression } from '../expressions/parse.js';

/** Undefined for an inactive parameter, even one called `constructor`. */
export function valueIn(setting: Setting, name: string): ParameterValue | undefined {
  return Object.hasOwn(setting, name) ? setting[name] : undefined;
}

/** An expression over the parameters of a setting. */
export class Formula {
  readonly expression: Expression;
  readonly names: readonly string[];

  constructor(readonly text: string) {
    this.expression = parseExpression(text);
    this.names = namesIn(this.expression);
  }

  /** NA does not hold. */
  holds(setting: Setting): boolean {
    return asLogical(this.value(setting)) === true;
  }

  number(setting: Setting): number | undefined {
    return asNumber(this.value(setting)) ?? undefined;
  }

  private value(setting: Setting): Scalar {
    return evaluate(this.expression, (name) => [valueIn(setting, name) ?? null])[0] ?? null;
  }
}

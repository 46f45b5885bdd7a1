// What is allowed, and done as irace does it, but is seldom what the author means.

import type { ParameterValue } from '../../../src/setting.js';
import { listed, quoted, type Note } from '../../../src/util/words.js';
import { asNumber, type Scalar } from '../expressions/coercion.js';
import { evaluate } from '../expressions/evaluate.js';
import { namesIn, partsOf, type Expression } from '../expressions/parse.js';
import type { Field } from '../field.js';
import { isPlainWords, shellWords } from '../irace/shell-words.js';
import { Formula } from './formula.js';
import type { ListedParameter, Parameter } from './parameter.js';
import { expressionText, parameterFields } from './read-parameter.js';

const holds = (call: string, a: Scalar, b: Scalar) =>
  evaluate({ call, operands: [{ constant: a }, { constant: b }] }, () => [])[0] === true;

export function noteOddComparisons(field: Field, parameters: readonly Parameter[], note: Note): void {
  for (const part of partsOf(new Formula(expressionText(field)).expression)) {
    if (!('call' in part)) continue;
    const isNamed = (operand: Expression, name: string) => 'name' in operand && operand.name === name;
    const parameter = parameters.find(({ name }) => part.operands.some((operand) => isNamed(operand, name)));
    const other = part.operands.find((operand) => namesIn(operand).length === 0);
    if (!parameter || !other || !('values' in parameter) || parameter.values.length === 0) continue;
    const doubt = doubtAbout(
      part.call,
      parameter,
      evaluate(other, () => []),
    );
    if (doubt) note(`${field.place}: ${doubt}`);
  }
}

function doubtAbout(
  call: string,
  { name, values, ordered }: ListedParameter,
  others: readonly Scalar[],
): string | undefined {
  if (['==', '!=', '%in%'].includes(call)) {
    if (others.some((other) => values.some((value) => holds('==', value, other)))) return undefined;
    return `${name} is never ${listed(others.map((other) => JSON.stringify(other)))}. Its values are ${listed(values.map((value) => JSON.stringify(value)))}.`;
  }
  const [other = null] = others;
  if (!['<', '>', '<=', '>='].includes(call) || other === null) return undefined;
  const isNumeric = [...values, other].every((value) => asNumber(value) !== null);
  if (!isNumeric && !(ordered && values.includes(other))) return undefined;
  const rank = (value: ParameterValue) => (isNumeric ? asNumber(value) : values.indexOf(value));
  const odd = values.find((value) =>
    ['<', '>'].some((sign) => holds(sign, value, other) !== holds(sign, rank(value), rank(other))),
  );
  if (odd === undefined) return undefined;
  const remedy = isNumeric
    ? `To compare numbers, write as.numeric(${name}).`
    : 'List the values that you mean with %in%.';
  return `as in irace, ${name} is compared as text, so ${quoted(String(odd))} comes ${holds('<', odd, other) ? 'before' : 'after'} ${quoted(String(other))}. ${remedy}`;
}

/** Not for values from irace's own files, whose authors expect it. */
export function noteSplitValues(field: Field, note: Note): void {
  const { values, switch: label } = parameterFields(field);
  // With a blank switch, the values are pieces of a command line.
  const entries = label?.value === '' ? [] : (values?.list() ?? []);
  for (const { value, place } of entries) {
    if (
      typeof value !== 'string' ||
      !isPlainWords(value) ||
      shellWords(value).length < 2 ||
      /\.\./.test(value)
    ) {
      continue;
    }
    note(
      `${place}: as in irace, the command gets ${quoted(value)} as several arguments. For one, write "'${value}'".`,
    );
    return;
  }
}

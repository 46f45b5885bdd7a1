import { InputError } from '../../../src/util/errors.js';
import { counted, suggestion } from '../../../src/util/words.js';
import { FUNCTIONS, type Functions, type Vector } from './functions.js';
import type { Expression } from './parse.js';

/** Evaluates every part, so one call finds any unknown function, whatever the values are. */
export function evaluate(
  expression: Expression,
  lookUp: (name: string) => Vector,
  functions: Functions = FUNCTIONS,
): Vector {
  if ('constant' in expression) return [expression.constant];
  if ('name' in expression) return lookUp(expression.name);

  const { call, operands } = expression;
  const known = functions.get(call);
  if (!known) throw new InputError(unknownCall(call, functions));
  const [fewest, most] = known.arity;
  if (operands.length < fewest || operands.length > most) {
    throw new InputError(`${call}() cannot take ${counted(operands.length, 'argument')}.`);
  }
  return known.apply(operands.map((operand) => evaluate(operand, lookUp, functions)));
}

function unknownCall(call: string, functions: Functions): string {
  if (call === '=') return 'A single = is not understood here. To compare, write ==.';
  if (call === '<-') return '<- assigns. To compare with a negative number, leave a space: < -1.';
  const named = [...functions.keys()].filter((name) => /^\w/.test(name));
  return `flowcal runs no R code, and does not know the function ${call}(). ${suggestion(call, named)}`;
}

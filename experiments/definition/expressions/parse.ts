import type jsep from 'jsep';
import { InputError, messageOf } from '../../../src/util/errors.js';
import { distinct } from '../../../src/util/lists.js';
import { quoted } from '../../../src/util/words.js';
import type { Scalar } from './coercion.js';
import { NOTHING, syntaxTree } from './grammar.js';

/** As in R, an operator is a call. */
export type Expression =
  | { readonly constant: Scalar }
  | { readonly name: string }
  | { readonly call: string; readonly operands: readonly Expression[] };

/** Parsing and evaluating recurse, and this keeps them well within the stack. */
const MOST_OPERATORS = 1_000;

export function parseExpression(text: string): Expression {
  const refuse = (fault: string): never => {
    throw new InputError(`Cannot read ${quoted(text)}: ${fault}.`);
  };
  if ((text.replace(/"[^"]*"|'[^']*'/g, '').match(/[^\w\s.,)]+?/g)?.length ?? 0) > MOST_OPERATORS) {
    refuse(`it has more than ${MOST_OPERATORS} operators`);
  }
  let tree;
  try {
    tree = syntaxTree(text);
  } catch (error) {
    return refuse(messageOf(error).replace(/^./, (letter) => letter.toLowerCase()));
  }

  /** Only further signs may stand before a `!`, as in !!a. */
  function denied(before: jsep.Expression, operand: Expression): Expression {
    const denial = { call: '!', operands: [operand] };
    if (before.type === NOTHING) return denial;
    const { operator, left, right } = before as jsep.BinaryExpression;
    return operator === '!' && right.type === NOTHING
      ? denied(left, denial)
      : refuse('put the ! and what it denies in parentheses');
  }

  function convert(expression: jsep.Expression): Expression {
    const node = expression as jsep.CoreExpression;
    switch (node.type) {
      case 'Literal':
        return { constant: node.value as Scalar };
      case 'Identifier':
        return { name: node.name };
      case 'UnaryExpression':
        return { call: node.operator, operands: [{ constant: 0 }, convert(node.argument)] };
      case 'BinaryExpression':
        return node.operator === '!'
          ? denied(node.left, convert(node.right))
          : { call: node.operator, operands: [convert(node.left), convert(node.right)] };
      case 'CallExpression': {
        const callee = convert(node.callee);
        return 'name' in callee
          ? { call: callee.name, operands: node.arguments.map(convert) }
          : refuse('an operator is missing before a parenthesis');
      }
      case 'ArrayExpression':
      case 'MemberExpression':
        return refuse('square brackets are not understood; write a list as c("a", "b")');
      case 'Compound':
      case 'ConditionalExpression':
      case 'SequenceExpression':
      case 'ThisExpression':
      default:
        return refuse('this is not one expression; the operators are those of R, such as ==, &, | and %in%');
    }
  }
  return convert(tree);
}

/** The expression and all its parts. */
export function partsOf(expression: Expression): Expression[] {
  return [expression, ...('call' in expression ? expression.operands.flatMap(partsOf) : [])];
}

export function namesIn(expression: Expression): string[] {
  return distinct(partsOf(expression).flatMap((part) => ('name' in part ? [part.name] : [])));
}

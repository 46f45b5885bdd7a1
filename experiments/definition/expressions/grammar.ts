// R's syntax, taught to jsep.

import jsep from 'jsep';

/** From the loosest to the tightest. `!` binds more loosely than `==` in R, so it is read as binary. */
const LEVELS = [
  ['=', '<-'],
  ['|', '||'],
  ['&', '&&'],
  ['!'],
  ['==', '!=', '<', '>', '<=', '>='],
  ['+', '-'],
  ['*', '/'],
  ['%in%', '%%', '%/%'],
  [':'],
  ['^'],
];

/** What stands to the left of a `!`. */
export const NOTHING = 'Nothing';

/** The tokens that JavaScript lacks or reads otherwise. */
function gobbleToken(this: jsep.HookScope, found: { node?: jsep.Expression }): void {
  const rest = this.expr.slice(this.index);
  const name = /^(?:`([^`]+)`|(\.[\p{L}_.][\p{L}\d_.]*))/u.exec(rest);
  const integer = /^(\d+(?:e\+?\d+)?)L/.exec(rest);
  if (name) {
    this.index += name[0].length;
    found.node = { type: 'Identifier', name: name[1] ?? name[2] };
  } else if (integer) {
    this.index += integer[0].length;
    found.node = { type: 'Literal', value: Number(integer[1]) };
  } else if (/^!(?!=)/.test(rest)) {
    found.node = { type: NOTHING };
  } else if (rest.startsWith('-')) {
    this.index++;
    found.node = { type: 'UnaryExpression', operator: '-', argument: gobblePower(this) };
  }
}

/** -2^2 is -4. */
function gobblePower(scope: jsep.HookScope): jsep.Expression {
  const left = scope.gobbleToken();
  if (!left) return scope.throwError('Expected a value');
  scope.gobbleSpaces();
  if (scope.char !== '^') return left;
  scope.index++;
  return { type: 'BinaryExpression', operator: '^', left, right: gobblePower(scope) };
}

const GRAMMAR = {
  binary_ops: Object.fromEntries(LEVELS.flatMap((level, index) => level.map((sign) => [sign, index + 1]))),
  max_binop_len: 4,
  // jsep gets the precedence between two such operators wrong, so there is only one.
  right_associative: new Set(['^']),
  unary_ops: { '+': 1 },
  max_unop_len: 1,
  additional_identifier_chars: new Set(['_', '.']),
  literals: { TRUE: true, FALSE: false, true: true, false: false, NA: null, Inf: Infinity },
  this_str: '',
  hooks: Object.assign(Object.create(Object.getPrototypeOf(jsep.hooks) as object) as object, {
    'gobble-token': [gobbleToken],
  }),
};

/** jsep keeps its grammar in globals, which a program that uses flowcal may rely on, so they are put back. */
export function syntaxTree(text: string): jsep.Expression {
  const { Jsep: globals } = jsep as unknown as { Jsep: Record<string, unknown> };
  const before = Object.fromEntries(Object.keys(GRAMMAR).map((key) => [key, globals[key]]));
  Object.assign(globals, GRAMMAR);
  try {
    return jsep(text);
  } finally {
    Object.assign(globals, before);
  }
}

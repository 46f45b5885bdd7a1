// The operators and functions of R that expressions may use. Nothing else can be reached from one.

import { checkLimit } from '../../../src/limits.js';
import { ascending, greatest, indices, least, sum } from '../../../src/util/lists.js';
import { asLogical, asNumber, asText, type Scalar } from './coercion.js';

/** Every value in R is a vector. */
export type Vector = readonly Scalar[];

export interface RFunction {
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  apply(operands: readonly Vector[]): Vector;
}

export type Functions = ReadonlyMap<string, RFunction>;

const LONGEST_SEQUENCE = 100_000;

/** Applies to each element, and recycles the shorter operands. */
export function elementwise(fewest: number, most: number, map: (...values: Scalar[]) => Scalar): RFunction {
  return {
    arity: [fewest, most],
    apply: (operands) =>
      indices(greatest(operands.map(({ length }) => length))).map((index) =>
        map(...operands.map((operand) => operand[index % operand.length] ?? null)),
      ),
  };
}

function onNumbers(values: Vector, map: (numbers: number[]) => number): Scalar {
  const numbers = values.map(asNumber);
  return numbers.every((number) => number !== null) ? asNumber(map(numbers)) : null;
}

const arithmetic = (fewest: number, most: number, map: (...numbers: number[]) => number) =>
  elementwise(fewest, most, (...values) => onNumbers(values, (numbers) => map(...numbers)));

const summary = (reduce: (values: Vector) => Scalar): RFunction => ({
  arity: [1, Infinity],
  apply: (operands) => [reduce(operands.flat())],
});

/** If either side is text, both are compared as text. */
function compare(a: Scalar, b: Scalar): number | null {
  if (a === null || b === null) return null;
  return typeof a === 'string' || typeof b === 'string'
    ? ascending(asText(a), asText(b))
    : ascending(Number(a), Number(b));
}

const comparison = (holds: (order: number) => boolean) =>
  elementwise(2, 2, (a, b) => {
    const order = compare(a, b);
    return order === null ? null : holds(order);
  });

/** One `decisive` value settles the answer, even beside NA. */
const logic = (decisive: boolean) => (values: Vector) => {
  const truths = values.map(asLogical);
  return truths.includes(decisive) ? decisive : truths.includes(null) ? null : !decisive;
};
const [any, all] = [logic(true), logic(false)];
const or = elementwise(2, 2, (...values) => any(values));
const and = elementwise(2, 2, (...values) => all(values));

const onTruths = (count: number, map: (...truths: boolean[]) => boolean) =>
  elementwise(count, count, (...values) => {
    const truths = values.map(asLogical);
    return truths.every((truth) => truth !== null) ? map(...truths) : null;
  });

/** A half goes to the even neighbour. */
function round(value: number, places = 0): number {
  const scaled = value * 10 ** places;
  return (Math.abs(scaled % 1) === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled)) / 10 ** places;
}

function sequence([first, last]: readonly Vector[]): Vector {
  const [from, to] = [asNumber(first?.[0] ?? null), asNumber(last?.[0] ?? null)];
  if (from === null || to === null) return [null];
  const length = Math.floor(Math.abs(to - from)) + 1;
  checkLimit('values', length, LONGEST_SEQUENCE);
  return indices(length).map((step) => from + Math.sign(to - from) * step);
}

export const FUNCTIONS: Functions = new Map(
  Object.entries<RFunction>({
    '|': or,
    '||': or,
    '&': and,
    '&&': and,
    '!': onTruths(1, (truth) => !truth),
    '==': comparison((order) => order === 0),
    '!=': comparison((order) => order !== 0),
    '<': comparison((order) => order < 0),
    '>': comparison((order) => order > 0),
    '<=': comparison((order) => order <= 0),
    '>=': comparison((order) => order >= 0),
    '+': arithmetic(2, 2, (a, b) => a + b),
    '-': arithmetic(2, 2, (a, b) => a - b),
    '*': arithmetic(2, 2, (a, b) => a * b),
    '/': arithmetic(2, 2, (a, b) => a / b),
    '^': arithmetic(2, 2, (a, b) => a ** b),
    '%%': arithmetic(2, 2, (a, b) => a - Math.floor(a / b) * b),
    '%/%': arithmetic(2, 2, (a, b) => Math.floor(a / b)),
    ':': { arity: [2, 2], apply: sequence },
    '%in%': {
      arity: [2, 2],
      apply: ([values = [], list = []]) =>
        values.map((value) => list.some((entry) => value === entry || compare(value, entry) === 0)),
    },
    c: { arity: [1, Infinity], apply: (operands) => operands.flat() },
    'is.na': elementwise(1, 1, (value) => value === null),
    'as.numeric': arithmetic(1, 1, Number),
    'as.double': arithmetic(1, 1, Number),
    'as.integer': arithmetic(1, 1, Math.trunc),
    'as.logical': elementwise(1, 1, asLogical),
    'as.character': elementwise(1, 1, (value) => (value === null ? null : asText(value))),
    isTRUE: elementwise(1, 1, (value) => value === true),
    isFALSE: elementwise(1, 1, (value) => value === false),
    ifelse: elementwise(3, 3, (test, yes, no) => (test === null ? null : asLogical(test) ? yes : no)),
    xor: onTruths(2, (a, b) => a !== b),
    any: summary(any),
    all: summary(all),
    min: summary((values) => onNumbers(values, least)),
    max: summary((values) => onNumbers(values, greatest)),
    sum: summary((values) => onNumbers(values, sum)),
    round: arithmetic(1, 2, round),
    floor: arithmetic(1, 1, Math.floor),
    ceiling: arithmetic(1, 1, Math.ceil),
    trunc: arithmetic(1, 1, Math.trunc),
    abs: arithmetic(1, 1, Math.abs),
    sqrt: arithmetic(1, 1, Math.sqrt),
    exp: arithmetic(1, 1, Math.exp),
    log: arithmetic(1, 2, (value, base = Math.E) => Math.log(value) / Math.log(base)),
    log2: arithmetic(1, 1, Math.log2),
    log10: arithmetic(1, 1, Math.log10),
  }),
);

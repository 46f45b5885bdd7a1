// A scenario is R code. Only its assignments are read, with the few functions that build paths and numbers.

import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../../src/util/errors.js';
import { quoted } from '../../../src/util/words.js';
import { asText, type Scalar } from '../expressions/coercion.js';
import { evaluate } from '../expressions/evaluate.js';
import {
  elementwise,
  FUNCTIONS,
  type Functions,
  type RFunction,
  type Vector,
} from '../expressions/functions.js';
import { parseExpression, type Expression } from '../expressions/parse.js';
import type { Field } from '../field.js';
import { TextFile } from '../text-file.js';
import { statementsOf } from './statements.js';

export interface Assignment {
  /** The statement, with paths starting from the scenario's folder. */
  readonly field: Field;
  /** Why the value cannot be had, if it cannot. That matters only for an option that is used. */
  readonly value: Vector | InputError;
}

const CONSTANTS = new Map<string, Vector>([
  ['NULL', []],
  ['T', [true]],
  ['F', [false]],
]);

/** The last value of each variable, in the scenario and the files that it includes. */
export function readAssignments(scenario: TextFile): Map<string, Assignment> {
  const assignments = new Map<string, Assignment>();
  const lookUp = (name: string) => {
    const value = assignments.get(name)?.value ?? CONSTANTS.get(name);
    if (value instanceof InputError) throw value;
    if (!value) throw new InputError(`There is no variable ${name}. If it is text, put it in quotes.`);
    return value;
  };

  function read(file: TextFile, includers: readonly string[]): void {
    const functions = scenarioFunctions(dirname(file.path));
    const valueOf = (code: string) => {
      if (/^function *\(/.test(code)) throw new InputError('This is a function, and flowcal runs no R code.');
      return evaluate(withSeparators(parseExpression(code)), lookUp, functions);
    };
    for (const field of statementsOf(file, dirname(scenario.path))) {
      const text = field.text();
      const [, name, code = ''] = /^([\w.]+) *(?:=|<-) *(.*)$/.exec(text) ?? [];
      const [, included] = /^(?:source|include\.scenario) *\((.*?)(?:, *\w+ *= *\w+)*\)$/.exec(text) ?? [];
      if (name !== undefined) assignments.set(name, { field, value: attempt(() => valueOf(code)) });
      else if (included !== undefined) {
        const path = resolve(dirname(file.path), homeExpanded(field.check(() => valueOf(included)).join()));
        if ([...includers, file.path].includes(path)) field.fail('This file includes itself.');
        read(
          field.check(() => new TextFile(path)),
          [...includers, file.path],
        );
      } else if (!/^(library|require|cat|print|message) *\(/.test(text)) {
        field.fail(
          `flowcal runs no R code, and reads only lines such as maxExperiments = 1000. It cannot read ${quoted(text)}.`,
        );
      }
    }
  }
  read(scenario, []);
  return assignments;
}

function attempt(value: () => Vector): Vector | InputError {
  try {
    return value();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function homeExpanded(path: string): string {
  return path.replace(/^~(?=\/|$)/, homedir);
}

/** Moves the `sep =` of each paste() to the front. */
function withSeparators(expression: Expression): Expression {
  if (!('call' in expression)) return expression;
  const { call } = expression;
  const operands = expression.operands.map(withSeparators);
  if (call !== 'paste') return { call, operands };
  const separatorIn = (operand: Expression) => {
    const [name, value] = 'call' in operand && operand.call === '=' ? operand.operands : [];
    return name && 'name' in name && name.name === 'sep' ? value : undefined;
  };
  const separator = operands.map(separatorIn).find(Boolean) ?? { constant: ' ' };
  return { call, operands: [separator, ...operands.filter((operand) => !separatorIn(operand))] };
}

function scenarioFunctions(folder: string): Functions {
  const text = (value: Scalar) => (value === null ? 'NA' : asText(value));
  const joined = (separator: string, parts: Scalar[]) => parts.map(text).join(separator);
  return new Map<string, RFunction>([
    ...FUNCTIONS,
    ['paste', elementwise(2, Infinity, (separator, ...parts) => joined(text(separator), parts))],
    ['paste0', elementwise(1, Infinity, (...parts) => joined('', parts))],
    ['file.path', elementwise(1, Infinity, (...parts) => joined('/', parts))],
    ['path.expand', elementwise(1, 1, (path) => homeExpanded(text(path)))],
    ['normalizePath', elementwise(1, 1, (path) => resolve(folder, homeExpanded(text(path))))],
    ['Sys.getenv', elementwise(1, 2, (name, unset = '') => process.env[text(name)] ?? unset)],
    ['getwd', { arity: [0, 0], apply: () => [folder] }],
  ]);
}

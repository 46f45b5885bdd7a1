// irace's parameters.txt, turned into the keys that an experiment file would have.

import { parseDecimal } from '../../../src/util/decimal.js';
import { quoted, type Note } from '../../../src/util/words.js';
import type { Field } from '../field.js';
import { Formula } from '../space/formula.js';
import { MOST_DIGITS, USUAL_DIGITS } from '../space/read-parameter.js';
import type { TextFile } from '../text-file.js';

export interface ParameterFile {
  readonly parameters: Map<string, Field>;
  readonly forbidden: Field[];
}

/** `digits` is the scenario's, as irace 3.5 has it. irace 4 has it under [global]. */
export function readParameterFile(file: TextFile, note: Note, digits?: Field): ParameterFile {
  const sections = {
    parameters: new Array<Field>(),
    forbidden: new Array<Field>(),
    global: new Array<Field>(),
  };
  let section = sections.parameters;
  for (const line of file.lines()) {
    if (file.guessedEncoding && /\P{ASCII}/u.test(line.text())) {
      note(
        `${line.place}: the file is not UTF-8, so this line is read as ${file.guessedEncoding}: ${quoted(line.text())}.`,
      );
    }
    const [, heading] = /^\[(.*)\]$/.exec(line.text()) ?? [];
    if (heading === undefined) section.push(line);
    else section = sections[line.with(heading.trim()).choice('section', ['forbidden', 'global'])];
  }
  const globalDigits = sections.global.map((line) =>
    line.with(
      /^digits *= *(.*)$/.exec(line.text())?.[1] ??
        line.fail('Under [global] there can only be a line such as digits = 4.'),
    ),
  );
  const places = (globalDigits.at(-1) ?? digits)?.integer(1, MOST_DIGITS);

  const parameters = new Map<string, Field>();
  for (const line of sections.parameters) {
    const [name, keys] = readLine(line, places, note);
    if (parameters.has(name)) line.fail(`There is a parameter ${name} already.`);
    parameters.set(name, line.with(keys));
  }
  if (parameters.size === 0) file.field(null).fail('This file defines no parameter.');
  return { parameters, forbidden: sections.forbidden };
}

function readLine(line: Field, digits: number | undefined, note: Note): [name: string, keys: object] {
  let rest = line.text();
  const take = (pattern: RegExp, what: string) => {
    const match =
      pattern.exec(rest) ?? line.fail(`Expected ${what}, but found ${rest ? quoted(rest) : 'nothing'}.`);
    rest = rest.slice(match[0].length).trim();
    return match.slice(1);
  };
  const [name = ''] = take(
    /^([\p{L}\d_.]+)(?=[ "]|$)/u,
    "a parameter's name, of letters, digits, _ and points",
  );
  const [label] = take(/^"([^"]*)"/, `the switch of ${name} in straight double quotes, as in "--${name} "`);
  const [type, log] = take(
    /^([coir](?! *,)|[ir](?= *, *log))( *, *log)?(?=[ (]|$)/,
    `the type of ${name}: c, o, i, r, i,log or r,log`,
  );
  const [domain = ''] = take(/^\(((?:"[^"]*"|[^|"])*)\)/, `the values of ${name} in parentheses`);
  const [when] = rest === '' ? [] : take(/^\| *(.+)/, 'a | and then a condition');

  const words = splitValues(line, domain);
  if (type === 'c' || type === 'o') {
    return [name, { values: words.map((text) => ({ text })), ordered: type === 'o', switch: label, when }];
  }
  if (words.length !== 2) {
    line.fail(`The range of ${name} needs two ends, as in (1, 10), but has ${words.length}.`);
  }
  const [from, to] = words.map((word) => readEnd(line, word));
  const scale = type === 'i' ? { integer: true } : { digits: digitsFor(line, [from, to], digits, note) };
  return [name, { from, to, ...scale, log: log !== undefined, switch: label, when }];
}

/** Splits at the commas outside quotes and parentheses. */
function splitValues(line: Field, domain: string): string[] {
  const words = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of `${domain},`.matchAll(/"[^"]*"|[(),]/g)) {
    if (token === '(') depth++;
    else if (token === ')') depth--;
    else if (token === ',' && depth === 0) {
      words.push(domain.slice(start, index).trim());
      start = index + 1;
    }
    if (depth < 0) break;
  }
  if (depth !== 0) line.fail('The parentheses do not pair up. A condition comes after a |.');
  if (words.length > 1 && words.at(-1) === '') words.pop();
  if (words.includes('')) line.fail('A value is missing. Write an empty one as "".');
  if (words.some((word) => /^"[^"]*" *"/.test(word))) line.fail('A comma is missing between two values.');
  return words.map((word) => /^"([^"]*)"$/.exec(word)?.[1] ?? word);
}

/** An end may be a sum such as 2^10, or depend on other parameters. */
function readEnd(line: Field, text: string): number | string {
  if (parseDecimal(text)) return Number(text);
  const formula = line.check(() => new Formula(text));
  if (formula.names.length > 0) return text;
  return line.check(() => formula.number({})) ?? line.fail(`${quoted(text)} is not a number.`);
}

/** Undefined, so that enough are chosen, where irace's default could not even write the ends. */
function digitsFor(line: Field, ends: unknown[], digits: number | undefined, note: Note): number | undefined {
  const places = digits ?? USUAL_DIGITS;
  const finer = ends
    .filter((end) => typeof end === 'number')
    .find((end) => (parseDecimal(String(end))?.places ?? 0) > places);
  if (finer === undefined) return places;
  const outcome =
    digits === undefined
      ? 'this parameter gets more'
      : 'the range ends short of it. Raise digits to reach it';
  note(`${line.place}: ${finer} has more than ${places} decimal places, so ${outcome}.`);
  return digits;
}

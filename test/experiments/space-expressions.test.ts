import jsep from 'jsep';
import { expect, it } from 'vitest';
import { evaluate } from '../../experiments/definition/expressions/evaluate.js';
import { parseExpression } from '../../experiments/definition/expressions/parse.js';
import { resolveExperiment } from '../../experiments/definition/resolve.js';

const VALUES = { n: 7, word: 'a', category: '10', off: null, 'sp.rate': 0.5, 'max-it': 3, this: true };
const valueOf = (text) => evaluate(parseExpression(text), (name) => [VALUES[name]]);

it.each([
  ['!n == 7 | word == "a"', true],
  ['n > 1 & !word %in% c("b", \'c\') && !!this', true],
  ['TRUE | TRUE & FALSE', true],
  ['-2^2 + 2^3^2 + 2^-1', 508.5],
  ['-n %% 3 + n %/% 2 * 2', 8],
  ['n %in% 1:10 & sp.rate < .6 & `max-it` == 3L', true],
  ['category == 10 & category %in% c(1, 10)', true],
  ['category > 5', false],
  ['as.numeric(category) > 5', true],
  ['"100000" == 100000', false],
  ['off > 1', null],
  ['off > 1 | n == 7', true],
  ['off > 1 & n == 8', false],
  ['!(off == "a")', null],
  ['!(off %in% c("a"))', true],
  ['is.na(off) && !is.na(n)', true],
  ['min(off, 1)', null],
  ['round(2.5) + round(3.5) + round(0.126, 2)', 6.13],
])('%s is %s, as in R', (text, value) => {
  expect(valueOf(text)).toEqual([value]);
});

it.each([
  ['n ==', /Cannot read "n =="/],
  ['n == 1 and word == "a"', /not one expression/],
  ['word %in% ["a"]', /c\("a", "b"\)/],
  ['n<-1', /leave a space/],
  ['n == !this', /Cannot read/],
  ['constructor("return 1")()', /Cannot read/],
  ['toString(n)', /runs no R code/],
  ['is.na(n, n)', /cannot take 2 arguments/],
  ['n %in% 1:1e12', /limit/],
  ['('.repeat(100_000), /more than 1000 operators/],
])('refuses %#', (text, message) => {
  expect(() => valueOf(text)).toThrow(message);
});

it("leaves jsep's own grammar to other users of it", () => {
  valueOf('!n %in% 1:2');
  expect(jsep('a.b % 2 ? !c : d')).toMatchObject({
    test: { left: { type: 'MemberExpression' } },
    consequent: { operator: '!' },
  });
});

it.each([
  ['move == "swop"', /move is never "swop"/],
  ['size > 5', /compared as text, so "10" comes before "5". .*as.numeric\(size\)/],
  ['effort >= "low"', /"high" comes before "low"/],
  ['as.numeric(size) > 5 & size < 1 | move %in% c("swap", "gone")', undefined],
])('notes what the author of %s may not expect', (when, message) => {
  const parameters = {
    move: ['swap'],
    size: ['2', '10'],
    effort: { values: ['low', 'high'], ordered: true },
    x: { values: 1, when },
  };
  const notes = [];
  resolveExperiment({ procedures: [{ name: 'a', command: 'a', parameters }] }, {}, (note) =>
    notes.push(note),
  );
  expect(notes).toEqual(message ? [expect.stringMatching(message)] : []);
});

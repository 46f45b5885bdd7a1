import { indices } from '../../../src/util/lists.js';
import { quoted, suggestion, type Note } from '../../../src/util/words.js';
import { evaluate } from '../expressions/evaluate.js';
import type { Field } from '../field.js';
import { sizeOf, valueAt, valuesIn } from './domain.js';
import { noteOddComparisons } from './doubts.js';
import { Formula } from './formula.js';
import { CycleError } from './order.js';
import type { Parameter } from './parameter.js';
import { expressionText, parameterFields } from './read-parameter.js';
import { Space } from './space.js';

/** A space, with the fields that it was read from. */
export interface DeclaredSpace {
  readonly parameters: readonly Parameter[];
  readonly fields: ReadonlyMap<string, Field>;
  readonly forbidden: readonly Field[];
}

/** The search for an allowed setting gives up, and refuses nothing, after about this many values. */
const MOST_STEPS = 100_000;

/** Refuses unknown names, cycles and a space that allows nothing, each with its place. */
export function checkedSpace(
  { parameters, fields, forbidden }: DeclaredSpace,
  note: Note = () => undefined,
): Space {
  const names = parameters.map(({ name }) => name);
  const formulas = parameters.flatMap((parameter) => formulaFields(parameter, fields.get(parameter.name)));
  for (const field of [...formulas, ...forbidden]) {
    checkFormula(field, names);
    noteOddComparisons(field, parameters, note);
  }

  let space;
  try {
    space = new Space({ parameters, forbidden: forbidden.map(expressionText) });
  } catch (error) {
    if (error instanceof CycleError) fields.get(error.cycle[0] ?? '')?.fail(error.message);
    throw error;
  }
  if (!isEmpty(space)) return space;

  const culprit = forbidden.find((_, index) =>
    isEmpty(new Space({ parameters, forbidden: forbidden.slice(0, index + 1).map(expressionText) })),
  );
  if (culprit && !isEmpty(new Space({ parameters }))) culprit.fail('With this, every setting is forbidden.');
  const dependent = parameters.find(
    (each) => 'from' in each && [each.from, each.to].some((end) => typeof end === 'string'),
  );
  fields
    .get(dependent?.name ?? '')
    ?.fail('No setting is possible: a range that depends on other parameters is always empty.');
  return space;
}

function formulaFields(parameter: Parameter, field: Field | undefined): Field[] {
  const { when, from, to } = field ? parameterFields(field) : {};
  const ends =
    'from' in parameter
      ? [typeof parameter.from === 'string' && from, typeof parameter.to === 'string' && to]
      : [];
  return [when, ...ends].filter((part) => typeof part === 'object');
}

function checkFormula(field: Field, names: readonly string[]): void {
  const text = expressionText(field);
  const formula = field.check(() => new Formula(text));
  const { length } = field.check(() => evaluate(formula.expression, () => [null]));
  for (const name of formula.names) {
    if (names.includes(name)) continue;
    const hyphenated = names.find(
      (known) => known.includes('-') && text.includes(known) && known.split('-').includes(name),
    );
    const hint = hyphenated
      ? `Put a name with a hyphen in backticks: \`${hyphenated}\`.`
      : `${suggestion(name, names)} If it is a value, put it in quotes.`;
    field.fail(`There is no parameter ${quoted(name)}. ${hint}`);
  }
  if (length !== 1) {
    field.fail(`This gives ${length} answers, where one is needed. To compare with a list, write %in%.`);
  }
}

/** Tries every listed value that matters, and evenly spread values of each range. */
function isEmpty(space: Space): boolean {
  const { deciding } = space;
  const ranges = space.dimensions.filter(({ name, parameter }) => deciding.has(name) && 'from' in parameter);
  const points = Math.max(3, Math.floor((MOST_STEPS / 10) ** (1 / Math.max(1, ranges.length))));
  let steps = 0;
  const settings = space.walk((domain, { name }) => {
    if (steps > MOST_STEPS) return [];
    const count = deciding.has(name) ? points : 1;
    const values =
      sizeOf(domain) <= count || (count > 1 && 'values' in domain)
        ? valuesIn(domain)
        : indices(count).map((index) => valueAt(domain, index / Math.max(1, count - 1)));
    steps += values.length;
    return values;
  });
  return settings.next().done === true && steps <= MOST_STEPS;
}

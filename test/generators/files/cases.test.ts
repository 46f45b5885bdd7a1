import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { resolveInstanceChoice } from '../../../api/options/one-instance.js';
import { parseSequence } from '../../../api/solve/given-order.js';
import { readOneInstance } from '../../../api/solve/one-instance.js';
import { Field } from '../../../experiments/definition/field.js';
import { totalTardiness } from '../../../src/schedule.js';
import { InputError } from '../../../src/util/errors.js';

const fixture = (name) => fileURLToPath(new URL(`../../fixtures/files/${name}`, import.meta.url));

function fieldsOf(args) {
  const keyOf = (flag) => flag.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  return Object.fromEntries(
    args.flatMap((word, index) =>
      index % 2 === 0 ? [[keyOf(word), Field.flag(word, args[index + 1])]] : [],
    ),
  );
}

it.each(JSON.parse(readFileSync(fixture('cases.json'), 'utf8')))('$file: $right', async (given) => {
  const said = [];
  const note = (message) => said.push(message);
  const choice = resolveInstanceChoice(fieldsOf(given.args), note);
  const outcome = await readOneInstance(fixture(given.file), choice, { note }).catch((error) => error);
  if (outcome instanceof InputError) {
    expect(given.mayRefuse, outcome.message).toBe(true);
    note(outcome.message);
  } else {
    const { instance } = outcome;
    const sequence = parseSequence(Field.flag('sequence', given.sequence), instance);
    expect(totalTardiness(instance, sequence) / 10 ** instance.decimals).toBeCloseTo(
      given.tardiness ?? NaN,
      4,
    );
  }
  if (given.mustSay) expect(said.join('\n')).toContain(given.mustSay);
});

import type { ParameterValue, Setting } from '../../../src/setting.js';
import { quoted, suggestion, type Note } from '../../../src/util/words.js';
import type { Field } from '../field.js';
import { sizeOf, valueAt } from './domain.js';
import { asDeclared } from './read-parameter.js';
import { inKeyOrder, type Space } from './space.js';

/** The user's own settings. As in irace, one that is forbidden is left out, and any other fault is refused. */
export function readInitial(fields: readonly Field[], space: Space, note: Note): Setting[] {
  const settings = new Map<string, Setting>();
  for (const field of fields) {
    const setting = readSetting(field, space, note);
    const fault = space.fault(setting);
    if (fault === undefined) settings.set(JSON.stringify(setting), setting);
    else if (fault.startsWith('it is forbidden')) {
      note(`${field.place}: this setting is left out, since ${fault}.`);
    } else field.fail(`In this setting, ${fault}.`);
  }
  return [...settings.values()];
}

function readSetting(field: Field, space: Space, note: Note): Setting {
  const given = new Map(field.entries());
  const names = space.dimensions.map(({ name }) => name);
  for (const [name, value] of given) {
    if (!names.includes(name)) {
      value.fail(`There is no parameter ${quoted(name)}. ${suggestion(name, names)}`);
    }
  }
  const setting: Record<string, ParameterValue> = {};
  for (const dimension of space.dimensions) {
    const { name, parameter } = dimension;
    const [domain, value] = [dimension.domain(setting), given.get(name)];
    if (!value || value.value === null) {
      if (domain && sizeOf(domain) === 1) setting[name] = valueAt(domain, 0);
    } else if (domain) setting[name] = asDeclared(parameter, value);
    else note(`${field.place}: ${name} is inactive in this setting, so its value is not used.`);
  }
  return inKeyOrder(setting);
}

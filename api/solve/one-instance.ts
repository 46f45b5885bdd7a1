import { readInstanceFile, stemOf } from '../../generators/files/read.js';
import type { FileInstance } from '../../generators/files/shop.js';
import { withDueDates } from '../../generators/suites.js';
import { clockOf } from '../../src/clock.js';
import type { NamedInstance, Scenario } from '../../src/instance.js';
import type { Control } from '../../src/util/control.js';
import { InputError } from '../../src/util/errors.js';
import { greatest, item, least, sum } from '../../src/util/lists.js';
import { counted, listed } from '../../src/util/words.js';
import type { InstanceChoice } from '../options/one-instance.js';

/** `drawn` is the scenario of its due dates, unless the file has its own. */
export async function readOneInstance(
  path: string,
  { reading, instance, tardinessFactor, dueDateRange, seed }: InstanceChoice,
  { note, signal }: Control,
): Promise<{ instance: NamedInstance; drawn?: Scenario }> {
  const { instances } = await readInstanceFile(path, reading, note, { signal });
  const { dueDates, ...shop } = choose(instances, path, instance);
  checkCalendar({ ...shop, dueDates: dueDates ?? [] }, path);
  if (dueDates) {
    if ((tardinessFactor ?? dueDateRange) !== undefined) {
      note('The file has due dates of its own, so none are drawn.');
    }
    return { instance: { ...shop, dueDates } };
  }
  if (tardinessFactor === undefined || dueDateRange === undefined) {
    throw new InputError(
      `${path} has no due dates. If a column holds them, name it with --due-column. To draw them, add --tardiness-factor and --due-date-range, such as 0.2 and 0.6.`,
    );
  }
  const drawn = { tardinessFactor, dueDateRange };
  return { instance: withDueDates(shop, drawn, seed).load(), drawn };
}

/** The years that a spreadsheet can show. */
const [FIRST_MOMENT, LAST_MOMENT] = [Date.UTC(1901, 0), Date.UTC(9999, 0)];

/** With a start, the schedule is shown on the calendar. */
function checkCalendar(instance: NamedInstance, path: string): void {
  if (instance.start === undefined) return;
  const clock = clockOf(instance);
  if (!clock) {
    throw new InputError(
      `${path} names no unit, which --start needs to show dates. Add --unit s, min, h or d.`,
    );
  }
  const moments = [0, sum(instance.processingTimes.flat()), ...instance.dueDates].map((time) =>
    clock.at(time),
  );
  if (least(moments) < FIRST_MOMENT || greatest(moments) > LAST_MOMENT) {
    throw new InputError(
      `${path}: The schedule reaches beyond the years 1901 to 9998. Check --start and --unit.`,
    );
  }
}

function choose(instances: readonly FileInstance[], path: string, wanted = ''): FileInstance {
  if (wanted === '' && instances.length === 1) return item(instances, 0);
  const chosen =
    instances.find(({ name }) => name === wanted || name === `${stemOf(path)}_${wanted}`) ??
    instances[Number(wanted) - 1];
  if (chosen) return chosen;
  const names = listed(
    instances.map(({ name }) => name),
    4,
  );
  throw new InputError(
    `${path} holds ${counted(instances.length, 'instance')}: ${names}. Pick one with --instance, by name or by number from 1.`,
  );
}

import type { Setting } from '../../src/setting.js';
import { ascending } from '../../src/util/lists.js';
import type { Parameter } from '../definition/experiment.js';

export function countSettings(parameters: readonly Parameter[]): bigint {
  return parameters.reduce((count, { values }) => count * BigInt(values.length), 1n);
}

/** The whole grid, with each setting's keys in sorted order. */
export function settingsOf(parameters: readonly Parameter[]): Setting[] {
  return parameters
    .toSorted((a, b) => ascending(a.name, b.name))
    .reduce<Setting[]>(
      (settings, { name, values }) =>
        settings.flatMap((setting) => values.map((value) => ({ ...setting, [name]: value }))),
      [{}],
    );
}

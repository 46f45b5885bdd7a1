import type { ParameterValue, Setting } from '../../src/setting.js';
import { ascending, distinct } from '../../src/util/lists.js';

export interface GridParameter {
  readonly name: string;
  readonly values: readonly ParameterValue[];
  readonly isNumeric: boolean;
}

/** A procedure and the settings that it was run at. */
export interface Grid {
  readonly name: string;
  /** Built into flowcal, but not from the paper. */
  readonly isOurs: boolean;
  /** The parameters in which its settings differ. A setting lacks those that are inactive in it. */
  readonly varied: readonly GridParameter[];
  /** Those that have a cost on every instance, lowest λ and then lowest μ first. */
  readonly settings: readonly Setting[];
  readonly holes: readonly Setting[];
}

/** Undefined where the parameter is inactive, whatever its name. */
export function valueIn(setting: Setting, name: string): ParameterValue | undefined {
  return Object.hasOwn(setting, name) ? setting[name] : undefined;
}

export function variedIn(settings: readonly Setting[]): GridParameter[] {
  return distinct(settings.flatMap((setting) => Object.keys(setting))).flatMap((name) => {
    const given = distinct(settings.map((setting) => valueIn(setting, name)));
    const values = given.filter((value) => value !== undefined);
    const numbers = values.filter((value) => typeof value === 'number');
    const isNumeric = numbers.length === values.length;
    return given.length > 1
      ? [{ name, values: isNumeric ? numbers.sort(ascending) : values, isNumeric }]
      : [];
  });
}

/** Whether the setting has all of these values. */
export function agrees(setting: Setting, values: Setting): boolean {
  return Object.entries(values).every(([name, value]) => valueIn(setting, name) === value);
}

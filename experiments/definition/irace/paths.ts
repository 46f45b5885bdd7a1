import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Field } from '../field.js';
import { homeExpanded } from './assignments.js';

/** An option that has a value other than "". */
export const given = (option: Field | undefined) => (option?.value === '' ? undefined : option);

/** An option's path as irace passes it on: absolute, and with links followed. */
export function pathOf(option: Field): string {
  const path = resolve(option.origin.folder, homeExpanded(option.text().replaceAll('\\', '/')));
  return existsSync(path) ? realpathSync(path) : path;
}

/** What irace takes where an option is not given. It looks in the current folder, and flowcal beside the scenario first. */
export function defaultPath(scenario: Field, name: string): Field {
  const paths = [resolve(scenario.origin.folder, name), resolve(name)];
  return scenario.with(paths.find(existsSync) ?? paths[0]);
}

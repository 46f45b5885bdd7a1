import type { ParameterValue, Setting } from '../../../src/setting.js';
import { shellWord } from '../../../src/util/words.js';
import { isPlainWords, shellWords } from '../irace/shell-words.js';
import { valueIn } from './formula.js';
import type { Parameter } from './parameter.js';
import { textOf } from './spellings.js';

/**
 * irace joins each switch to its value, and leaves it to a shell to split the line into words. A value
 * that a shell would also run or expand stays one word.
 */
export function wordsFor(parameter: Parameter, value: ParameterValue): string[] {
  const label = parameter.switch ?? `--${parameter.name} `;
  const text = textOf(parameter, value);
  if (isPlainWords(label + text)) return shellWords(label + text);
  const words = label.trimStart().split(/\s+/);
  return [...words.slice(0, -1), `${words.at(-1) ?? ''}${text}`];
}

/** The arguments that give a command this setting. An inactive parameter is left out, with its switch. */
export function switchesFor(parameters: readonly Parameter[], setting: Setting): string[] {
  return parameters.flatMap((parameter) => {
    const value = valueIn(setting, parameter.name);
    return value === undefined ? [] : wordsFor(parameter, value);
  });
}

/** The same as a line to paste into a shell. */
export function settingLine(parameters: readonly Parameter[], setting: Setting): string {
  return switchesFor(parameters, setting).map(shellWord).join(' ');
}

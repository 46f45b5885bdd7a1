// What follows a command on its line, written as irace's targetCmdline is.

import { shellWord, suggestion } from '../../../src/util/words.js';
import type { Field } from '../field.js';
import { isPlainWords, shellWords } from '../irace/shell-words.js';

const PLACEHOLDERS = ['configurationID', 'instanceID', 'seed', 'instance', 'targetRunnerArgs'] as const;
const PLACEHOLDER = /\{(\w+)\}/g;

export const USUAL_ARGUMENTS = PLACEHOLDERS.map((name) => `{${name}}`).join(' ');

export function readArguments(field: Field): string {
  const text = field.text();
  for (const [, name = ''] of text.matchAll(PLACEHOLDER)) {
    if (!PLACEHOLDERS.some((known) => known === name)) {
      field.fail(`Nothing can be put in for {${name}}. ${suggestion(name, PLACEHOLDERS)}`);
    }
  }
  for (const needed of ['{instance}', '{targetRunnerArgs}']) {
    if (!text.includes(needed)) field.fail(`This must have ${needed} in it.`);
  }
  if (!isPlainWords(text.replace(PLACEHOLDER, ''))) {
    field.fail(
      'This needs a shell, and flowcal starts none. Move pipes, redirections and variables into the runner.',
    );
  }
  return text;
}

export function fillArguments(
  template: string,
  words: Record<(typeof PLACEHOLDERS)[number], readonly string[]>,
): string[] {
  const wordsFor = (placeholder: string) => words[placeholder.slice(1, -1) as keyof typeof words];
  // Inside quotes, the words become one.
  const line = template.replace(/'[^']*'|"[^"]*"|\{\w+\}/g, (piece) =>
    piece.startsWith('{')
      ? wordsFor(piece).map(shellWord).join(' ')
      : shellWord(piece.slice(1, -1).replace(PLACEHOLDER, (inner) => wordsFor(inner).join(' '))),
  );
  return shellWords(line);
}

import type { Field } from '../field.js';
import type { TextFile } from '../text-file.js';

const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|#[^\n]*|[^]/g;

/** Splits R code into statements. One goes on past its line inside brackets, or after an operator. */
export function statementsOf(file: TextFile, folder?: string): Field[] {
  const statements: Field[] = [];
  let [text, last, depth, line, start] = ['', '', 0, 1, 1];
  const finish = () => {
    if (last !== '') statements.push(file.field(text.trim(), start, folder));
    [text, last] = ['', ''];
  };
  for (const [token] of file.text.matchAll(TOKEN)) {
    const isOpen = depth > 0 || /^[-+*/^%&|!=<>,:]$/.test(last);
    if ((token === '\n' || token === ';') && !isOpen) finish();
    else if (/^\s$/.test(token)) text += ' ';
    else if (!token.startsWith('#')) {
      if (last === '') start = line;
      if ('([{'.includes(token)) depth++;
      if (')]}'.includes(token)) depth--;
      text += token.replace(/\s/g, ' ');
      last = token;
    }
    line += token.split('\n').length - 1;
  }
  finish();
  return statements;
}

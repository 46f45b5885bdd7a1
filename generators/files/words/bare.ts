// Headings are compared without case or accents, and so are the lists of words that they are compared with.

const PLAIN_LETTERS: Readonly<Record<string, string>> = { ı: 'i', ł: 'l', ß: 'ss', ø: 'o', đ: 'd', œ: 'oe' };

export function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[ıłßøđœ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize();
}

/** "dueDate" as "due Date", with full-width brackets as plain ones. */
export function spaced(heading: string): string {
  return heading
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/[【〔{]/g, '[')
    .replace(/[】〕}]/g, ']')
    .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, '$1 $2');
}

/** Without case, accents, punctuation or what stands in brackets. */
export function bare(heading: string): string {
  return folded(spaced(heading))
    .replace(/(?<=.)[([].*[)\]]/g, '')
    .replace(/[^\p{L}\d#]+/gu, ' ')
    .trim();
}

/** Each list is a pattern's alternatives, parted by `|`. */
export const anyOf = (...lists: string[]) => `(?:${folded(lists.join('|'))})`;

/** Matches text that is one of the words. */
export const wholly = (...lists: string[]) => new RegExp(`^${anyOf(...lists)}$`);

/** Chinese, Japanese and Korean part no words, so each of their characters may begin or end one. */
const UNSPACED = '[\\u3040-\\u9fff\\uac00-\\ud7af]';

/** Matches text that has one of the words. */
export const containing = (...lists: string[]) =>
  new RegExp(`(?:^| |(?=${UNSPACED}))${anyOf(...lists)}(?:$| |(?<=${UNSPACED}))`);

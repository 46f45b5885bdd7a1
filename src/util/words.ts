import { closest, distance } from 'fastest-levenshtein';

/** Tells the user something that is neither a result nor an error. */
export type Note = (message: string) => void;

export function formatCount(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 run", "1,200 runs". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** A list that stays short: "a, b, c and 9 more". */
export function listed(words: readonly string[], most = 8): string {
  const rest = words.length - most;
  return words.slice(0, most).join(', ') + (rest > 0 ? ` and ${formatCount(rest)} more` : '');
}

/** The user's text inside a message: short, on one line, and free of terminal controls. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** The likely meaning of a misspelt word, or else the choices. */
export function suggestion(word: string, choices: readonly string[]): string {
  const bare = (text: string) => text.toLowerCase().replace(/[-_\s]/g, '');
  const bareChoices = choices.map(bare);
  if (choices.length === 0) return 'There is none to choose from.';
  const letters = (text: string) => Array.from(text).sort().join();
  const nearest = closest(bare(word), bareChoices);
  // Two swapped letters are two edits, but one slip.
  const slips = distance(bare(word), nearest) - (letters(nearest) === letters(bare(word)) ? 1 : 0);
  const isClose = slips <= Math.max(1, Math.ceil(word.length / 3));
  return isClose
    ? `Did you mean ${choices[bareChoices.indexOf(nearest)] ?? nearest}?`
    : `Choose from ${listed(choices, 20)}.`;
}

/** A word as a POSIX shell must be given it. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

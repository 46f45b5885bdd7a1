import type { Note } from './words.js';

/** How a long operation speaks to its caller, and is stopped. Once `signal` aborts, it throws the reason. */
export interface Control {
  readonly note: Note;
  readonly signal?: AbortSignal;
}

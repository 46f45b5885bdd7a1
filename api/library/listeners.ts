/** What every long operation takes. None of them prints, or ends the process. */
export interface Listeners {
  /** Stops the operation, which keeps what is finished and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Receives the remarks that the command line prints on stderr, such as a guess about a file. */
  readonly onNote?: (message: string) => void;
}

import { clearLine, cursorTo } from 'node:readline';
import { note } from './output.js';

export interface SearchDisplay {
  readonly show: (tardiness: string) => void;
  readonly stop: () => void;
}

const TICK_MS = 100;

/** The best so far: on one line of a terminal, or in a log as it changes and ever more rarely. */
export function searchDisplay(): SearchDisplay {
  const { stderr } = process;
  let [best, logged]: (string | undefined)[] = [];
  let nextLine = 0;
  const erase = () => cursorTo(stderr, 0) && clearLine(stderr, 0);
  const timer = setInterval(() => {
    if (best === undefined) return;
    const seconds = process.uptime();
    const text = `Best so far: total tardiness ${best} after ${seconds.toFixed(1)} s`;
    if (stderr.isTTY) {
      erase();
      stderr.write(`${text}. Ctrl-C takes it.`.slice(0, (stderr.columns || 80) - 1));
    } else if (best !== logged && seconds >= nextLine) {
      note(text);
      [logged, nextLine] = [best, seconds + Math.min(60, Math.max(0.5, seconds / 4))];
    }
  }, TICK_MS).unref();
  return {
    show: (tardiness) => (best = tardiness),
    stop() {
      clearInterval(timer);
      if (stderr.isTTY && best !== undefined) erase();
    },
  };
}

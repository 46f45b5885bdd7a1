import { createRequire } from 'node:module';
import type * as CliProgress from 'cli-progress';
import type { Progress } from '../../experiments/sweep/events.js';
import { formatCount } from '../../src/util/words.js';
import { durationText } from './amounts.js';
import { note } from './output.js';

export interface ProgressDisplay<P = Progress> {
  readonly show: (progress: P) => void;
  readonly stop: () => void;
}

export function progressDisplay(): ProgressDisplay {
  return displayOf(progressText);
}

export function displayOf<P extends Pick<Progress, 'share'>>(
  textOf: (progress: P) => string,
): ProgressDisplay<P> {
  return process.stderr.isTTY ? bar(textOf) : occasionalLines(textOf);
}

function progressText({ runs, totalRuns, failures, share, secondsLeft }: Progress): string {
  const failed = failures > 0 ? `, ${formatCount(failures)} failed` : '';
  const left = secondsLeft === undefined ? '' : `, about ${durationText(secondsLeft)} left`;
  return `${Math.floor(100 * share)}%: ${formatCount(runs)} of ${formatCount(totalRuns)} runs${failed}${left}`;
}

function bar<P extends Pick<Progress, 'share'>>(textOf: (progress: P) => string): ProgressDisplay<P> {
  const { SingleBar, Presets } = createRequire(import.meta.url)('cli-progress') as typeof CliProgress;
  // With `linewrap` the bar leaves the terminal's modes alone, which a kill could not restore.
  const view = new SingleBar(
    { format: '{bar} {text}', barsize: 20, clearOnComplete: true, linewrap: true },
    Presets.shades_classic,
  );
  return {
    show(progress) {
      const payload = { text: textOf(progress).slice(0, (process.stderr.columns || 80) - 22) };
      if (view.isActive) view.update(progress.share, payload);
      else view.start(1, progress.share, payload);
    },
    stop: () => view.stop(),
  };
}

/** Soon at first, then ever more rarely, so that a night's log stays short. */
function occasionalLines<P>(textOf: (progress: P) => string): ProgressDisplay<P> {
  const start = performance.now();
  let next = 2;
  return {
    show(progress) {
      const seconds = (performance.now() - start) / 1000;
      if (seconds < next) return;
      next = seconds + Math.min(600, Math.max(5, seconds / 2));
      note(textOf(progress));
    },
    stop: () => undefined,
  };
}

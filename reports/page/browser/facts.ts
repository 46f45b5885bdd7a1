// What the explorer says of the picked cell.

import type { Setting } from '../../../src/setting.js';
import { item } from '../../../src/util/lists.js';
import { formatCount, shellWord } from '../../../src/util/words.js';
import { meanLabel, scoreIntervalText, scoreText } from '../../text/measures.js';
import { settingText, signedPercent, significant } from '../../text/wording.js';
import type { PackedSurface } from '../explorer-data.js';
import { placeAmong, type View } from './view.js';

export type Fact = readonly [term: string, text: string];

export function factsOf({ surface, picked }: View, { ranks, intervalOfBest }: PackedSurface): Fact[] {
  const { procedure, measure, means, totalCosts, intervals, inBestSet, best, paper } = surface;
  const at = placeAmong(procedure.settings, picked);
  if (at < 0) {
    const isHole = placeAmong(procedure.holes, picked) >= 0;
    return [
      [
        'Result',
        isHole ? 'None, since a run failed or is missing.' : 'None, since this setting was not planned.',
      ],
    ];
  }
  const against = (whose: string, other: number): Fact => {
    if (other === at) return [`Against ${whose}`, `This is ${whose}.`];
    const gap = item(means, at) - item(means, other);
    const change = (item(totalCosts, at) - item(totalCosts, other)) / Math.abs(item(totalCosts, other));
    const inTotal = Number.isFinite(change) ? `, and ${signedPercent(change)} in total cost` : '';
    return [
      `Against ${whose} (${settingText(item(procedure.settings, other))})`,
      `${gap < 0 ? '-' : '+'}${scoreText(Math.abs(gap), measure)} in ${meanLabel(measure)}${inTotal}, on these instances.`,
    ];
  };
  const interval = at === best ? intervalOfBest : (intervals[at] ?? null);
  const verdict = inBestSet?.[at]
    ? 'It may be the best: chance could explain any gap to the optimum.'
    : 'It is not the best: it trails by more than chance could explain.';
  return [
    [
      meanLabel(measure).replace('m', 'M'),
      `${scoreText(means[at], measure)}, rank ${formatCount(item(ranks, at))} of ${formatCount(means.length)}`,
    ],
    ...(interval ? [['95% interval', scoreIntervalText(interval, measure)] as const] : []),
    ['Total cost', significant(totalCosts[at], 6)],
    against('the optimum', best),
    ...(paper?.index === undefined ? [] : [against("the paper's setting", paper.index)]),
    ...(inBestSet ? [['Verdict (95%)', verdict] as const] : []),
  ];
}

/** On a command line, such text would be taken for a list, a range or a flag. */
const MISREAD = /,|\.\.|^$|^\s|\s$|^(c|seq|range|list)?[([{]/;

/** Undefined where flags cannot spell the setting. */
export function commandFor(procedure: string, setting: Setting): string | undefined {
  const entries = Object.entries(setting);
  const isMisread = (value: unknown) => typeof value === 'string' && MISREAD.test(value);
  if (isMisread(procedure) || entries.some(([name, value]) => name.includes('=') || isMisread(value))) {
    return undefined;
  }
  const flag = (name: string, value: string) =>
    `--${name}${value.startsWith('-') ? '=' : ' '}${shellWord(value)}`;
  const values = entries.map(([name, value]) => flag('set', `${name}=${String(value)}`));
  return ['flowcal run experiment.json', flag('procedures', procedure), ...values, '--out one-setting'].join(
    ' ',
  );
}

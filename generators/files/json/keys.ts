import { bare, wholly } from '../words/bare.js';
import { readHeading } from '../words/measure.js';
import { roleOf } from '../words/roles.js';
import { MACHINE, OPERATION, TIME } from '../words/vocabulary.js';

/** Tests a key, whatever its case, its punctuation and the unit that it names. */
export const keyIs = (...words: string[]) => {
  const pattern = wholly(...words);
  return (key: string) => pattern.test(bare(readHeading(key).subject));
};

export const isTimesKey = keyIs('p|(processing ?)?times?', TIME);
export const isDueKey = (key: string) => roleOf(key) === 'due' && !isUnitKey(key);
export const isUnitKey = keyIs('(.* |time)?units?|(zeit)?einheit|unidad|unité');
export const isMachinesKey = keyIs(`${MACHINE}s?|machine names`);
export const isJobsKey = keyIs(
  'jobs|(work )?orders|job names|auftr(ä|ae)ge|pedidos|órdenes|trabajos|commandes|ordini|commesse|ordens|opdrachten',
  'zlecenia|siparişler|işler|订单|工件|注文|ジョブ',
);
export const isOperationsKey = keyIs(
  `${OPERATION}(s|es|n|e|en)?|${MACHINE}s?|tasks|route|routing|arbeitsg(ä|ae)nge|vorg(ä|ae)nge|operazioni|operações`,
  'operacje|işlemler|operasyonlar|ruta|gamme',
);

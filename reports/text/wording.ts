// How names and numbers are written, the same in the terminal, tables, figures and page.

import { findBuiltIn } from '../../src/procedures.js';
import type { Setting } from '../../src/setting.js';
import { distinct } from '../../src/util/lists.js';
import { listed } from '../../src/util/words.js';

export const NONE = '–';

export const RECONSTRUCTION_NOTE = "† Rests on B1, a reconstruction of Ronconi and Henriques's rule.";

export function isReconstruction(procedure: string): boolean {
  return findBuiltIn(procedure)?.isReconstruction ?? false;
}

export function procedureLabel(procedure: string): string {
  return isReconstruction(procedure) ? `${procedure}†` : procedure;
}

/** The note that must go with these procedures' results, if any. */
export function reconstructionNotes(procedures: readonly string[]): string[] {
  return procedures.some(isReconstruction) ? [RECONSTRUCTION_NOTE] : [];
}

/** The same, and the note on those that are not the paper's. */
export function procedureNotes(procedures: readonly { name: string; isOurs: boolean }[]): string[] {
  const ours = distinct(procedures.filter(({ isOurs }) => isOurs).map(({ name }) => name));
  return [
    ...reconstructionNotes(procedures.map(({ name }) => name)),
    ...(ours.length > 0
      ? [`${ours.join(' and ')} ${ours.length > 1 ? 'are' : 'is'} flowcal's own, not the paper's.`]
      : []),
  ];
}

export function parameterLabel(name: string): string {
  return name === 'lambda' ? 'λ' : name === 'mu' ? 'μ' : name;
}

/** "λ = 0.5, μ = 0.3", with only the named parameters if any are named. */
export function settingText(setting: Setting, names: readonly string[] = Object.keys(setting)): string {
  return names.map((name) => `${parameterLabel(name)} = ${String(setting[name])}`).join(', ');
}

/** "N_A1 with λ = 0.5". */
export function choiceText(procedure: string, setting: Setting, names = Object.keys(setting)): string {
  return procedureLabel(procedure) + (names.length > 0 ? ` with ${settingText(setting, names)}` : '');
}

/** For costs and times, which may be of any size. Whole digits are all kept, up to 10¹⁵. */
export function significant(value: number | null | undefined, digits = 3): string {
  if (typeof value !== 'number') return NONE;
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-6)) return value.toExponential(2);
  const places = size === 0 ? 0 : Math.max(0, digits - 1 - Math.floor(Math.log10(size)));
  return value.toLocaleString('en-US', { maximumFractionDigits: places });
}

export function fixed(value: number | null | undefined, places = 3): string {
  return value?.toFixed(places).replace(/^-(?=[0.]+$)/, '') ?? NONE;
}

export function percent(share: number | null | undefined): string {
  return typeof share === 'number' ? `${fixed(100 * share, 1)}%` : NONE;
}

export function signedPercent(share: number | null | undefined): string {
  return percent(share).replace(/^(?=\d)(?!0\.0%)/, '+');
}

export function pValue(p: number | null | undefined): string {
  return typeof p === 'number' && p < 0.001 ? '<0.001' : fixed(p);
}

export function yesNo(answer: boolean | null | undefined): string {
  return typeof answer === 'boolean' ? (answer ? 'yes' : 'no') : NONE;
}

export function winnersText(winners: readonly string[]): string {
  return listed(winners.map(procedureLabel), 2);
}

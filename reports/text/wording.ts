// How names and numbers are written, the same in the terminal, tables, figures and page.

import { findBuiltIn } from '../../src/procedures.js';
import type { Setting } from '../../src/setting.js';
import type { Interval } from '../../src/statistics/interval.js';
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

export function parameterLabel(name: string): string {
  return name === 'lambda' ? 'λ' : name === 'mu' ? 'μ' : name;
}

/** "λ = 0.5, μ = 0.3", with only the named parameters if any are named. */
export function settingText(setting: Setting, names: readonly string[] = Object.keys(setting)): string {
  return names.map((name) => `${parameterLabel(name)} = ${String(setting[name])}`).join(', ');
}

export function fixed(value: number | null | undefined, places = 3): string {
  return value?.toFixed(places).replace(/^-(?=[0.]+$)/, '') ?? NONE;
}

export function intervalText(interval: Interval | null): string {
  return interval ? `[${fixed(interval[0])}, ${fixed(interval[1])}]` : NONE;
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

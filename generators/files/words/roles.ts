// What a heading says that its column is.

import { bare, containing, wholly } from './bare.js';
import { readHeading, saysSomething } from './measure.js';
import * as Words from './vocabulary.js';

export type Role =
  'name' | 'due' | 'machine' | 'operation' | 'time' | 'quantity' | 'setup' | 'weight' | 'release' | 'other';

const labelled = (words: string) => `${words} ?${Words.LABEL}?|${Words.LABEL}( (de|d|di|do|da))? ${words}`;

const WHOLE_HEADINGS: readonly (readonly [Role, RegExp])[] = [
  ['name', wholly(labelled(Words.JOB), Words.LABEL, 'sku|index|unnamed 0|[ijn]')],
  ['due', wholly('d|d ?[ij]|dd', Words.DUE)],
  ['machine', wholly(labelled(Words.MACHINE))],
  ['operation', wholly(labelled(Words.OPERATION), `${Words.OPERATION} (seq|sequence|order|index)`)],
  ['time', wholly('p|p ?ij|pt', Words.TIME)],
  ['quantity', wholly(Words.PIECES)],
  ['other', wholly(Words.DIMENSION)],
  ['weight', /^w ?[ij]?$/],
  ['release', /^r ?[ij]?$/],
];

type TellingWords = readonly (readonly [Role, RegExp])[];

const RELEASE = ['release', containing(Words.RELEASE)] as const;

/** Headings with one of these words are no machines, unless the user says so. */
const OTHER_TIMES: TellingWords = [
  ['setup', containing(Words.SETUP)],
  ['other', containing(Words.TOTAL, Words.DERIVED)],
];

/** Nor are these, unless they name a unit of time, as "Colour coating (min)" does. */
const NO_TIMES: TellingWords = [
  ['weight', containing(Words.WEIGHT)],
  ['quantity', containing(Words.QUANTITY)],
  ['other', containing(Words.ATTRIBUTE)],
  [
    'other',
    /^\D+( (no|nr|num|number|id|code|ref|#)|nummer|nr|编号|番号)$|^(no|nr|n|numero|codigo|codice) \D+$/,
  ],
];

export function roleOf(heading: string): Role | undefined {
  const { subject, measure } = readHeading(heading);
  const text = bare(subject);
  const isTime = saysSomething(measure) && measure.unit !== 'calendar weeks';
  if (text === '' && heading !== '' && saysSomething(measure)) return isTime ? 'time' : 'other';
  // In "Colour coating" or "Weight check", the second word says what the column is.
  const isStage = isTime || namesProcess(/^(?:colou?r|size|weight|count) (.*)/.exec(text)?.[1] ?? '');
  const tests = [...WHOLE_HEADINGS, RELEASE, ...(isStage ? [] : NO_TIMES), ...OTHER_TIMES];
  const role = tests.find(([, words]) => words.test(text))?.[0];
  if (isTime) return role === 'machine' || role === 'operation' ? 'time' : role;
  return role ?? (measure.isNoTime === true || measure.unit ? 'other' : undefined);
}

const subjectOf = (heading: string) => bare(readHeading(heading).subject);

const PERHAPS_DUE = wholly(Words.PERHAPS_DUE);
export const mayMeanDue = (heading: string) => PERHAPS_DUE.test(subjectOf(heading));

const PROCESS = new RegExp(`(^| )${Words.PROCESS}|${Words.UNSPACED_PROCESS}`);
export const namesProcess = (heading: string) => PROCESS.test(bare(heading));

const DUE_WORD = containing(
  'due|deadlines?|[a-z]*termin[a-z]*|entrega|plazos?|délais?|échéances?|scadenz[ae]|交货?期|納期',
);
export const mentionsDueDates = (bareText: string) => DUE_WORD.test(bareText);

const TIME_WORD = containing(Words.TIME);
export const mentionsTimes = (bareText: string) => TIME_WORD.test(bareText);

const NUMBERED = new RegExp(
  `^(?:(?:${Words.MACHINE}|operations?|step|m|mc|maq|op|p|s|t|times?|processing times?) ?){0,4}(?<number>\\d+)$`,
);

/** The number in a heading such as M1, "Machine 2", p_3 or 4. */
export function machineNumber(heading: string): number | undefined {
  const digits = NUMBERED.exec(subjectOf(heading))?.groups?.number;
  return digits === undefined ? undefined : Number(digits);
}

const TOTAL_LABEL = wholly(`(grand |genel |ara |sous )?${Words.TOTAL}( general| geral| time| times| load)?`);
export const isTotalLabel = (text: string) => TOTAL_LABEL.test(subjectOf(text)) || /^[Σ∑]$/.test(text);

const INSTANCE = wholly(
  `(instances?|inst|problems?|files?|data ?set|benchmark|instanz|instancia|istanza|算例)( ?${Words.LABEL})?`,
);
const OUTCOME = containing('best|bks|ub|lb|bounds?|opt|optimal|optimum|objective|cmax|gap|rpd|cpu|algorithm');

/** Whether the headings are those of results: a row per instance or run, or a timetable. */
export function headsResults(headings: readonly string[]): boolean {
  const [words, roles] = [headings.map(bare), headings.map(roleOf)];
  const has = (pattern: RegExp) => words.some((text) => pattern.test(text));
  if (has(/^start$/) && has(/^departure$/)) return true;
  const namesJobs = words.some(
    (text, index) => roles[index] === 'name' && !/^(n|jobs|name|id|no|#)$/.test(text),
  );
  if (namesJobs || headings.some((text) => machineNumber(text) !== undefined || namesProcess(text))) {
    return false;
  }
  return roles.includes('due')
    ? has(INSTANCE) && has(/^(cost|procedure|algorithm)$/)
    : has(INSTANCE) || has(OUTCOME);
}

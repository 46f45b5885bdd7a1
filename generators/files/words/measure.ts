// What a heading says about the numbers under it: "Saw (min/piece)" names a machine, a unit and a basis.

import { anyOf, folded, spaced, wholly } from './bare.js';
import { isOtherMeasure, unitNamed, type Unit } from './units.js';

export interface Measure {
  readonly unit?: Unit;
  /** How 1:30 is to be read. */
  readonly clock?: 'h:mm' | 'm:ss';
  /** The number of pieces that a time is for, or that it is for the whole job. A rate is pieces per unit. */
  readonly per?: number | 'job' | 'rate' | 'something';
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
  /** Money, mass, length and the like. */
  readonly isNoTime?: boolean;
  /** There is something in brackets that may be a unit in a language we do not know. */
  readonly hasUnknown?: boolean;
}

const PIECE = anyOf(
  'pieces?|pcs?|pces?|units?|ea|each|items?|parts?|stück|stueck|stk|stck|st|teil|einheit|piezas?|pzas?|pzs?',
  'unidad(es?)?|uds?|unid|und?|u|unités?|pezz[oi]|unità|peças?|pçs?|stuks?|eenheid|szt|sztuk[aęi]?|adet|ad',
  'parça|birim|ks|kus|шт|件|个|個|台|枚|本|개',
);
const JOB = anyOf(
  'jobs?|orders?|lots?|batch|run|auftrag|los|charge|lote|pedido|orden|lotto|commande|parti[ae]?|批',
);
const PER = `(?:/ ?|(?<![a-z])${anyOf('per|pro|je|por|par|al|a|na|za|cada|на')} )`;
/** The word ends here, and begins no name such as "Cut/Parts washing". */
const END = '\\.?(?![\\p{L}\\d]|(?<=/\\p{L}+) (?!in |min|sec|h)\\p{L})';

const PER_PIECES = new RegExp(`${PER}(?:(\\d+) ?(?:${PIECE}|(?<=00))|${PIECE})${END}`, 'u');
const PER_JOB = new RegExp(`${PER}${JOB}${END}`, 'u');
const PER_ANYTHING = new RegExp(
  `(?<![\\p{L}])(?<unit>\\p{L}+)(?<per>\\.? ?${PER}[\\p{L}\\d]+\\.?)(?=[)\\]]|$)`,
  'u',
);
const RATE = new RegExp(`(?<![a-z])${PIECE}\\.? ?${PER}(?<unit>\\p{L}+)`, 'u');
const EACH = new RegExp(
  `(?<![a-z])${anyOf(
    'each|apiece|(unit|piece)(?= times?)|stückzeit(en)?|unitari[oa]s?|unitaires?|stuktijd(en)?|jednostkowy',
    '(adet|parça|birim) baş[ıi](na)?|birim(?= süre)',
  )}(?![a-z])|${anyOf('[单單每][件个個台]|1?[個台枚][あ当]たり|개당')}`,
  'u',
);
const CLOCK =
  /\[?(?<![a-z])(?:(hh?|std|ss|uu|gg)\]?[:.,](?:mm?|min|dd)(?::ss?)?|(?:mm?|min)\]?:(?:ss?|se[ck]))(?![a-z])/;
const DATE_ORDERS = [
  ['dmy', /(?<![a-z])(dd?|tt|jj|gg)[-./](mm?|aa)(?![a-z])/],
  ['mdy', /(?<![a-z])mm?[-./]dd?(?![a-z])/],
  ['ymd', /(?<![a-z])yy(yy)?[-./]mm?[-./]dd?/],
] as const;

const IN = anyOf('in|en|em|w|v|в|i');
const UNIT_BEFORE = wholly(
  'minutes|hours|days|seconds|minuten|stunden|minutos|horas|días|heures|minuti|ore|uren',
);
/** Outside brackets these are more likely labels, or other words. */
const NO_SUFFIX = wholly("m|j|u|sa|ms|sn|tag|tim|timer|jam|perc|wd|second|с|'|時間|시간|时|時|日|일|周");
const UNSPACED_SUFFIX = /(分钟|分鐘|小时|小時|天数|日数|秒)$/;

/** `hasLetters` tells that columns are labelled A, B, C…, so that an H or a D is a label too. */
export function readHeading(heading: string, hasLetters = false): { subject: string; measure: Measure } {
  let text = spaced(heading).replaceAll('_', ' ');
  /** Takes a phrase out of the heading. Folding letter by letter keeps the places, and so the spelling. */
  const cut = (pattern: RegExp) => {
    const match = pattern.exec(text.replace(/[^\d\s]/g, (letter) => folded(letter)[0] ?? ' '));
    if (match) text = `${text.slice(0, match.index)} ${text.slice(match.index + match[0].length)}`;
    return match ?? undefined;
  };

  const dateOrder = DATE_ORDERS.findLast(([, pattern]) => pattern.test(folded(text)))?.[0];
  const clockMatch = dateOrder ? undefined : cut(CLOCK);
  const clock = clockMatch && (clockMatch[1] === undefined ? 'm:ss' : 'h:mm');
  const rateUnit = unitNamed(RATE.exec(folded(text))?.groups?.unit ?? '');
  if (rateUnit) cut(RATE);
  const pieces = cut(PER_PIECES) ?? cut(EACH);
  let per: Measure['per'] = rateUnit ? 'rate' : pieces ? Number(pieces[1] ?? 1) || 1 : cut(PER_JOB) && 'job';
  const ratio = per === undefined ? PER_ANYTHING.exec(text)?.groups : undefined;
  if (ratio && unitNamed(ratio.unit ?? '') && !/^ (a|al|na|za) /.test(ratio.per ?? '')) {
    [text, per] = [text.replace(ratio.per ?? '', ''), 'something'];
  }

  const unitOf = (word: string) => (hasLetters && word.length === 1 ? undefined : unitNamed(word));
  const found =
    unitInBrackets(text, unitOf) ??
    unitBesideWords(
      text,
      unitOf,
      per !== undefined ||
        /[A-Z]_[A-Z]$|[,/] ?(時間|시간)$|^(納期|납기)\W/u.test(heading.replace(/_(?=[^A-Z])/, ' ')),
    );
  const bracketed = /[([]([^()[\]]*\S[^()[\]]*)[)\]]/.exec(text)?.[1] ?? '';
  const isNoTime = (bracketed.length > 1 || !hasLetters) && isOtherMeasure(bracketed);
  return {
    subject: tidied(found?.rest ?? text),
    measure: {
      unit: rateUnit ?? found?.unit,
      clock,
      per,
      dateOrder,
      isNoTime:
        !found &&
        (isNoTime || /(^|[ ([/])[%€$£¥]([ )\]/]|$)|[a-z][%€$£]$|[ _](kg|mm|cm|eur|usd)$/i.test(heading)),
      hasUnknown: !found && /\p{L}/u.test(bracketed),
    },
  };
}

type UnitOf = (word: string) => Unit | undefined;
type Found = { unit: Unit; rest: string } | undefined;

const tidied = (text: string) =>
  text
    .replace(/[([][\s,.]*[)\]]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^[\s,:/-]+|[\s,:/-]+$/g, '');

function unitInBrackets(text: string, unitOf: UnitOf): Found {
  for (const [bracket, inside = ''] of text.matchAll(/[([]([^()[\]]*)[)\]]/g)) {
    const words = inside.split(/[\s,;:/]+/).filter((word) => word !== '');
    // Among other words, a short one or one after a number ("2 h drying") says nothing of the column.
    const phrases = words.flatMap((word, index) => [`${word} ${words[index + 1] ?? ''}`, word]);
    const telling = /\d/.test(inside)
      ? []
      : phrases.filter((phrase) => !NO_SUFFIX.test(folded(phrase).trim()));
    const last = /^(单位|單位|単位|단위)$/.test(words[0] ?? '') ? words.slice(-1) : [];
    const unit = [words.join(' '), ...last, ...telling].map((phrase) => unitOf(phrase.trim())).find(Boolean);
    if (unit) return { unit, rest: text.replace(bracket, '') };
  }
  return undefined;
}

function unitBesideWords(text: string, unitOf: UnitOf, expectsUnit: boolean): Found {
  const line = tidied(text);
  const [, before = '', suffix] = new RegExp(`^(.*?)${UNSPACED_SUFFIX.source}`).exec(line) ?? [];
  const unspaced = unitOf(suffix ?? '');
  if (unspaced) return { unit: unspaced, rest: before };

  const words = line.split(/[\s,:/-]+/);

  const counts = (word: string) =>
    expectsUnit ||
    (!NO_SUFFIX.test(folded(word)) && (word.length > 1 || (words.length > 1 && !/\p{Lu}/u.test(word))));
  const restBefore = (word: string) =>
    tidied(line.slice(0, line.lastIndexOf(word))).replace(new RegExp(` ${IN}$`, 'i'), '');
  for (const phrase of [words.slice(-2).join(' '), words.at(-1) ?? '']) {
    const unit = counts(phrase) ? unitOf(phrase) : undefined;
    if (unit) return { unit, rest: restBefore(phrase) };
  }
  const long = words.find((word) => UNIT_BEFORE.test(folded(word)));
  const unit = /\d/.test(words[words.indexOf(long ?? '') - 1] ?? '') ? undefined : unitOf(long ?? '');
  return unit && long !== undefined ? { unit, rest: line.replace(long, '') } : undefined;
}

export const saysSomething = ({ unit, clock, per }: Measure) => (unit ?? clock ?? per) !== undefined;

/** What a heading leaves unsaid is taken from the heading above it. */
export function under(own: Measure, above: Measure): Measure {
  const namesUnit = (own.unit ?? own.clock) !== undefined || own.isNoTime === true;
  return {
    ...(namesUnit ? own : { ...above, hasUnknown: own.hasUnknown === true || above.hasUnknown }),
    per: own.per ?? above.per,
    dateOrder: own.dateOrder ?? above.dateOrder,
  };
}

import { SECONDS_IN, type TimeUnit } from '../../../src/units.js';
import { folded, wholly } from './bare.js';

/** The last four have no fixed length, so nothing can be converted to or from them. */
export type Unit = TimeUnit | 'ms' | 'weeks' | 'working days' | 'shifts' | 'months' | 'calendar weeks';

const LENGTHS: Partial<Record<Unit, number>> = { ...SECONDS_IN, ms: 0.001, weeks: 7 * SECONDS_IN.d };

export const secondsIn = (unit: Unit) => LENGTHS[unit];

const UNIT_WORDS: readonly (readonly [Unit, RegExp])[] = [
  ['ms', wholly('ms|msec|milliseconds?|millisekunden')],
  [
    's',
    wholly(
      's|secs?|seconds?|sek|sekunden?|segs?|segundos?|secondes?|second[io]|seconden|sekundy?|sekundach',
      'sekunder|sn|saniye|с|сек|секунды?|秒|秒钟|秒数|초',
    ),
  ],
  [
    'min',
    wholly(
      "m|mins?|mn|minutes?|minuten?|minutos?|minut[iy]?|minutach|minuter|minutter|dk|dak|dakika|perc|'",
      'мин|минуты?|分|分钟|分鐘|分間|분|menit|phút',
    ),
  ],
  [
    'h',
    wholly(
      'h|hs|hrs?|hours?|std|stdn|stunden?|horas?|heures?|or[ae]|u|uur|uren|godz|godzin[ay]?|godzinach|sa|saat',
      'hod|hodiny?|tim|timmar|timer|ч|час|часы|часов|小时|小時|时|時|時間|시간|jam|giờ',
    ),
  ],
  [
    'd',
    wholly(
      'd|(calendar )?days?|tg|(kalender)?tag(en?)?|días?|j|jrs?|jours?|gg|giorn[io]|dag|dagen|dgn|dni|dniach',
      'dzień|gün|dny|dagar|dage|дн|дни|дней|天|天数|日|日数|日間|일|hari',
    ),
  ],
  ['weeks', wholly('wks?|weeks|wochen|semanas|semaines|settimane|weken|tygodnie?|hafta|周|週間')],
  [
    'working days',
    wholly(
      '(work|working|business) ?days?|wd|(arbeits|werk)tag(en?)?|días (hábiles|laborables|úteis)',
      'jours ouvr(és|ables)|giorni lavorativi|werkdagen|dni robocz(e|ych)|iş günü|工作日|営業日|稼働日',
    ),
  ],
  ['shifts', wholly('shifts|schichten|turnos|turni|ploegen|zmiany|vardiya|班次|シフト')],
  ['months', wholly('months|monaten?|meses|mois|mesi|maanden|miesiące')],
  ['calendar weeks', wholly('week|cw|kw|(kalender)?woche|semana|semaine|settimana|tydzień')],
];

/** The unit that a word names. */
export function unitNamed(word: string): Unit | undefined {
  const text = folded(word.slice(0, 40)).replace(/\.$/, '').trim();
  return UNIT_WORDS.find(([, words]) => words.test(text))?.[0];
}

const OTHER_MEASURE = wholly(
  '[%€$£¥₺元円]|eur|euros?|usd|gbp|chf|pln|zł|tl|brl|r\\$|rmb|cny|jpy|kg|kgs|g|t|lbs?|tons?|mm|cm|km|m2|m3',
  'ml|l|°c|°f|kwh|bar|rpm|кг|мм|公斤|毫米',
);

/** Whether a word is a unit of something other than time. */
export const isOtherMeasure = (word: string) => OTHER_MEASURE.test(folded(word.slice(0, 40)).trim());

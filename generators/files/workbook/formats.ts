// A cell's number format is all that tells a date, a duration and a plain number apart.

import { visitXml } from './xml.js';

export interface Format {
  readonly showsDate?: boolean;
  readonly showsTime?: boolean;
  /** The text that it prints beside a number. */
  readonly suffix?: string;
}

const within = (id: number, ...ranges: [number, number][]) =>
  ranges.some(([low, high]) => id >= low && id <= high);

/** The formats that ECMA-376 (18.8.30) knows by number, those of East Asian editions included. */
function builtIn(id: number): Format {
  if (within(id, [5, 8], [42, 42], [44, 44])) return { suffix: '$' };
  if (within(id, [9, 10])) return { suffix: '%' };
  return {
    showsDate: within(id, [14, 17], [22, 22], [27, 31], [34, 36], [50, 58]),
    showsTime: within(id, [18, 22], [32, 33], [45, 47]),
  };
}

function custom(code: string): Format {
  const [positive = ''] = code.slice(0, 255).split(';');
  const literals = [...positive.matchAll(/"([^"]*)"|\\(.)|\[\$([^\]-]*)/g)].map((match) =>
    match.slice(1).join(''),
  );
  const tokens = positive.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  // Next to a digit's placeholder a letter is text, as in `0.0 h`; only seconds have decimals.
  if (/[#0?]/.test(tokens.replace(/s\]?[.,]0+/i, '')) || !/[dhmsy]/i.test(tokens)) {
    const suffix = (literals.join('') + tokens.replace(/e[+-]|[\d#?.,@/()+-]/gi, '')).trim();
    return suffix === '' ? {} : { suffix };
  }
  const showsTime = /[hs]|\[m/i.test(tokens);
  return { showsTime, showsDate: /[dy]/i.test(tokens) || !showsTime };
}

/** The format of each style, by the style's number. */
export function readFormats(styles: Uint8Array | undefined): Format[] {
  const customs = new Map<number, Format>();
  const ids: number[] = [];
  visitXml(styles, {
    open(name, { numFmtId, formatCode = '' }, parent) {
      if (name === 'numFmt' && parent === 'numFmts') customs.set(Number(numFmtId), custom(formatCode));
      if (name === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => customs.get(id) ?? builtIn(id));
}

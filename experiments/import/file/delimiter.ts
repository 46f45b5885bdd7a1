import { isKnownHeading } from '../layout/headings.js';
import { SPACES, splitLine } from './records.js';
import { isFilled } from './sheet.js';

/** In order of trust: a file of semicolons may be full of decimal commas, but not the other way round. */
const DELIMITERS = ['\t', ';', '|', ','];

/** A delimiter that sets a known heading apart is surer than one that only splits most lines. */
export function findDelimiter(lines: readonly string[]): string {
  const splitBy = (delimiter: string) =>
    lines
      .map((line) => splitLine(line, delimiter).cells)
      .filter((cells) => cells.filter(isFilled).length > 1);
  const splitsMost = (delimiter: string) => splitBy(delimiter).length >= lines.length / 2;
  const showsHeading = (delimiter: string) => {
    const rows = splitBy(delimiter);
    return rows.length > 1 && rows.some((cells) => cells.some(isKnownHeading));
  };
  const common = [...DELIMITERS, SPACES].filter(splitsMost);
  // A title may have a known word between spaces, so only the first line can speak for those.
  const [first = ''] = lines;
  const isSpaced =
    !DELIMITERS.some((delimiter) => first.includes(delimiter)) &&
    first.trim().split(/\s+/).filter(isKnownHeading).length > 1;
  return (
    [...common.filter((delimiter) => delimiter !== SPACES), ...DELIMITERS].find(showsHeading) ??
    (isSpaced && common.includes(SPACES) ? SPACES : common[0]) ??
    ','
  );
}

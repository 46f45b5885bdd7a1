import { decodeText } from '../decode.js';
import { readHeading, saysSomething } from '../words/measure.js';
import { roleOf } from '../words/roles.js';

/** What Excel saves CSV in: in Central Europe, Turkey, Russia, China, Japan, Taiwan and Korea. */
const CODE_PAGES = ['windows-1250', 'windows-1254', 'windows-1251', 'gbk', 'shift_jis', 'big5', 'euc-kr'];
const SAMPLE_BYTES = 1000;

/** The code page in which most headings make sense, where that is more than in the `usual` one. */
export function likelyCodePage(bytes: Buffer, usual: string): string {
  const knownWords = (encoding: string) =>
    decodeText(bytes.subarray(0, SAMPLE_BYTES), encoding)
      .text.split(/[\n\t,;]/)
      .filter((field) => /[^ -~]/.test(field))
      .map((field) => Number(roleOf(field) !== undefined) + Number(saysSomething(readHeading(field).measure)))
      .reduce((total, known) => total + known, 0);
  // One word can come about by chance.
  const scores = [usual, ...CODE_PAGES].map((encoding) => ({
    encoding,
    score: Math.max(1, knownWords(encoding)),
  }));
  return scores.reduce((best, other) => (other.score > best.score ? other : best)).encoding;
}

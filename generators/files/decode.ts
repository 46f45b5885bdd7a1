import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type * as Iconv from 'iconv-lite';
import { InputError } from '../../src/util/errors.js';
import { quoted } from '../../src/util/words.js';

const BYTE_ORDER_MARKS = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
] as const;

export function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** The text with \n line ends. `guessedEncoding` is set where only accented letters could be wrong. */
export function decodeText(bytes: Buffer, given?: string): { text: string; guessedEncoding?: string } {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0];
  const known = marked ?? given ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  const encoding = known ?? 'windows-1252';
  const text = (encoding === 'utf-8' ? bytes.toString() : withIconv(bytes, encoding))
    .replaceAll('\uFEFF', '')
    .replaceAll('\u00A0', ' ')
    .replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, '\n')
    .normalize();
  // DOS ends a text with Ctrl-Z.
  return { text: text.replaceAll('\x1a', ''), guessedEncoding: known ? undefined : encoding };
}

/** Mostly ASCII text in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 400);
  const zerosAt = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > sample.length / 4 && zerosAt(0) < sample.length / 20) return 'utf-16le';
  return zerosAt(0) > sample.length / 4 && zerosAt(1) < sample.length / 20 ? 'utf-16be' : undefined;
}

// Loaded on demand, since every command reads a file and nearly all are UTF-8.
function withIconv(bytes: Buffer, encoding: string): string {
  const iconv = createRequire(import.meta.url)('iconv-lite') as typeof Iconv.default;
  const name: string = encoding;
  if (!iconv.encodingExists(encoding)) {
    throw new InputError(`Unknown encoding ${quoted(name)}. Try utf-8 or windows-1250.`);
  }
  return iconv.decode(bytes, encoding);
}

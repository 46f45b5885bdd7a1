// A page carries just the characters that it shows, cut from each font by HarfBuzz.

import { readFileSync } from 'node:fs';
import { dependencyFile } from '../../src/util/built-files.js';
import { InputError } from '../../src/util/errors.js';
import { indices } from '../../src/util/lists.js';
import { arimoFile, unusualCharacters } from '../figures/render/fonts.js';
import type { Press } from '../figures/render/press.js';

type Call = (...numbers: number[]) => number;

type HarfBuzz = { readonly memory: WebAssembly.Memory } & Record<
  | '_initialize'
  | 'malloc'
  | 'hb_blob_create'
  | 'hb_blob_get_data'
  | 'hb_blob_get_length'
  | 'hb_face_create'
  | 'hb_face_reference_blob'
  | 'hb_set_add'
  | 'hb_subset_input_create_or_fail'
  | 'hb_subset_input_set_flags'
  | 'hb_subset_input_unicode_set'
  | 'hb_subset_or_fail',
  Call
>;

const [WRITABLE_MEMORY, NO_HINTING] = [2, 1];

let compiled: WebAssembly.Module | undefined;

/** Each call has a memory of its own, so nothing needs freeing. */
function subset(file: string, codePoints: readonly number[]): Buffer {
  compiled ??= new WebAssembly.Module(readFileSync(dependencyFile('harfbuzzjs/dist/harfbuzz-subset.wasm')));
  const hb = new WebAssembly.Instance(compiled).exports as HarfBuzz;
  hb._initialize();
  const bytes = readFileSync(file);
  const address = hb.malloc(bytes.length);
  if (address === 0) throw new InputError(`The font ${file} is too large to embed. Name a smaller one.`);
  new Uint8Array(hb.memory.buffer).set(bytes, address);
  const face = hb.hb_face_create(hb.hb_blob_create(address, bytes.length, WRITABLE_MEMORY, 0, 0), 0);
  const input = hb.hb_subset_input_create_or_fail();
  hb.hb_subset_input_set_flags(input, NO_HINTING);
  for (const codePoint of codePoints) hb.hb_set_add(hb.hb_subset_input_unicode_set(input), codePoint);
  const cut = hb.hb_subset_or_fail(face, input);
  if (cut === 0) throw new InputError(`The font ${file} is damaged, and cannot be embedded. Name another.`);
  const blob = hb.hb_face_reference_blob(cut);
  const start = hb.hb_blob_get_data(blob, 0);
  return Buffer.from(hb.memory.buffer, start, hb.hb_blob_get_length(blob));
}

/** The CSS that embeds the fonts, for a page with this text. */
export function fontFaces(text: string, { fonts, style }: Press): string {
  const printableAscii = indices(95).map((place) => 0x20 + place);
  const codePoints = [
    ...printableAscii,
    0xa0,
    ...unusualCharacters(text).map((each) => each.codePointAt(0) ?? 0),
  ];
  const face = (family: string, weight: number, file: string) =>
    `@font-face{font-family:'${family}';font-weight:${weight};src:url(data:font/ttf;base64,${subset(file, codePoints).toString('base64')})}`;
  return [
    ...(style.typeface ? [face(style.typeface.family, 400, fonts[0].file)] : []),
    face('Arimo', 400, arimoFile('400Regular')),
    face('Arimo', 700, arimoFile('700Bold')),
  ].join('\n');
}

// A server may have no fonts, and a renderer would then drop text without a word. So every font is a file of ours or the user's.

import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';
import { dependencyFile } from '../../../src/util/built-files.js';
import { InputError, messageOf } from '../../../src/util/errors.js';
import { cached, distinct, sum } from '../../../src/util/lists.js';
import { listed } from '../../../src/util/words.js';
import type { FigureStyle, StyleRequest } from '../style.js';

export interface LoadedFont {
  readonly file: string;
  readonly family: string;
  readonly font: Font;
}

/** The user's first, if there is one, and Arimo last. A character is set in the first that has it. */
export type Fonts = readonly [LoadedFont, ...LoadedFont[]];

export const arimoFile = (weight: '400Regular' | '700Bold') =>
  dependencyFile(`@expo-google-fonts/arimo/${weight}/Arimo_${weight}.ttf`);

/** Of a collection, the first font counts. */
function loadFont(file: string): LoadedFont {
  try {
    const found = create(readFileSync(file));
    const font = 'fonts' in found ? found.fonts[0] : found;
    if (!font?.familyName || font.numGlyphs === 0) throw new Error('it has no name or no characters');
    // Tables are read when they are first used, and damage should show here.
    font.glyphForCodePoint(0x41).path.toSVG();
    return { file, family: font.familyName, font };
  } catch (error) {
    throw new InputError(
      `The font ${file} cannot be read (${messageOf(error)}). Name a .ttf, .otf or .ttc file.`,
    );
  }
}

const bundled = new Map<string, LoadedFont>();

export function loadFonts(usersFile?: string): Fonts {
  const file = arimoFile('400Regular');
  const arimo = cached(bundled, file, () => loadFont(file));
  return usersFile === undefined ? [arimo] : [loadFont(usersFile), arimo];
}

export function fontWith(fonts: Fonts, character: string): LoadedFont | undefined {
  return fonts.find(({ font }) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
}

const SAMPLE = 'The mean RDI of 480 instances, over the other parameters';

export function styleWith({ width, fontSize, titles }: StyleRequest, fonts: Fonts): FigureStyle {
  const [own, arimo] = fonts;
  if (!arimo) return { width, fontSize, titles };
  const widthIn = (choices: Fonts) =>
    sum(
      Array.from(SAMPLE, (letter) => {
        const { font } = fontWith(choices, letter) ?? arimo;
        return font.glyphForCodePoint(letter.charCodeAt(0)).advanceWidth / font.unitsPerEm;
      }),
    );
  const family = own.family.replace(/[^\p{L}\p{N} ._-]/gu, '');
  return {
    width,
    fontSize,
    titles,
    typeface: { family, stretch: Math.max(1, widthIn(fonts) / widthIn([arimo])) },
  };
}

/** Every font has plain ASCII or falls back to one that does. */
export const unusualCharacters = (text: string) => distinct(text.match(/[^\0-\x7f]/gu) ?? []);

/** What to tell the user if no font has some character of these figures. */
export function missingGlyphNotes(svgs: readonly string[], fonts: Fonts): string[] {
  const missing = unusualCharacters(svgs.join('')).filter(
    (character) => !fontWith(fonts, character) && !/\p{Default_Ignorable_Code_Point}/u.test(character),
  );
  if (missing.length === 0) return [];
  const names = fonts.map(({ family }) => family).join(' and ');
  return [
    `The ${fonts.length > 1 ? `fonts ${names} lack` : `font ${names} lacks`} ${listed(missing, 6)}, so PNG and PDF figures show boxes there, ` +
      "and SVG and HTML rely on the reader's fonts. Name a font that has them with --font.",
  ];
}

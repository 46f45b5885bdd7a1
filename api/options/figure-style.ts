import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Field, Fields } from '../../experiments/definition/field.js';
import {
  DEFAULT_STYLE,
  layoutWidth,
  LEAST_LAYOUT_WIDTH,
  POINTS_PER_UNIT,
  type StyleRequest,
} from '../../reports/figures/style.js';
import { InputError } from '../../src/util/errors.js';

/** A poster's width. */
const WIDEST_MM = 1_000;

export const STYLE_KEYS = ['width', 'fontSize', 'font', 'titles'] as const;

export function resolveFigureStyle(
  { width, fontSize, font, titles }: Fields<(typeof STYLE_KEYS)[number]>,
  defaultWidth = DEFAULT_STYLE.width,
): StyleRequest {
  const style = {
    width: width ? points(width, 'mm') : defaultWidth,
    fontSize: fontSize ? points(fontSize, 'pt') : DEFAULT_STYLE.fontSize,
    fontFile: font && fontFile(font),
    titles: titles?.boolean() ?? true,
  };
  if (style.width > WIDEST_MM * POINTS_PER_UNIT.mm) width?.fail(`A figure may be up to ${WIDEST_MM}mm wide.`);
  if (style.fontSize < 3) fontSize?.fail('Nobody could read less than 3 points.');
  if (layoutWidth(style) < LEAST_LAYOUT_WIDTH) {
    const needed = Math.ceil((LEAST_LAYOUT_WIDTH * style.fontSize) / 10 / POINTS_PER_UNIT.mm);
    throw new InputError(
      `${(width ?? fontSize)?.place ?? 'width'}: Text of ${style.fontSize} points needs a figure of at least ${needed}mm. Widen it, or lower the font size.`,
    );
  }
  return style;
}

/** TrueType, OpenType, or a collection of them. */
const FONT_SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO', 'ttcf'];

/** A slip must not wait for the end of a sweep. */
function fontFile(field: Field): string {
  const path = field.text();
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    field.fail(`There is no file ${path}. Give the path of a .ttf, .otf or .ttc file.`);
  }
  const [file, start] = [openSync(path, 'r'), Buffer.alloc(4)];
  readSync(file, start);
  closeSync(file);
  return FONT_SIGNATURES.includes(start.toString('latin1'))
    ? resolve(path)
    : field.fail(`${path} is not a .ttf, .otf or .ttc font.`);
}

function points(field: Field, defaultUnit: keyof typeof POINTS_PER_UNIT): number {
  const [, amount, unit = defaultUnit] =
    /^(\d*\.?\d+) ?(mm|cm|in|pt)?$/.exec(field.text()) ??
    field.fail('Write a length such as 88mm, 3.5in or 9pt.');
  return Number(amount) * POINTS_PER_UNIT[unit as keyof typeof POINTS_PER_UNIT];
}

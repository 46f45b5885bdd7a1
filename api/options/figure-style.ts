import type { Field, Fields } from '../../experiments/definition/field.js';
import {
  DEFAULT_STYLE,
  layoutWidth,
  LEAST_LAYOUT_WIDTH,
  POINTS_PER_UNIT,
  type FigureStyle,
} from '../../reports/figures/style.js';
import { InputError } from '../../src/util/errors.js';

/** A poster's width. */
const WIDEST_MM = 1_000;

export const STYLE_KEYS = ['width', 'fontSize', 'titles'] as const;

export function resolveFigureStyle(
  { width, fontSize, titles }: Fields<(typeof STYLE_KEYS)[number]>,
  defaultWidth = DEFAULT_STYLE.width,
): FigureStyle {
  const style = {
    width: width ? points(width, 'mm') : defaultWidth,
    fontSize: fontSize ? points(fontSize, 'pt') : DEFAULT_STYLE.fontSize,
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

function points(field: Field, defaultUnit: keyof typeof POINTS_PER_UNIT): number {
  const [, amount, unit = defaultUnit] =
    /^(\d*\.?\d+) ?(mm|cm|in|pt)?$/.exec(field.text()) ??
    field.fail('Write a length such as 88mm, 3.5in or 9pt.');
  return Number(amount) * POINTS_PER_UNIT[unit as keyof typeof POINTS_PER_UNIT];
}

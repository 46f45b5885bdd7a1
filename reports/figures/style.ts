export const FIGURE_FORMATS = ['svg', 'png', 'pdf'] as const;
export type FigureFormat = (typeof FIGURE_FORMATS)[number];

export interface FigureStyle {
  /** Both in points. */
  readonly width: number;
  readonly fontSize: number;
  readonly titles: boolean;
  /** The user's font, which goes before Arimo. */
  readonly typeface?: Typeface;
}

export interface Typeface {
  /** Safe between single quotes in CSS. */
  readonly family: string;
  /** How much wider than Arimo it runs, and at least 1. */
  readonly stretch: number;
}

/** As CSS lists them. */
export function fontFamilies({ typeface }: Pick<FigureStyle, 'typeface'>): string {
  return `${typeface ? `'${typeface.family}', ` : ''}Arimo, Arial, Liberation Sans, Helvetica, sans-serif`;
}

/** What the user asks for. The font is read only when something is drawn. */
export interface StyleRequest extends Omit<FigureStyle, 'typeface'> {
  readonly fontFile?: string;
}

export const POINTS_PER_UNIT = { mm: 72 / 25.4, cm: 72 / 2.54, in: 72, pt: 1 } as const;

/** One column of a two-column journal. */
export const DEFAULT_STYLE: FigureStyle = { width: 88 * POINTS_PER_UNIT.mm, fontSize: 8, titles: true };

/** Figures are laid out in tenths of the font size, so one set of margins serves every size. */
export function layoutWidth({ width, fontSize }: FigureStyle): number {
  return (10 * width) / fontSize;
}

/** The narrowest layout that leaves room for data beside the axes and a colour bar. */
export const LEAST_LAYOUT_WIDTH = 160;

/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
export const COLOURS = {
  blue: '#0072b2',
  vermilion: '#d55e00',
  ink: '#1a1a1a',
} as const;

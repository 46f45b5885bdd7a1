import pLimit from 'p-limit';
import type { Figure } from '../sheet.js';
import type { FigureFormat, FigureStyle, StyleRequest } from '../style.js';
import type { Fonts } from './fonts.js';
import { PdfThread } from './pdf-thread.js';

/** Turns figures into files. */
export interface Press {
  readonly formats: readonly FigureFormat[];
  readonly fonts: Fonts;
  /** To draw the figures in. */
  readonly style: FigureStyle;
  render(figure: Figure, format: FigureFormat): Promise<string | Uint8Array>;
  /** What to tell the user if the fonts lack characters of these. */
  notesOn(figures: readonly Figure[]): string[];
}

/** An image takes megabytes until it is compressed. */
const MOST_IMAGES_AT_ONCE = 4;

/** The PDF thread starts at once, so call this before any slow work. Nothing outlives the call. */
export async function withPress<T>(
  request: StyleRequest,
  formats: readonly FigureFormat[],
  use: (press: Press) => Promise<T>,
): Promise<T> {
  const pdfs = formats.includes('pdf') ? new PdfThread(request.fontFile) : undefined;
  const inTurn = pLimit(MOST_IMAGES_AT_ONCE);
  try {
    const { loadFonts, missingGlyphNotes, styleWith } = await import('./fonts.js');
    const toPng = formats.includes('png') ? (await import('./png.js')).toPng : undefined;
    const fonts = loadFonts(request.fontFile);
    const render: Press['render'] = (figure, format) => {
      if (format === 'pdf' && pdfs) return pdfs.render(figure);
      return format === 'png' && toPng ? inTurn(toPng, figure, fonts) : Promise.resolve(figure.svg);
    };
    return await use({
      formats,
      fonts,
      style: styleWith(request, fonts),
      render,
      notesOn: (figures) =>
        missingGlyphNotes(
          figures.map(({ svg }) => svg),
          fonts,
        ),
    });
  } finally {
    inTurn.clearQueue();
    await pdfs?.close();
  }
}

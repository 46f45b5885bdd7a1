import { renderAsync } from '@resvg/resvg-js';
import type { Figure } from '../sheet.js';
import type { Fonts } from './fonts.js';
import { pixelsFor, withResolution } from './resolution.js';

/** Draws on one of Node's own background threads. */
export async function toPng({ svg, width }: Figure, fonts: Fonts): Promise<Uint8Array> {
  const image = await renderAsync(svg, {
    background: 'white',
    fitTo: { mode: 'width', value: pixelsFor(width) },
    font: { loadSystemFonts: false, fontFiles: fonts.map(({ file }) => file), defaultFontFamily: 'Arimo' },
    logLevel: 'off',
  });
  return withResolution(image.asPng());
}

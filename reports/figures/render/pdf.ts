import { buffer } from 'node:stream/consumers';
import PdfDocument from 'pdfkit';
import drawSvg from 'svg-to-pdfkit';
import type { Figure } from '../sheet.js';
import { fontWith, type Fonts } from './fonts.js';

const nameOf = (place: number) => `font${place}`;

export async function toPdf({ svg, width, height }: Figure, fonts: Fonts): Promise<Uint8Array> {
  // A fixed date keeps the bytes the same. PDFKit takes a parsed font too, though its types do not say so.
  const parsed = fonts.map(({ font }) => font as unknown as string);
  const document = new PdfDocument({
    size: [width, height],
    margin: 0,
    font: '',
    info: { Creator: 'flowcal', CreationDate: new Date(0) },
  });
  parsed.forEach((font, place) => document.registerFont(nameOf(place), font));
  const sizeless = svg.replace(/ width="[\d.]+pt" height="[\d.]+pt"/, '');
  drawSvg(document, fonts.length > 1 ? withFallbacks(sizeless, fonts) : sizeless, 0, 0, {
    width,
    height,
    fontCallback: (family) => (family === nameOf(1) ? family : nameOf(0)),
  });
  document.end();
  return buffer(document);
}

/** A PDF does not look for a character in a second font, so each stretch that needs Arimo says so. */
function withFallbacks(svg: string, fonts: Fonts): string {
  const [open, close] = [`<tspan font-family="${nameOf(1)}">`, '</tspan>'];
  const inItsFont = (written: string) => {
    // The only entities are those of markup's own characters, and any one of these will do to ask with.
    const character = written.startsWith('&') ? '&' : written;
    return fontWith(fonts, character) === fonts[1] ? open + written + close : written;
  };
  return svg.replace(/(?<=>)[^<]*[^<\s][^<]*/g, (text) =>
    text.replace(/&#?\w+;|\S/gu, inItsFont).replace(new RegExp(`${close}( *)${open}`, 'g'), '$1'),
  );
}

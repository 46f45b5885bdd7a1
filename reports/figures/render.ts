import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import type { Font } from 'fontkit';
import { dependencyFile } from '../../src/util/built-files.js';
import type { Figure } from './sheet.js';
import type { FigureFormat } from './style.js';

const DOTS_PER_INCH = 300;

// A server may have no fonts, and both renderers would then drop text without a word.
const FONT_FILE = '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf';
let font: Buffer | undefined;
const loadFont = () => (font ??= readFileSync(dependencyFile(FONT_FILE)));

export async function render(figure: Figure, format: FigureFormat): Promise<string | Uint8Array> {
  return format === 'svg' ? figure.svg : format === 'png' ? await toPng(figure) : await toPdf(figure);
}

let rasteriser: Promise<unknown> | undefined;

async function toPng({ svg, width }: Figure): Promise<Uint8Array> {
  const { initWasm, Resvg } = await import('@resvg/resvg-wasm');
  await (rasteriser ??= initWasm(readFileSync(dependencyFile('@resvg/resvg-wasm/index_bg.wasm'))));
  const drawing = new Resvg(svg, {
    background: 'white',
    fitTo: { mode: 'width', value: Math.round((width / 72) * DOTS_PER_INCH) },
    font: { fontBuffers: [loadFont()], defaultFontFamily: 'Arimo' },
  });
  const image = drawing.render();
  const png = withResolution(image.asPng());
  image.free();
  drawing.free();
  return png;
}

/** Adds the pHYs chunk after the header, without which a word processor assumes 72 or 96 dpi. */
function withResolution(png: Uint8Array): Uint8Array {
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9);
  chunk.write('pHYs', 4);
  for (const offset of [8, 12]) chunk.writeUInt32BE(Math.round(DOTS_PER_INCH / 0.0254), offset);
  chunk.writeUInt8(1, 16);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  const headerEnd = 33;
  return Buffer.concat([png.subarray(0, headerEnd), chunk, png.subarray(headerEnd)]);
}

/** Parsing the font anew for each figure would take longer than drawing it. */
let parsedFont: Font | undefined;

async function toPdf({ svg, width, height }: Figure): Promise<Uint8Array> {
  const [{ default: PdfDocument }, { default: drawSvg }, { create }] = await Promise.all([
    import('pdfkit'),
    import('svg-to-pdfkit'),
    import('fontkit'),
  ]);
  // A fixed date keeps the bytes the same.
  const document = new PdfDocument({
    size: [width, height],
    margin: 0,
    info: { Creator: 'flowcal', CreationDate: new Date(0) },
  });
  parsedFont ??= create(loadFont()) as Font;
  // PDFKit takes a parsed font too, though its types do not say so.
  document.registerFont('Arimo', parsedFont as unknown as Buffer);
  const sizeless = svg.replace(/ width="[\d.]+pt" height="[\d.]+pt"/, '');
  drawSvg(document, sizeless, 0, 0, { width, height, fontCallback: () => 'Arimo' });
  document.end();
  return buffer(document);
}

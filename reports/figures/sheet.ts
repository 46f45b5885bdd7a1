import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { sum } from '../../src/util/lists.js';
import { escapeMarkup } from '../text/markup.js';
import { COLOURS, layoutWidth, type FigureStyle } from './style.js';

const { document } = parseHTML('<html></html>');

export interface Figure {
  readonly svg: string;
  /** Both in points. */
  readonly width: number;
  readonly height: number;
}

export interface LegendEntry {
  readonly label: string;
  /** Marks around the origin, within ±7 by ±5. */
  readonly marks: Plot.Markish[];
}

/** A little more than Arimo needs at the layout's font size. */
export function textWidth(text: string): number {
  const widthOf = (letter: string) =>
    /[ .,:;'|ijlft()[\]]/.test(letter) ? 3 : /[MWmw@%]/.test(letter) ? 9 : /[A-Z]/.test(letter) ? 7 : 5.7;
  return sum(Array.from(text, widthOf));
}

export function shortened(text: string, width: number): string {
  const letters = Array.from(text.slice(0, 300));
  if (textWidth(text) <= width) return text;
  while (letters.length > 1 && textWidth(letters.join('')) + 10 > width) letters.pop();
  return `${letters.join('')}…`;
}

const rounded = (value: number) => String(Math.round(value * 100) / 100);

/** A figure in the making: a title, plots, a legend and notes, from top to bottom. */
export class Sheet {
  readonly width: number;
  /** Where the next part goes. */
  top = 2;
  private readonly parts: string[] = [];

  constructor(
    private readonly style: FigureStyle,
    private readonly title: string,
  ) {
    this.width = layoutWidth(style);
    if (style.titles) this.paragraph(title, 10.5);
  }

  text(text: string, x: number, y: number, attributes = ''): void {
    this.parts.push(
      `<text transform="translate(${rounded(x)},${rounded(y)})"${attributes && ` ${attributes}`}>${escapeMarkup(text)}</text>`,
    );
  }

  /** A y axis's label. A single letter is easier to read unturned. */
  uprightText(text: string, x: number, y: number): void {
    if (text.length === 1) this.text(text, x - 3, y + 3);
    else {
      this.parts.push(
        `<text transform="translate(${rounded(x)},${rounded(y)}) rotate(-90)">${escapeMarkup(text)}</text>`,
      );
    }
  }

  plot(x: number, y: number, options: Plot.PlotOptions): void {
    const svg = Plot.plot({ ...options, document });
    svg.querySelector('style')?.remove();
    // Not every renderer inherits a colour, or knows HTML's names for characters.
    const marks = svg.innerHTML
      .replaceAll('="currentColor"', `="${COLOURS.ink}"`)
      .replaceAll('&nbsp;', '&#160;');
    this.parts.push(`<g transform="translate(${rounded(x)},${rounded(y)})">${marks}</g>`);
  }

  legend(entries: readonly LegendEntry[]): void {
    let x = 2;
    for (const { label, marks } of entries) {
      const width = 26 + 0.9 * textWidth(label);
      if (x > 2 && x + width - 8 > this.width) [x, this.top] = [2, this.top + 13];
      const axes = { x: { domain: [-7, 7], axis: null }, y: { domain: [-5, 5], axis: null } };
      this.plot(x, this.top + 2, { width: 14, height: 10, margin: 0, ...axes, marks });
      this.text(label, x + 17, this.top + 10, 'text-anchor="start" font-size="9"');
      x += width;
    }
    if (entries.length > 0) this.top += 15;
  }

  paragraph(text: string, size = 9): void {
    const room = ((this.width - 4) * 10) / size;
    const lines: string[] = [];
    for (const word of text.split(' ')) {
      const longer = `${lines.at(-1) ?? ''} ${word}`;
      if (lines.length > 0 && textWidth(longer) <= room) lines[lines.length - 1] = longer;
      else lines.push(shortened(word, room));
    }
    for (const line of lines) {
      this.text(line, 2, (this.top += 1.2 * size) - 0.2 * size, `text-anchor="start" font-size="${size}"`);
    }
    this.top += 2;
  }

  finish(notes: readonly string[] = []): Figure {
    for (const note of notes) this.paragraph(note);
    const { width } = this.style;
    const height = ((this.top + 2) * width) / this.width;
    const box = `0 0 ${rounded(this.width)} ${rounded(this.top + 2)}`;
    const svg = [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${rounded(width)}pt" height="${rounded(height)}pt" viewBox="${box}"`,
      ` font-family="Arimo, Arial, Liberation Sans, Helvetica, sans-serif" font-size="10" text-anchor="middle" fill="${COLOURS.ink}" role="img" aria-label="${escapeMarkup(this.title)}">`,
      '<rect width="100%" height="100%" fill="white"/>\n',
      this.parts.join('\n'),
      '\n</svg>\n',
    ].join('');
    return { svg, width, height };
  }
}

import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { sum } from '../../src/util/lists.js';
import { escapeMarkup } from '../text/markup.js';
import { COLOURS, fontFamilies, layoutWidth, type FigureStyle } from './style.js';

const { document } = parseHTML('<html></html>');

export interface Figure {
  readonly svg: string;
  /** Its title, and how to read it. */
  readonly caption: string;
  /** Both in points. */
  readonly width: number;
  readonly height: number;
}

export interface NamedFigure extends Figure {
  /** Of its files: safe on every system and in LaTeX, and unique whatever the letter case. */
  readonly name: string;
}

export interface LegendEntry {
  readonly label: string;
  /** Marks around the origin, within ±7 by ±5. */
  readonly marks: Plot.Markish[];
}

/** Chinese, Japanese and Korean characters, which are as wide as they are tall. */
const SQUARE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3ffff}]/u;

function letterWidth(letter: string): number {
  if (/[ .,:;'|ijlft()[\]]/.test(letter)) return 3;
  if (/[MWmw@%]/.test(letter)) return 9;
  return /[A-Z]/.test(letter) ? 7 : SQUARE.test(letter) ? 10.2 : 5.7;
}

/** A little more than Arimo needs at the layout's font size. */
export function textWidth(text: string): number {
  return sum(Array.from(text, letterWidth));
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
  private readonly stretch: number;
  private readonly parts: string[] = [];

  constructor(
    private readonly style: FigureStyle,
    private readonly title: string,
  ) {
    this.width = layoutWidth(style);
    this.stretch = style.typeface?.stretch ?? 1;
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
    // A figure is one image to a screen reader, and its groups may have no labels.
    for (const group of svg.querySelectorAll('[aria-label]')) {
      group.setAttribute('data-mark', group.getAttribute('aria-label') ?? '');
      group.removeAttribute('aria-label');
    }
    // Not every renderer inherits a colour, or knows HTML's names for characters.
    const marks = svg.innerHTML
      .replaceAll('="currentColor"', `="${COLOURS.ink}"`)
      .replaceAll('&nbsp;', '&#160;');
    this.parts.push(`<g transform="translate(${rounded(x)},${rounded(y)})">${marks}</g>`);
  }

  legend(entries: readonly LegendEntry[]): void {
    let x = 2;
    for (const { label, marks } of entries) {
      const width = 26 + 0.9 * this.stretch * textWidth(label);
      if (x > 2 && x + width - 8 > this.width) [x, this.top] = [2, this.top + 13];
      const axes = { x: { domain: [-7, 7], axis: null }, y: { domain: [-5, 5], axis: null } };
      this.plot(x, this.top + 2, { width: 14, height: 10, margin: 0, ...axes, marks });
      this.text(label, x + 17, this.top + 10, 'text-anchor="start" font-size="9"');
      x += width;
    }
    if (entries.length > 0) this.top += 15;
  }

  paragraph(text: string, size = 9): void {
    const room = ((this.width - 4) * 10) / size / this.stretch;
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

  /** The notes are drawn. `guide` says how to read the figure, and goes only into its caption. */
  finish(notes: readonly string[] = [], guide = ''): Figure {
    for (const note of notes) this.paragraph(note);
    const { width } = this.style;
    const height = ((this.top + 2) * width) / this.width;
    const box = `0 0 ${rounded(this.width)} ${rounded(this.top + 2)}`;
    const svg = [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${rounded(width)}pt" height="${rounded(height)}pt" viewBox="${box}"`,
      ` font-family="${escapeMarkup(fontFamilies(this.style))}" font-size="10" text-anchor="middle" fill="${COLOURS.ink}" role="img" aria-label="${escapeMarkup(this.title)}">`,
      '<rect width="100%" height="100%" fill="white"/>\n',
      this.parts.join('\n'),
      '\n</svg>\n',
    ].join('');
    return { svg, caption: `${this.title}. ${guide}`.trim(), width, height };
  }
}

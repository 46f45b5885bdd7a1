import { readFileSync } from 'node:fs';
import { builtFile } from '../../src/util/built-files.js';
import type { Press } from '../figures/render/press.js';
import { fontFamilies } from '../figures/style.js';
import { escapeMarkup } from '../text/markup.js';
import { fontFaces } from './font-faces.js';

const asset = (name: string) => readFileSync(builtFile(`reports/page/${name}`), 'utf8');

/** The bundle that the build makes of a file in browser/. */
export const script = (name: 'page' | 'explorer') =>
  `<script type="module">${asset(`${name}.bundle.js`)}</script>`;

/** Parts of HTML under a heading. A section with no parts is left out. */
export type Section = readonly [heading: string, parts: readonly string[]];

export interface Page {
  readonly name: string;
  readonly heading: string;
  /** What stands above all else. */
  readonly answer: readonly string[];
  readonly sections: readonly Section[];
}

/** One file that needs nothing else, and reads well without its scripts. */
export function pageHtml({ name, heading, answer, sections }: Page, press: Press): string {
  const shown = sections
    .filter(([, parts]) => parts.length > 0)
    .map(([title, parts]) => ({ title, parts, id: title.toLowerCase().replaceAll(' ', '-') }));
  const body = [
    `<main><h1>${escapeMarkup(heading)}</h1>`,
    ...answer,
    `<nav aria-label="Sections">${shown.map(({ id, title }) => `<a href="#${id}">${title}</a>`).join(' ')}</nav>`,
    ...shown.map(
      ({ id, title, parts }) => `<section id="${id}"><h2>${title}</h2>\n${parts.join('\n')}</section>`,
    ),
    '</main>',
    script('page'),
  ].join('\n');
  const style = `${asset('style.css')}body{font-family:${fontFamilies(press.style)}}`;
  return [
    '<!doctype html>',
    '<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeMarkup(name)} – flowcal</title><link rel="icon" href="data:,">`,
    `<style id="fonts">${fontFaces(style + body, press)}</style><style>${style}</style></head>`,
    `<body>${body}</body></html>\n`,
  ].join('\n');
}

import { readFileSync } from 'node:fs';
import { builtFile } from '../../src/util/built-files.js';
import type { Analysis } from '../analysis/analyse.js';
import type { NamedFigure } from '../figures/all.js';
import type { Figure } from '../figures/sheet.js';
import { answer } from '../findings/answer.js';
import { findings, headline } from '../findings/findings.js';
import type { reportTables } from '../tables/all.js';
import { htmlTable } from '../tables/formats.js';
import { escapeMarkup } from '../text/markup.js';
import { type PageData } from './views.js';

const asset = (name: string) => readFileSync(builtFile(`reports/page/${name}`), 'utf8');

/** One file that needs nothing else, with the answers first. */
export function reportPage(
  analysis: Analysis,
  tables: ReturnType<typeof reportTables>,
  figures: readonly NamedFigure[],
  data: PageData,
): string {
  const { report, dataset } = analysis;
  const shown = (...kinds: NamedFigure['kind'][]) =>
    gallery(figures.filter(({ kind }) => kinds.includes(kind)));
  const definition = `<details><summary>The experiment, as resolved</summary><pre>${escapeMarkup(dataset.definition)}</pre></details>`;
  return pageOf(report.name, headline(report), [
    ...list('findings', answer(analysis)),
    ...list('warnings', report.notes),
    ...tables.answers.map(htmlTable),
    ...list('details', findings(analysis)),
    ...shown('time', 'boxes'),
    ...section('Surfaces', [...explorer(data), ...shown('surfaces')]),
    ...section('Means and interactions', shown('means', 'interaction')),
    ...section('Groups', [...tables.groups.map(htmlTable), ...shown('groups')]),
    ...section('Tests and details', [...shown('ranks'), ...tables.details.map(htmlTable)]),
    ...section('Provenance', [...tables.provenance.map(htmlTable), definition]),
  ]);
}

/** Puts parts of HTML under a heading, in a page with the reports' style. */
export function pageOf(name: string, heading: string, parts: readonly string[]): string {
  return [
    '<!doctype html>',
    '<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeMarkup(name)} – flowcal</title><link rel="icon" href="data:,"><style>${asset('style.css')}</style></head><body>`,
    `<h1>${escapeMarkup(heading)}</h1>`,
    ...parts,
    '</body></html>\n',
  ].join('\n');
}

export function gallery(figures: readonly Figure[]): string[] {
  return figures.length === 0 ? [] : [`<div class="figures">${figures.map(({ svg }) => svg).join('')}</div>`];
}

export function list(kind: string, sentences: readonly string[]): string[] {
  return sentences.length === 0
    ? []
    : [
        `<ul class="${kind}">${sentences.map((sentence) => `<li>${escapeMarkup(sentence)}</li>`).join('')}</ul>`,
      ];
}

export function section(heading: string, parts: readonly string[]): string[] {
  return parts.length === 0 ? [] : [`<h2>${heading}</h2>`, ...parts];
}

function explorer(data: PageData): string[] {
  const first = data.views[0]?.[0];
  if (!first) return [];
  const select = (id: string, label: string, options: readonly string[]) =>
    `<label>${label} <select id="${id}">${options.map((option) => `<option>${escapeMarkup(option)}</option>`).join('')}</select></label>`;
  return [
    `<p>${select('procedure', 'Procedure', data.procedures)}${select('group', 'Group', data.groups)}</p>`,
    '<p id="summary"></p>',
    `<div id="surface">${first.svg}</div><div id="tip" role="status" hidden></div>`,
    `<p class="note">Point at a cell for its values.${data.groups.length > 1 ? '' : ' flowcal report --by jobs,machines,scenario adds groups.'}</p>`,
    `<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`,
    `<script type="module">${asset('script.js')}</script>`,
  ];
}

import type { Analysis } from '../analysis/analyse.js';
import type { ReportFigure } from '../figures/all.js';
import type { Press } from '../figures/render/press.js';
import { answer } from '../findings/answer.js';
import { findings, headline } from '../findings/findings.js';
import type { reportTables } from '../tables/all.js';
import type { Table } from '../tables/table.js';
import type { Exhibits } from './exhibits.js';
import { explorerParts } from './explorer.js';
import { pageHtml } from './frame.js';
import { definitionPart, gallery, list, tablePart } from './parts.js';

/** The answer first, and then the evidence. */
export function reportPage(
  analysis: Analysis,
  tables: ReturnType<typeof reportTables>,
  { figures, files, notes }: Exhibits<ReportFigure>,
  press: Press,
): string {
  const { report, dataset } = analysis;
  const drawn = (...kinds: ReportFigure['kind'][]) =>
    gallery(
      figures.filter(({ kind }) => kinds.includes(kind)),
      files,
    );
  const tabled = (some: readonly Table[]) => some.map((table) => tablePart(table, files));
  return pageHtml(
    {
      name: report.name,
      heading: headline(report),
      answer: [...list('findings leads', answer(analysis)), ...list('warnings', [...report.notes, ...notes])],
      sections: [
        ['Explore', explorerParts(analysis, press.style)],
        [
          'Evidence',
          [...tabled(tables.answers), ...list('details', findings(analysis)), ...drawn('time', 'boxes')],
        ],
        ['Surfaces', drawn('surface', 'surfaces')],
        ['Means and interactions', drawn('means', 'interaction')],
        ['Groups', [...tabled(tables.groups), ...drawn('groups')]],
        ['Tests and details', [...drawn('ranks'), ...tabled(tables.details)]],
        ['Provenance', [...tabled(tables.provenance), definitionPart(dataset.definition)]],
      ],
    },
    press,
  );
}

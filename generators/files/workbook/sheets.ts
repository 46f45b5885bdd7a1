// An xlsx file is a zip archive of XML parts. Libraries that read one hand over values only, and so hide what
// a planner's file turns on: number formats, formulas with no value, merged cells and hidden rows.

import { posix } from 'node:path';
import { unzipSync, type Unzipped } from 'fflate';
import { checkLimit } from '../../../src/limits.js';
import { InputError, messageOf } from '../../../src/util/errors.js';
import { NotAnInstance } from '../cells/cell.js';
import { readFormats } from './formats.js';
import { readSheet, type Sheet } from './sheet.js';
import { damaged, isSet, unescaped, visitXml, type Attributes } from './xml.js';

export type { Sheet };

const MOST_UNPACKED_BYTES = 60e6;
const MOST_CELLS = 5e6;

/** The worksheets, in the order of their tabs. A sheet that is only a chart has no cells, and is left out. */
export function readSheets(bytes: Buffer): Promise<Sheet[]> {
  const parts = unpacked(bytes);
  if (!parts['xl/workbook.xml']) {
    throw new NotAnInstance('It is a zip archive, but not an xlsx workbook. Save it as xlsx or CSV.');
  }
  const links = elementsOf(parts['xl/_rels/workbook.xml.rels'], 'Relationship');
  const partOf = (link: Attributes | undefined) =>
    link?.Target === undefined ? undefined : parts[posix.resolve('/xl', link.Target).slice(1)];
  const partFor = (type: string) => partOf(links.find(({ Type }) => Type?.endsWith(`/${type}`)));
  const inBook = (name: string) => elementsOf(parts['xl/workbook.xml'], name);

  let cells = 0;
  const book = {
    strings: sharedStrings(partFor('sharedStrings') ?? parts['xl/sharedStrings.xml']),
    formats: readFormats(partFor('styles') ?? parts['xl/styles.xml']),
    countsFrom1904: inBook('workbookPr').some(({ date1904 }) => isSet(date1904)),
    awaitsCalculation: inBook('calcPr').some(({ fullCalcOnLoad }) => isSet(fullCalcOnLoad)),
    claimCells(count: number) {
      checkLimit('cells in the used ranges of the sheets', (cells += count), MOST_CELLS);
    },
  };
  const unread = new Map(links.map((link) => [link.Id, link]));
  const sheets = inBook('sheet').flatMap((tab) => {
    const id = Object.entries(tab).find(([key]) => key.endsWith(':id'))?.[1];
    const link = unread.get(id);
    if (link && !link.Type?.endsWith('/worksheet')) return [];
    const part = partOf(link);
    if (!part) throw damaged('a sheet is missing');
    unread.delete(id);
    return { ...readSheet(part, tab.name ?? '', book), isHidden: (tab.state ?? 'visible') !== 'visible' };
  });
  return Promise.resolve(sheets);
}

function unpacked(bytes: Buffer): Unzipped {
  let size = 0;
  try {
    return unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (!/\.(xml|rels)$/.test(name)) return false;
        checkLimit('bytes in the unpacked workbook', (size += originalSize), MOST_UNPACKED_BYTES);
        return true;
      },
    });
  } catch (error) {
    throw error instanceof InputError ? error : damaged(messageOf(error));
  }
}

function elementsOf(part: Uint8Array | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  visitXml(part, {
    open(name, attributes) {
      if (name === wanted) found.push(attributes);
    },
  });
  return found;
}

function sharedStrings(part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let runs = '';
  visitXml(part, {
    close(name, text, parent) {
      // Japanese editions store each text's pronunciation under rPh.
      if (name === 't' && parent !== 'rPh') runs += text;
      if (name !== 'si') return;
      strings.push(unescaped(runs));
      runs = '';
    },
  });
  return strings;
}

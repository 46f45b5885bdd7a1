import { strToU8, zipSync } from 'fflate';

const DAY = 86_400_000;
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/**
 * An xlsx file. A sheet is its rows, or `{ rows, merges, hiddenRows, isChart }`. A cell is text, a number, a
 * Date, `{ value, format }`, or `{ xml, type }` for what stands inside its element.
 */
export function workbook(sheets, { countsFrom1904 = false, extra = '' } = {}) {
  const formats = [];
  const cellXml = (cell, address) => {
    if (cell instanceof Date) {
      const value = cell / DAY + (countsFrom1904 ? 24_107 : 25_569);
      return cellXml({ value, format: cell % DAY === 0 ? 'dd.mm.yyyy' : 'dd.mm.yyyy hh:mm' }, address);
    }
    if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
    if (!cell) return '';
    if (typeof cell === 'string') {
      return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
    }
    if (cell.xml) return `<c r="${address}" t="${cell.type ?? 'n'}">${cell.xml}</c>`;
    return `<c r="${address}" s="${formats.push(cell.format)}"><v>${cell.value}</v></c>`;
  };
  const sheetXml = ({ rows = [], merges = [], hiddenRows = [] }) => {
    const rowXml = (cells, index) => {
      const content = cells.map((cell, column) =>
        cellXml(cell, String.fromCharCode(65 + column) + (index + 1)),
      );
      return `<row r="${index + 1}" hidden="${hiddenRows.includes(index + 1)}">${content.join('')}</row>`;
    };
    const data = typeof rows === 'string' ? rows : rows.map(rowXml).join('');
    return `<worksheet><sheetData>${data}</sheetData>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</worksheet>`;
  };
  const tabs = sheets.map((sheet) => (Array.isArray(sheet) ? { rows: sheet } : sheet));
  const each = (list, toXml) => list.map(toXml).join('');
  const parts = {
    ...Object.fromEntries(
      tabs.map((tab, index) => [`xl/sheets/${index}.xml`, tab.isChart ? '<chartsheet/>' : sheetXml(tab)]),
    ),
    'xl/workbook.xml': `<workbook xmlns:r="${RELATION}"><workbookPr date1904="${countsFrom1904}"/><sheets>${each(tabs, (_, index) => `<sheet name="S${index + 1}" r:id="r${index}"/>`)}</sheets>${extra}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(tabs, ({ isChart }, index) => `<Relationship Id="r${index}" Type="${RELATION}/${isChart ? 'chartsheet' : 'worksheet'}" Target="sheets/${index}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${each(formats, (code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${escaped(code)}"/>`)}</numFmts><cellXfs><xf numFmtId="0"/>${each(formats, (_, index) => `<xf numFmtId="${164 + index}"/>`)}</cellXfs></styleSheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
}

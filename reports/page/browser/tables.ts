import { find, make } from './dom.js';
import { compareCells } from './order.js';

/** A longer table gets a box to filter it by. */
const MOST_UNFILTERED = 20;

/** A heading sorts upwards, then downwards, and then gives back the first order. */
export function makeSortable(table: HTMLTableElement): void {
  const body = find('tbody', table);
  const rows = [...body.querySelectorAll('tr')];
  if (rows.length < 2) return;
  const headings = [...table.querySelectorAll('th')];
  headings.forEach((heading, column) => {
    const button = make('button', ...heading.childNodes);
    heading.append(button);
    button.addEventListener('click', () => {
      const order =
        heading.ariaSort === null ? 'ascending' : heading.ariaSort === 'ascending' ? 'descending' : null;
      for (const each of headings) each.ariaSort = each === heading ? order : null;
      const textOf = (row: HTMLTableRowElement) => row.cells[column]?.textContent ?? '';
      const direction = order === 'ascending' ? 1 : -1;
      const sorted = order ? rows.toSorted((a, b) => compareCells(textOf(a), textOf(b), direction)) : rows;
      for (const row of sorted) body.append(row);
    });
  });
  if (rows.length > MOST_UNFILTERED) table.parentElement?.before(filterFor(rows));
}

function filterFor(rows: readonly HTMLTableRowElement[]): HTMLElement {
  const input = make('input');
  input.type = 'search';
  input.addEventListener('input', () => {
    const words = input.value.toLowerCase().split(' ');
    for (const row of rows) {
      const text = Array.from(row.cells, (cell) => cell.textContent.toLowerCase()).join(' ');
      row.hidden = !words.every((word) => text.includes(word));
    }
  });
  const label = make('label', 'Show rows with ', input);
  label.className = 'filter';
  return label;
}

// Lets the reader choose a procedure, a group, the axes and the other values, and pick a cell.

import { item } from '../../../src/util/lists.js';
import { counted } from '../../../src/util/words.js';
import { measureDefinition } from '../../text/measures.js';
import { choiceText, parameterLabel, procedureLabel } from '../../text/wording.js';
import { unpackGrid, unpackSurface, type ExplorerData } from '../explorer-data.js';
import { drawChart, type Chart } from './chart.js';
import { find, make } from './dom.js';
import { commandFor, factsOf } from './facts.js';
import { atOptimum, cellOf, choosable, holding, picking, sliceFor, withAxis, type View } from './view.js';

const data = JSON.parse(find('#data').textContent) as ExplorerData;
const grids = data.procedures.map(unpackGrid);
const [figure, paper] = [find('#explorer figure'), find('#explorer .paper')];

const chosen = { procedure: data.first, scope: 0 };
const packed = () => item(item(data.procedures, chosen.procedure).surfaces, chosen.scope);

function opening(axes = item(data.procedures, chosen.procedure).axes): View {
  return atOptimum(unpackSurface(packed(), item(grids, chosen.procedure)), axes);
}

let view = opening();
let chart = show(view);

function show(next: View): Chart {
  view = next;
  const slice = sliceFor(view);
  const { label, instances } = item(data.scopes, chosen.scope);
  const scope = `${chosen.scope > 0 ? `${label}, ` : ''}${counted(instances, 'instance')}`;
  // With the optimum's slice in the scale, a slice that is poor all over does not look good.
  const scaledTo = [slice, sliceFor(atOptimum(view.surface, view.axes))];
  const drawn = drawChart(paper, slice, scope, data.style, scaledTo);
  find('[data-text]', figure).textContent =
    `${drawn.caption} ${measureDefinition(view.surface.measure)}`.trim();
  showControls();
  showPicked(drawn);
  return drawn;
}

function select(
  label: string,
  options: readonly string[],
  current: number,
  choose: (place: number) => View,
): HTMLElement[] {
  if (options.length < 2) return [];
  const list = make('select', ...options.map((option) => make('option', option)));
  list.selectedIndex = current;
  list.name = label;
  list.addEventListener('change', () => (chart = show(choose(list.selectedIndex))));
  return [make('label', make('span', label), list)];
}

function showControls(): void {
  const { x, y } = sliceFor(view);
  const parameters = choosable(view);
  const names = parameters.map(({ name }) => name);
  const upward = [...names.filter((name) => y ?? name !== x.name), ''];
  const controls = find('#controls');
  const focused = controls.querySelector<HTMLSelectElement>(':focus')?.name;
  controls.replaceChildren(
    ...select(
      'Procedure',
      data.procedures.map(({ name }) => procedureLabel(name)),
      chosen.procedure,
      (place) => {
        chosen.procedure = place;
        return opening();
      },
    ),
    ...select(
      'Group',
      data.scopes.map(({ label }) => label),
      chosen.scope,
      (place) => {
        chosen.scope = place;
        return opening(view.axes);
      },
    ),
    ...select('Across', names.map(parameterLabel), names.indexOf(x.name), (place) =>
      withAxis(view, 0, item(names, place)),
    ),
    ...select(
      'Up',
      upward.map((name) => (name ? parameterLabel(name) : 'the mean')),
      upward.indexOf(y?.name ?? ''),
      (place) => withAxis(view, 1, item(upward, place)),
    ),
    ...parameters
      .filter(({ name }) => name !== x.name && name !== y?.name)
      .flatMap(({ name, values }) =>
        select(
          `Hold ${parameterLabel(name)} at`,
          values.map(String),
          values.findIndex((value) => value === view.picked[name]),
          (place) => holding(view, name, item(values, place)),
        ),
      ),
  );
  [...controls.querySelectorAll('select')].find(({ name }) => name === focused)?.focus();
}

function showPicked(drawn: Chart): void {
  drawn.mark(...cellOf(view, sliceFor(view)));
  const { name } = view.surface.procedure;
  find('#picked h3').textContent = choiceText(name, view.picked);
  find('#picked dl').replaceChildren(
    ...factsOf(view, packed()).flatMap(([term, text]) => [make('dt', term), make('dd', text)]),
  );
  const line = data.isRunnable ? commandFor(name, view.picked) : undefined;
  find('#rerun').hidden = line === undefined;
  find('#rerun code').textContent = line ?? '';
}

function pick(column: number, row: number): void {
  view = picking(view, sliceFor(view), column, row);
  showPicked(chart);
}

const STEPS: Partial<Record<string, readonly [across: number, up: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

paper.tabIndex = 0;
paper.role = 'application';
paper.ariaLabel = 'The settings. Arrow keys pick one, and Home picks the optimum.';
paper.addEventListener('click', (event) => pick(...chart.cellAt(event)));
paper.addEventListener('keydown', (event) => {
  const step = STEPS[event.key];
  if (event.altKey || event.metaKey || (!step && event.key !== 'Home')) return;
  event.preventDefault();
  const [column, row] = cellOf(view, sliceFor(view));
  if (step) pick(column + step[0], row + step[1]);
  else chart = show(atOptimum(view.surface, view.axes));
});

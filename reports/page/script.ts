// Runs in the browser. It is pasted into the page, so it may import types only.

import type { PageData, View } from './views.js';

const element = (id: string) => document.getElementById(id) as HTMLElement;
const data = JSON.parse(element('data').textContent) as PageData;
const [procedure, group] = [element('procedure') as HTMLSelectElement, element('group') as HTMLSelectElement];
const [surface, tip] = [element('surface'), element('tip')];

const currentView = () => data.views[procedure.selectedIndex]?.[group.selectedIndex];

function show(): void {
  const view = currentView();
  surface.innerHTML = view?.svg ?? '';
  element('summary').textContent = view?.summary ?? '';
  tip.hidden = true;
}

function describe(view: View, { x, y }: DOMPoint): string | undefined {
  const column = view.xEdges.findIndex((edge) => edge > x) - 1;
  const row = view.yEdges.findIndex((edge) => edge < y) - 1;
  const cell = view.cells[row]?.[column];
  if (cell === undefined) return undefined;
  const setting = [view.xLabels[column], view.yLabels[row]].filter(Boolean).join(', ');
  if (cell === null) return `${setting}\nno result: a run failed, is missing or was not planned`;
  const [mean, interval, rank, mayBeBest] = cell;
  const verdict = mayBeBest === null ? '' : mayBeBest ? ', may be the best' : ', worse than the best';
  return `${setting}\n${data.meanLabel} ${mean} ${interval}\nrank ${rank} of ${view.settingCount}${verdict}`;
}

function point({ clientX, clientY }: PointerEvent): void {
  const view = currentView();
  const toFigure = surface.querySelector('svg')?.getScreenCTM()?.inverse();
  const text = view && toFigure && describe(view, new DOMPoint(clientX, clientY).matrixTransform(toFigure));
  tip.hidden = !text;
  tip.textContent = text ?? '';
  tip.style.left = `${Math.min(clientX + 14, innerWidth - tip.offsetWidth - 4)}px`;
  tip.style.top = `${clientY + 14}px`;
}

for (const select of [procedure, group]) select.addEventListener('change', show);
surface.addEventListener('pointermove', point);
surface.addEventListener('pointerdown', point);
surface.addEventListener('pointerleave', ({ pointerType }) => (tip.hidden = pointerType === 'mouse'));
show();

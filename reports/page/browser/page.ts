// What every page's script does.

import { copyText, saveFigure } from './downloads.js';
import { makeSortable } from './tables.js';

document.documentElement.classList.add('runs-scripts');
document.querySelectorAll('table').forEach(makeSortable);
document.addEventListener('click', ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  const { save, copy } = target.dataset;
  const figure = target.closest('figure');
  if (save !== undefined && figure) void saveFigure(figure, save);
  if (copy !== undefined) void copyText(target);
});

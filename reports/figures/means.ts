import { item } from '../../src/util/lists.js';
import type { MainEffect } from '../analysis/parameters/effects.js';
import { parameterLabel, procedureLabel, reconstructionNotes } from '../text/wording.js';
import { LEGEND } from './marks.js';
import { domainOf, PROFILE_LEGEND } from './profile.js';
import { Sheet, type Figure } from './sheet.js';
import type { FigureStyle } from './style.js';
import { drawProfiles } from './surfaces.js';

/** One parameter's main effect, with a panel per procedure. They share the scale of `scaledTo`. */
export function meansFigure(effects: readonly MainEffect[], style: FigureStyle, scaledTo = effects): Figure {
  const { parameter } = item(effects, 0);
  const sheet = new Sheet(style, `Mean RDI by ${parameterLabel(parameter.name)}, over all other settings`);
  const panels = effects.map(({ procedure, levels }) => ({ heading: procedureLabel(procedure), levels }));
  drawProfiles(sheet, parameter, panels, domainOf(scaledTo.flatMap(({ levels }) => levels)));
  const levels = effects.flatMap((effect) => effect.levels);
  sheet.legend([
    ...(levels.some(({ interval }) => interval) ? [PROFILE_LEGEND.interval] : []),
    ...(levels.some(({ meanRdi }) => meanRdi === null) ? [LEGEND.hole] : []),
  ]);
  return sheet.finish(reconstructionNotes(effects.map(({ procedure }) => procedure)));
}

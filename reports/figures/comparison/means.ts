import { item } from '../../../src/util/lists.js';
import type { MainEffect } from '../../analysis/parameters/effects.js';
import type { Level } from '../../analysis/result.js';
import { meanLabel, measureName, type Measure } from '../../text/measures.js';
import { parameterLabel, procedureLabel, procedureNotes } from '../../text/wording.js';
import type { Point } from '../geometry.js';
import { LEGEND } from '../marks.js';
import { Sheet, type Figure, type LegendEntry } from '../sheet.js';
import type { FigureStyle } from '../style.js';
import { domainOf, dots, PROFILE_LEGEND, whiskers } from '../surface/profile.js';
import { drawProfiles } from '../surface/surfaces.js';
import { drawRows, leadingNote, MOST_ROWS } from './rows.js';

function legendFor(levels: readonly Level[]): LegendEntry[] {
  const tukey = {
    ...PROFILE_LEGEND.interval,
    label: "Tukey's 95% interval: means differ where two do not overlap",
  };
  return [
    ...(levels.some(({ interval }) => interval) ? [tukey] : []),
    ...(levels.some(({ mean }) => mean === null) ? [LEGEND.hole] : []),
  ];
}

const TUKEY_GUIDE =
  "Bars, where drawn, are Tukey's 95% intervals: two means differ where theirs do not overlap.";

/** One parameter's main effect, with a panel per procedure. They share the scale of `scaledTo`. */
export function meansFigure(
  effects: readonly MainEffect[],
  measure: Measure,
  style: FigureStyle,
  scaledTo = effects,
): Figure {
  const { parameter } = item(effects, 0);
  const sheet = new Sheet(
    style,
    `Mean ${measureName(measure)} by ${parameterLabel(parameter.name)}, over the other parameters`,
  );
  const panels = effects.map(({ procedure, levels }) => ({
    heading: procedureLabel(procedure.name),
    levels,
  }));
  drawProfiles(sheet, parameter, panels, domainOf(scaledTo.flatMap(({ levels }) => levels)), measure);
  sheet.legend(legendFor(effects.flatMap((effect) => effect.levels)));
  return sheet.finish(
    procedureNotes(effects.map(({ procedure }) => procedure)),
    `Each point is a mean over the instances and over the values of the other parameters. ${TUKEY_GUIDE}`,
  );
}

export function procedureMeansFigure(
  all: readonly Level[],
  measure: Measure,
  style: FigureStyle,
  notes: readonly string[],
): Figure {
  const levels = all.toSorted((a, b) => (a.mean ?? 0) - (b.mean ?? 0)).slice(0, MOST_ROWS);
  const sheet = new Sheet(style, `Mean ${measureName(measure)} of the procedures`);
  const spans = levels.flatMap(({ interval }, row) =>
    interval ? [interval.map((end): Point => [end, row])] : [],
  );
  const marks = [
    whiskers(spans),
    dots(
      levels.map(({ mean }, row) => [mean ?? 0, row]),
      false,
      2.4,
    ),
  ];
  drawRows(
    sheet,
    levels.map(({ value }) => String(value)),
    [{ label: meanLabel(measure), domain: domainOf(levels), marks }],
  );
  sheet.legend(legendFor(levels));
  return sheet.finish(
    [...leadingNote(all.length), ...notes],
    `Each procedure is at its best setting. ${TUKEY_GUIDE}`,
  );
}

import { distinct, item } from '../../../src/util/lists.js';
import type { GridParameter } from '../../analysis/grid.js';
import type { Slice } from '../../analysis/slice.js';
import { meanLabel, measureName, type Measure } from '../../text/measures.js';
import { procedureLabel, procedureNotes, settingText } from '../../text/wording.js';
import { axisOf, PLAIN_AXIS, scaleOf, tickText, widestLabel } from '../axis.js';
import { LEGEND } from '../marks.js';
import { drawPanels, lineGrid, type Frame } from '../panels.js';
import { Sheet, type Figure } from '../sheet.js';
import type { FigureStyle } from '../style.js';
import { bandsFor } from './bands.js';
import { COLOUR_BAR_WIDTH, drawColourBar, heatMapMarks, meansOf } from './heat-map.js';
import { domainOf, levelsOf, PROFILE_LEGEND, profileMarks, type ProfileLevel } from './profile.js';

export interface SurfacePanel {
  readonly heading: string;
  readonly slice: Slice;
}

/**
 * Slices with the same axes, as heat maps or, along one parameter, as lines. They share the scale of
 * `scaledTo`. The first panel's frame comes back too, for pointing at its cells.
 */
export function surfaceFigure(
  title: string,
  panels: readonly SurfacePanel[],
  style: FigureStyle,
  scaledTo = panels,
): Figure & { readonly frame: Frame } {
  const sheet = new Sheet(style, title);
  const slices = panels.map(({ slice }) => slice);
  const {
    x,
    y,
    surface: { measure },
  } = item(slices, 0);
  const frames = y
    ? drawHeatMaps(sheet, panels, y, scaledTo)
    : drawProfiles(
        sheet,
        x,
        panels.map(({ heading, slice }) => ({ heading, levels: levelsOf(slice) })),
        domainOf(scaledTo.flatMap(({ slice }) => levelsOf(slice))),
        measure,
      );

  const shows = (test: (cell: number | undefined, slice: Slice) => boolean) =>
    slices.some((slice) => slice.grid.flat().some((cell) => test(cell, slice)));
  const hasSet = slices.some(({ surface }) => surface.inBestSet);
  const showsOptimum = shows((cell, { surface }) => cell === surface.best);
  const showsPaper = shows((cell, { surface }) => cell !== undefined && cell === surface.paper?.index);
  sheet.legend([
    ...(showsOptimum ? [LEGEND.optimum] : []),
    ...(showsPaper ? [LEGEND.paper] : []),
    ...(hasSet ? (y ? [LEGEND.bestSet] : Object.values(PROFILE_LEGEND)) : []),
    ...(shows((cell) => cell === undefined) ? [LEGEND.hole] : []),
  ]);
  const notes = [
    ...heldNotes(panels, showsOptimum),
    ...procedureNotes(slices.map(({ surface }) => surface.procedure)),
  ];
  const set = 'that may be the best, by multiple comparisons with the best at 95% confidence.';
  const guide = [
    `Each ${y ? 'cell' : 'point'} is the ${meanLabel(measure)} of one setting, and ${y ? 'lighter' : 'lower'} is better.`,
    showsOptimum && 'A star marks the least mean.',
    showsPaper && "A diamond marks Companys and Ribas's setting.",
    hasSet && (y ? `The red line encloses the settings ${set}` : `Filled points are the settings ${set}`),
  ];
  return { ...sheet.finish(notes, guide.filter(Boolean).join(' ')), frame: item(frames, 0) };
}

/** One procedure's slice, on the instances that `scope` describes. */
export function singleSurface(slice: Slice, scope: string, style: FigureStyle, scaledTo = [slice]) {
  const panelOf = (each: Slice) => ({ heading: '', slice: each });
  const title = `${surfaceTitle(slice)} of ${procedureLabel(slice.surface.procedure.name)}, ${scope}`;
  return surfaceFigure(title, [panelOf(slice)], style, scaledTo.map(panelOf));
}

export function surfaceTitle({ surface }: Slice): string {
  return `${measureName(surface.measure).replace('cost', 'Cost')} surface`;
}

function heldNotes(panels: readonly SurfacePanel[], showsOptimum: boolean): string[] {
  const texts = distinct(panels.map(({ slice }) => settingText(slice.held)));
  if (texts.length > 1) {
    return [
      `Held at each optimum: ${panels.map(({ heading, slice }) => `${settingText(slice.held)} (${heading})`).join('; ')}.`,
    ];
  }
  return texts[0] ? [`Held ${showsOptimum ? 'at the optimum' : 'fixed'}: ${texts[0]}.`] : [];
}

function drawHeatMaps(
  sheet: Sheet,
  panels: readonly SurfacePanel[],
  yParameter: GridParameter,
  scaledTo: readonly SurfacePanel[],
): Frame[] {
  const [x, y] = [axisOf(item(panels, 0).slice.x), axisOf(yParameter)];
  const { measure } = item(panels, 0).slice.surface;
  const bands = bandsFor(
    scaledTo.flatMap(({ slice }) => meansOf(slice).flat()).filter((mean) => mean !== undefined),
    measure,
  );
  const grid = {
    count: panels.length,
    left: widestLabel(y) + 19,
    right: COLOUR_BAR_WIDTH,
    aspect: 1,
    xLabel: x.label,
    yLabel: y.label,
  };
  const frames = drawPanels(sheet, grid, (index, { width, height }) => {
    const { heading, slice } = item(panels, index);
    const marks = heatMapMarks({ slice, x, y, bands, width, height, isSmall: panels.length > 1 });
    return { heading, x: scaleOf(x, width, 'x'), y: scaleOf(y, height, 'y'), marks };
  });
  const [first, last] = [item(frames, 0), item(frames, frames.length - 1)];
  drawColourBar(
    sheet,
    bands,
    meanLabel(measure),
    first.top,
    Math.min(240, last.top + last.height - first.top),
  );
  return frames;
}

export function drawProfiles(
  sheet: Sheet,
  parameter: GridParameter,
  panels: readonly { heading: string; levels: readonly ProfileLevel[] }[],
  domain: [number, number],
  measure: Measure,
): Frame[] {
  const x = axisOf(parameter);
  const grid = lineGrid(panels.length, x.label, meanLabel(measure));
  return drawPanels(sheet, grid, (index, { width }) => {
    const { heading, levels } = item(panels, index);
    return {
      heading,
      x: scaleOf(x, width, 'x'),
      y: { domain, ticks: 4, tickFormat: tickText, ...PLAIN_AXIS },
      marks: profileMarks(levels, x, domain, width),
    };
  });
}

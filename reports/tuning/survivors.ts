// A scale for each parameter, which shows where the good settings agree and where they do not care.

import * as Plot from '@observablehq/plot';
import type { ParameterValue, Setting } from '../../src/setting.js';
import { greatest, groupBy, item, least } from '../../src/util/lists.js';
import { valueIn } from '../analysis/grid.js';
import { PLAIN_AXIS, tickText } from '../figures/axis.js';
import type { Point } from '../figures/geometry.js';
import { optimumMark } from '../figures/marks.js';
import { Sheet, shortened, textWidth, type Figure } from '../figures/sheet.js';
import { COLOURS, type FigureStyle } from '../figures/style.js';
import { parameterLabel } from '../text/wording.js';
import type { TuningAnalysis } from './read.js';

/** A parameter as the stored experiment has it. Where text could be misread, it is in a mapping. */
type Listed = readonly (ParameterValue | { readonly text: string })[];
type StoredParameter =
  | Listed
  | { readonly values: Listed }
  | {
      readonly from: number | string;
      readonly to: number | string;
      readonly digits: number;
      readonly log?: boolean;
    };

interface Scale {
  /** From 0 to 1. */
  readonly place: (value: ParameterValue) => number;
  readonly ticks: readonly ParameterValue[];
}

const [MOST_PARAMETERS, MOST_SETTINGS, MOST_TICKS, ROW] = [16, 50, 5, 27];

/** Of the last leader and the rivals that are closest to it. Undefined until the race is over. */
export function survivorsFigure(
  { report, definition }: TuningAnalysis,
  style: FigureStyle,
): Figure | undefined {
  const settings = report.optima[0].bestSet?.slice(0, MOST_SETTINGS) ?? [];
  const stored = (JSON.parse(definition) as { procedures: [{ parameters: Record<string, StoredParameter> }] })
    .procedures[0].parameters;
  const names = report.tuning.importance
    .map(({ parameter }) => parameter)
    .filter((name) => valuesOf(settings, name).length > 0);
  if (names.length === 0) return undefined;

  const sheet = new Sheet(style, 'The settings that may be the best');
  const shown = names.slice(0, MOST_PARAMETERS);
  const labels = shown.map((name) => shortened(parameterLabel(name), sheet.width / 3));
  const left = greatest(labels.map(textWidth)) + 4;
  shown.forEach((name, row) => {
    const values = valuesOf(settings, name);
    const { place, ticks } = scaleOf(stored[name] ?? values, values);
    const texts = new Map(
      ticks.map((tick) => [place(tick), typeof tick === 'number' ? tickText(tick) : String(tick)]),
    );
    const room = (sheet.width - left - 30) / ticks.length / 0.8;
    const stacks = [...groupBy(values, place)].map(([x, same]) => ({
      x,
      share: same.length / settings.length,
    }));
    sheet.text(item(labels, row), left - 2, sheet.top + 12, 'text-anchor="end"');
    sheet.plot(left, sheet.top, {
      width: sheet.width - left,
      height: ROW,
      margin: 0,
      marginLeft: 14,
      marginRight: 16,
      marginBottom: 10,
      x: { domain: [0, 1], axis: null },
      y: { domain: [-1, 1], axis: null },
      r: { type: 'identity' },
      marks: [
        Plot.ruleY([0], { strokeOpacity: 0.35 }),
        Plot.axisX([...texts.keys()], {
          ...PLAIN_AXIS,
          y: 0,
          tickPadding: 4,
          fontSize: 8,
          tickFormat: (x: number) => shortened(texts.get(x) ?? '', room),
        }),
        Plot.dot(stacks, {
          x: 'x',
          y: () => 0,
          r: ({ share }: { share: number }) => 1.5 + 5 * Math.sqrt(share),
          fill: COLOURS.blue,
          fillOpacity: 0.35,
        }),
        optimumMark(
          valuesOf(settings.slice(0, 1), name).map((value): Point => [place(value), 0]),
          3.4,
        ),
      ],
    });
    sheet.top += ROW;
  });
  const dot = Plot.dot([[0, 0]], { r: 3, fill: COLOURS.blue, fillOpacity: 0.35 });
  sheet.legend([
    { label: 'winner', marks: [optimumMark([[0, 0]])] },
    { label: `the leading ${settings.length}; larger where several agree`, marks: [dot] },
  ]);
  return sheet.finish(
    names.length > shown.length
      ? [`The ${shown.length} parameters that matter most, of ${names.length}.`]
      : [],
    "Each line spans one parameter's values, the most important first. Dots are the winner and the settings that the runs cannot tell from it.",
  );
}

const valuesOf = (settings: readonly Setting[], name: string) =>
  settings.flatMap((setting) => valueIn(setting, name) ?? []);

/** An end that depends on other parameters is taken from the values `seen`. */
function scaleOf(parameter: StoredParameter, seen: readonly ParameterValue[]): Scale {
  if ('from' in parameter) {
    const ends = [parameter.from, parameter.to, ...seen].filter((end) => typeof end === 'number');
    const spread = (value: unknown) => (parameter.log ? Math.log(Number(value)) : Number(value));
    const [low, high] = [least(ends), greatest(ends)];
    const centre = parameter.log ? Math.sqrt(low * high) : (low + high) / 2;
    const middle = Number(Number(centre.toFixed(parameter.digits)).toPrecision(2));
    return {
      place: (value) => (low === high ? 0.5 : (spread(value) - spread(low)) / (spread(high) - spread(low))),
      ticks: low < middle && middle < high ? [low, middle, high] : [low, high],
    };
  }
  const listed = Array.isArray(parameter) ? (parameter as Listed) : (parameter as { values: Listed }).values;
  const values = listed.map((value) => (typeof value === 'object' ? value.text : value));
  const stride = Math.ceil((values.length - 1) / (MOST_TICKS - 1)) || 1;
  return {
    place: (value) => (values.indexOf(value) + 0.5) / values.length,
    ticks: values.filter((_, at) => at % stride === 0),
  };
}

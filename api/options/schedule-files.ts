import { existsSync, realpathSync } from 'node:fs';
import { extname } from 'node:path';
import type { Field, Fields } from '../../experiments/definition/field.js';
import {
  FIGURE_FORMATS,
  POINTS_PER_UNIT,
  type FigureFormat,
  type StyleRequest,
} from '../../reports/figures/style.js';
import { resolveFigureStyle, STYLE_KEYS } from './figure-style.js';

/** The files to write a schedule to. */
export interface ScheduleFiles {
  readonly timetable?: { readonly path: string; readonly format: 'csv' | 'xlsx' };
  readonly gantt?: { readonly path: string; readonly format: FigureFormat; readonly style: StyleRequest };
}

export const SCHEDULE_FILE_KEYS = ['timetable', 'gantt', ...STYLE_KEYS] as const;

/** A page's width, since a schedule is long. */
const GANTT_WIDTH = 180 * POINTS_PER_UNIT.mm;

export function resolveScheduleFiles(
  fields: Fields<(typeof SCHEDULE_FILE_KEYS)[number]>,
  instancePath: string,
): ScheduleFiles {
  const { timetable, gantt } = fields;
  const style = resolveFigureStyle(fields, GANTT_WIDTH);
  return {
    timetable: timetable && { path: outputPath(timetable, instancePath), format: tableFormat(timetable) },
    gantt: gantt && { path: outputPath(gantt, instancePath), format: figureFormat(gantt), style },
  };
}

function tableFormat(field: Field): 'csv' | 'xlsx' {
  const extension = extname(field.text()).toLowerCase();
  if (/^\.(xls[mb]?|ods)$/.test(extension)) field.fail('Name a file that ends in .xlsx or .csv.');
  return extension === '.xlsx' ? 'xlsx' : 'csv';
}

function figureFormat(field: Field): FigureFormat {
  const extension = extname(field.text()).toLowerCase();
  return (
    FIGURE_FORMATS.find((format) => `.${format}` === extension) ??
    field.fail('Name a file that ends in .svg, .png or .pdf.')
  );
}

function outputPath(field: Field, instancePath: string): string {
  const path = field.text();
  const isInput =
    existsSync(path) && existsSync(instancePath) && realpathSync(path) === realpathSync(instancePath);
  return isInput ? field.fail('This would overwrite the instance file.') : path;
}

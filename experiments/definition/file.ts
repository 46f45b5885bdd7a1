import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { isMap, isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml';
import { builtFile } from '../../src/util/built-files.js';
import { InputError, messageOf } from '../../src/util/errors.js';
import { quoted, suggestion, type Note } from '../../src/util/words.js';
import { Field, pathText, Typed, type FieldPath } from './field.js';
import { isScenario, readScenario, type Replaced } from './irace/scenario.js';
import { LARGEST_FILE, TextFile } from './text-file.js';

export const PRESETS = ['calibration', 'comparison', 'rules', 'tie-breaks', 'lookahead', 'search'] as const;

export function presetText(preset: (typeof PRESETS)[number]): string {
  return readFileSync(builtFile(`experiments/presets/${preset}.yaml`), 'utf8');
}

/** A preset's name, the path of a YAML or JSON file or of an irace scenario, or an object with such a file's keys. */
export type ExperimentSource = string | object;

/** The experiment's keys, and the name that it has unless it gives one. */
export function openExperiment(
  source: ExperimentSource,
  note: Note = () => undefined,
  replaced: Replaced = {},
): { root: Field; defaultName: string } {
  if (typeof source !== 'string') {
    return { root: Field.argument('experiment', source), defaultName: 'experiment' };
  }

  const preset = PRESETS.find((name) => name === source);
  if (preset) {
    return { root: parse(presetText(preset), `preset ${preset}`, process.cwd()), defaultName: preset };
  }

  if (!existsSync(source)) {
    const hint = /[./\\]/.test(source) ? '' : ` ${suggestion(source, PRESETS)}`;
    throw new InputError(`There is no preset or experiment file called ${quoted(source)}.${hint}`);
  }
  const stats = statSync(source);
  if (!stats.isFile() || stats.size > LARGEST_FILE || /\.(csv|tsv|xlsx)$/i.test(source)) {
    throw new InputError(`${source} is not an experiment file. For instances, write --instances ${source}.`);
  }
  const file = new TextFile(resolve(source));
  if (/^[\w.]+\s+"[^"]*"\s+[coir]\b.*\(/m.test(file.text) && !/\.(ya?ml|json)$/i.test(source)) {
    throw new InputError(`${source} is a parameter file of irace. Give the scenario that names it.`);
  }
  return {
    root: isScenario(file)
      ? readScenario(file, note, replaced)
      : parse(file.text, source, dirname(file.path)),
    defaultName: basename(source, extname(source)),
  };
}

function parse(text: string, label: string, folder: string): Field {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const at = (offset: number) => {
    const { line, col } = lineCounter.linePos(offset);
    return `${label}:${line}:${col}`;
  };
  const [error] = document.errors;
  if (error) throw new InputError(`${at(error.pos[0])}: This is not valid YAML or JSON: ${error.message}.`);

  const place = (path: FieldPath) => {
    const parent: unknown = document.getIn(path.slice(0, -1), true);
    const key = isMap(parent)
      ? parent.items.find((pair) => isScalar(pair.key) && String(pair.key.value) === path.at(-1))?.key
      : undefined;
    const node: unknown = key ?? document.getIn(path, true);
    const where = isNode(node) && node.range ? at(node.range[0]) : label;
    return path.length === 0 ? label : `${where} (${pathText(path).slice(1)})`;
  };
  visit(document, {
    Scalar(role, node) {
      const isRead = typeof node.value === 'number' || typeof node.value === 'boolean';
      if (role !== 'key' && isRead && node.source) node.value = new Typed(node.value, node.source);
    },
  });
  try {
    return new Field(document.toJS(), { place, folder, isCommandLine: false });
  } catch (error) {
    throw new InputError(`${label}: This is not valid YAML or JSON: ${messageOf(error)}.`);
  }
}

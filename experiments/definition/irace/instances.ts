import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { ascending } from '../../../src/util/lists.js';
import { shown } from '../../../src/util/paths.js';
import { counted, type Note } from '../../../src/util/words.js';
import { asText, type Scalar } from '../expressions/coercion.js';
import type { Field } from '../field.js';
import { statOf, TextFile } from '../text-file.js';
import { listLines, wordsOfLine } from './instance-list.js';
import type { Options } from './options.js';
import { defaultPath, given, pathOf } from './paths.js';

/** The words of each instance, as irace passes them. */
type List = string[][];

export function trainingList(scenario: Field, options: Options, workingFolder: string, note: Note): List {
  const { instances, trainInstancesDir, trainInstancesFile } = options;
  const file = given(trainInstancesFile);
  const usual = defaultPath(scenario, 'Instances');
  // irace 3.5 looks in ./Instances unless told otherwise, and irace 4 does not.
  const isUsual = file
    ? linesOf(file).some((line) => existsSync(join(pathOf(usual), wordsOfLine(line, pathOf(usual))[0])))
    : existsSync(pathOf(usual));
  const folder = trainInstancesDir ?? (isUsual ? usual : undefined);
  return (
    listFrom({ inline: instances, folder, file }, workingFolder, note) ??
    scenario.fail('This scenario has no instances. Set trainInstancesDir or trainInstancesFile.')
  );
}

export function testList(options: Options, workingFolder: string, note: Note): List | undefined {
  const { testInstances: inline, testInstancesDir: folder, testInstancesFile: file } = options;
  return listFrom({ inline, folder, file }, workingFolder, note);
}

function listFrom(
  options: Partial<Record<'inline' | 'folder' | 'file', Field>>,
  workingFolder: string,
  note: Note,
): List | undefined {
  const [inline, folder, file] = [options.inline, options.folder, options.file].map(given);
  if (inline) {
    return inline
      .items()
      .map((entry) => wordsOfLine(entry.with(asText((entry.value as Scalar) ?? 'NA')), workingFolder));
  }
  if (!file) return folder && filesIn(folder).map((path) => [path]);
  if (!folder) return linesOf(file).map((line) => wordsOfLine(line, workingFolder));

  const base = pathOf(folder);
  const list = linesOf(file).map((line) => {
    const [first, ...rest] = wordsOfLine(line, base);
    return { line, words: [`${base}/${first}`, ...rest] };
  });
  const missing = list.filter(({ words: [path = ''] }) => !existsSync(path));
  if (missing[0]) {
    const {
      line,
      words: [path = ''],
    } = missing[0];
    note(
      `${line.place}: there is no file ${shown(path)}. As in irace, ${counted(missing.length, 'such instance is', 'such instances are')} passed to the runner all the same.`,
    );
  }
  return list.map(({ words }) => words);
}

const linesOf = (file: Field) => listLines(TextFile.namedBy(file.with(pathOf(file))));

/** Every file at any depth that is not hidden, whatever its name. */
function filesIn(option: Field): string[] {
  const visited = new Set<string>();
  const under = (path: string): string[] => {
    const stats = statOf(path);
    if (!stats?.isDirectory()) return stats ? [path] : [];
    if (visited.has(realpathSync(path))) return [];
    visited.add(realpathSync(path));
    return readdirSync(path).flatMap((name) => (name.startsWith('.') ? [] : under(join(path, name))));
  };
  const folder = pathOf(option);
  if (!statOf(folder)?.isDirectory()) option.fail(`There is no folder ${shown(folder)}.`);
  const files = under(folder).sort(ascending);
  return files.length > 0 ? files : option.fail(`There is no file in ${shown(folder)}.`);
}

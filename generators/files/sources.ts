import { readFileSync } from 'node:fs';
import type { InstanceSource } from '../../src/instance-source.js';
import { jobCount, machineCount, type Scenario } from '../../src/instance.js';
import { breather } from '../../src/util/breather.js';
import type { Control } from '../../src/util/control.js';
import { InputError } from '../../src/util/errors.js';
import { hashOfBytes } from '../../src/util/hashes.js';
import { cached, groupBy } from '../../src/util/lists.js';
import { counted, listed, quoted, type Note } from '../../src/util/words.js';
import { estimateScenario, scenarioName } from '../due-dates.js';
import { withDueDates } from '../suites.js';
import { NotAnInstance } from './cells/cell.js';
import { findFiles, namesFor, shown, type FoundFile } from './find.js';
import type { ReadOptions } from './options.js';
import { readInstanceFile } from './read.js';
import type { FileInstance } from './shop.js';

export interface FileContext extends Control {
  readonly options: ReadOptions;
  /** For instances without due dates. */
  readonly scenarios: readonly Scenario[];
  readonly seed: number;
  /** Commands get the files as they are, so these need not be flow shops. */
  readonly forCommandsOnly: boolean;
}

export async function fileSources(
  patterns: readonly string[],
  context: FileContext,
): Promise<InstanceSource[]> {
  const filesByNote = new Map<string, string[]>();
  const noteOn = (path: string) => (message: string) =>
    void cached(filesByNote, message, () => []).push(shown(path));
  const passOver = (path: string) => {
    noteOn(path)('Passed over, as no instance file.');
  };

  const files = findFiles(patterns, passOver);
  const names = namesFor(files.map(({ path }) => path));
  const sources = [];
  const breathe = breather(context.signal);
  for (const file of files) {
    await breathe();
    const name = names.get(file.path) ?? '';
    try {
      const found = context.forCommandsOnly
        ? [await asItIs(file, name, context)]
        : await parsed(file, name, context, noteOn(file.path));
      for (const source of found) sources.push(source);
    } catch (error) {
      const isStray =
        error instanceof NotAnInstance && !file.isNamed && !/\.(csv|tsv|xlsx)$/i.test(file.path);
      if (!isStray) throw error;
      passOver(file.path);
    }
  }

  for (const [message, paths] of filesByNote) context.note(`${listed(paths, 3)}: ${message}`);
  if (sources.length === 0) {
    throw new InputError(`There are no instance files in ${listed(patterns.map(shown))}.`);
  }
  for (const [name, twins] of groupBy(sources, (source) => source.name)) {
    if (twins.length > 1) {
      throw new InputError(`Two instances would both be called ${quoted(name)}. Rename one of their files.`);
    }
  }
  return sources;
}

async function parsed(
  { path }: FoundFile,
  name: string,
  { options, scenarios, seed }: FileContext,
  note: Note,
): Promise<InstanceSource[]> {
  const { instances, hash } = await readInstanceFile(path, options, note, { name, label: shown(path) });
  if (instances.some(({ dueDates }) => !dueDates)) {
    note(
      `No due dates, so they are drawn for ${counted(scenarios.length, 'scenario')}: ${listed(scenarios.map(scenarioName), 4)}.`,
    );
  }
  const file = instances.length === 1 ? { path, hash } : undefined;
  return instances.flatMap(
    (instance) =>
      withOwnDueDates(instance, file) ?? scenarios.map((scenario) => withDueDates(instance, scenario, seed)),
  );
}

function withOwnDueDates(
  { dueDates, ...shop }: FileInstance,
  file: InstanceSource['file'],
): InstanceSource | undefined {
  if (!dueDates) return undefined;
  const instance = { ...shop, dueDates };
  return {
    name: shop.name,
    size: sizeOf(instance),
    estimatedScenario: estimateScenario(instance),
    file,
    load: () => instance,
  };
}

const sizeOf = (instance: FileInstance) => ({ jobs: jobCount(instance), machines: machineCount(instance) });

/** One instance for the file, whatever it holds. If it is a flow shop, reports can still group by its size. */
async function asItIs({ path }: FoundFile, name: string, { options }: FileContext): Promise<InstanceSource> {
  const file = { path, hash: hashOfBytes(readFileSync(path)) };
  try {
    const [only, second] = (await readInstanceFile(path, options, () => undefined, { name })).instances;
    return only && !second
      ? (withOwnDueDates(only, file) ?? { name, file, size: sizeOf(only) })
      : { name, file };
  } catch (error) {
    if (error instanceof InputError) return { name, file };
    throw error;
  }
}

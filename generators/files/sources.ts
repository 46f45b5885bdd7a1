import type { InstanceSource } from '../../src/instance-source.js';
import { jobCount, machineCount, type Scenario } from '../../src/instance.js';
import { breather } from '../../src/util/breather.js';
import type { Control } from '../../src/util/control.js';
import { InputError } from '../../src/util/errors.js';
import { cached, groupBy } from '../../src/util/lists.js';
import { shown } from '../../src/util/paths.js';
import { counted, listed, quoted, type Note } from '../../src/util/words.js';
import { estimateScenario, scenarioName } from '../due-dates.js';
import { withDueDates } from '../suites.js';
import { hashOfFile } from './bytes.js';
import { findFiles, namesFor } from './find.js';
import type { ReadOptions } from './options.js';
import { readInstanceFile, type FileContent } from './read.js';
import type { FileInstance } from './shop.js';
import { strayTest } from './strays.js';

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
  const passedOver: string[] = [];

  const files = findFiles(patterns, (path) => passedOver.push(path));
  const names = namesFor(files.map(({ path }) => path));
  const strayKind = strayTest(files);
  const results: { path: string; sources: InstanceSource[]; isStray: boolean }[] = [];
  const breathe = breather(context.signal);
  for (const file of files) {
    await breathe();
    const { path } = file;
    const name = names.get(path) ?? '';
    const notes: string[] = [];
    const read = await tryReading(path, name, context, (message) => notes.push(message));
    const stray = strayKind(file, read);
    if (context.forCommandsOnly) {
      results.push({ path, sources: [await asItIs(path, name, read, context)], isStray: stray === 'helper' });
    } else if (stray) passedOver.push(path);
    else if (read instanceof InputError) throw read;
    else {
      notes.forEach(noteOn(path));
      results.push({ path, sources: withAllDueDates(path, read, context, noteOn(path)), isStray: false });
    }
  }
  // A command may take scripts or tables as its instances, so they are strays only among flow shops.
  const hasShops = results.some(({ sources, isStray }) => !isStray && sources[0]?.size);
  const sources = results.flatMap(({ path, sources, isStray }) => {
    if (hasShops && isStray) passedOver.push(path);
    return hasShops && isStray ? [] : sources;
  });

  if (passedOver.length > 0) {
    context.note(`${listed(passedOver.map(shown), 20)}: Passed over, as no instance file.`);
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

async function tryReading(path: string, name: string, { options, signal }: FileContext, note: Note) {
  try {
    return await readInstanceFile(path, options, note, { name, label: shown(path), signal });
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof InputError) return error;
    throw error;
  }
}

function withAllDueDates(
  path: string,
  { instances, hash }: FileContent,
  { scenarios, seed }: FileContext,
  note: Note,
): InstanceSource[] {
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
async function asItIs(
  path: string,
  name: string,
  read: FileContent | InputError,
  { signal }: Control,
): Promise<InstanceSource> {
  if (read instanceof InputError) return { name, file: { path, hash: await hashOfFile(path, signal) } };
  const file = { path, hash: read.hash };
  const [only, second] = read.instances;
  return only && !second
    ? (withOwnDueDates(only, file) ?? { name, file, size: sizeOf(only) })
    : { name, file };
}

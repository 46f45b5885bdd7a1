import { BUILT_IN_PARAMETERS } from '../../src/parameters.js';
import { builtIn } from '../../src/procedures.js';
import { distinct } from '../../src/util/lists.js';
import { quoted, suggestion, type Note } from '../../src/util/words.js';
import type { Procedure } from './experiment.js';
import type { Field } from './field.js';
import { readEntry, type Entry } from './procedure/entry.js';
import { builtInParameter, procedureOf, type ValueOverrides } from './procedure/with-space.js';

export interface ProcedureOverrides extends ValueOverrides {
  readonly procedures?: Field;
}

const DEFAULT_PROCEDURES = ['N_A1', 'N_A2', 'N_A3', 'N_A4'];

export function resolveProcedures(
  file: { readonly root: Field; readonly procedures?: Field; readonly parameters?: Field },
  overrides: ProcedureOverrides,
  note: Note,
): Procedure[] {
  const shared = new Map(Object.entries(file.parameters?.keys(BUILT_IN_PARAMETERS) ?? {}));
  const inFile = (file.procedures ?? file.root.with(DEFAULT_PROCEDURES))
    .list()
    .map((field) => readEntry(field, note));
  const entries = overrides.procedures?.list().map((field) => select(field, inFile)) ?? inFile;
  // A slip in the file is an error even where a flag replaces the value.
  for (const [name, field] of shared) builtInParameter(name, field, () => undefined);

  const procedures = new Map<string, Procedure>();
  for (const entry of entries) {
    const procedure = procedureOf(entry, shared, overrides, note);
    const twin = procedures.get(entry.name);
    if (twin && JSON.stringify(twin) !== JSON.stringify(procedure)) {
      entry.field.fail(`${entry.name} is listed twice. List it once, with all its values.`);
    }
    procedures.set(entry.name, procedure);
  }

  const known = distinct(
    [...procedures.values()].flatMap(({ parameters }) => parameters.map(({ name }) => name)),
  );
  for (const [name, field] of overrides.parameters ?? []) {
    if (!known.includes(name)) {
      field.fail(`No procedure here has a parameter ${quoted(name)}. ${suggestion(name, known)}`);
    }
  }
  return [...procedures.values()];
}

/** A name from --procedures keeps what the file says about that procedure. */
function select(field: Field, inFile: readonly Entry[]): Entry {
  const given = field.text();
  const names = inFile.map(({ name }) => name);
  const name = names.includes(given) ? given : field.check(() => builtIn(given, names)).name;
  return (
    inFile.find((entry) => entry.name === name) ?? {
      name,
      field,
      parameters: new Map(),
      forbidden: [],
      initial: [],
    }
  );
}

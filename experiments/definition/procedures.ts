import { BUILT_IN_PARAMETERS } from '../../src/parameters.js';
import { builtIn, findBuiltIn } from '../../src/procedures.js';
import type { Setting } from '../../src/setting.js';
import { oneOf } from '../../src/util/choices.js';
import { distinct } from '../../src/util/lists.js';
import { quoted, suggestion, type Note } from '../../src/util/words.js';
import { ALGORITHM_KEYS, resolveAlgorithm } from './algorithm.js';
import { builtInRepetitions, builtInValues, defaultValues } from './built-in.js';
import type { Algorithm, Parameter, Procedure } from './experiment.js';
import type { Field } from './field.js';
import { expand, parameterValue, tidy } from './values.js';

export interface ProcedureOverrides {
  readonly procedures?: Field;
  /** Values by parameter name, for every procedure that has the parameter. */
  readonly parameters?: ReadonlyMap<string, Field>;
  /** A setting by procedure name, as found by an earlier calibration. */
  readonly settings?: ReadonlyMap<string, Setting>;
}

interface Entry {
  readonly name: string;
  readonly field: Field;
  readonly parameters: ReadonlyMap<string, Field>;
  readonly algorithm?: Algorithm;
  readonly repetitions?: number;
}

const DEFAULT_PROCEDURES = ['N_A1', 'N_A2', 'N_A3', 'N_A4'];

export function resolveProcedures(
  file: { readonly root: Field; readonly procedures?: Field; readonly parameters?: Field },
  overrides: ProcedureOverrides,
  note: Note,
): Procedure[] {
  const shared = new Map(Object.entries(file.parameters?.keys(BUILT_IN_PARAMETERS) ?? {}));
  const inFile = (file.procedures ?? file.root.with(DEFAULT_PROCEDURES)).list().map(readEntry);
  const entries = overrides.procedures?.list().map((field) => select(field, inFile)) ?? inFile;
  // A slip in the file is an error even where a flag replaces the value.
  for (const [name, field] of shared) builtInValues(name, field, () => undefined);

  const procedures = new Map<string, Procedure>();
  for (const entry of entries) {
    const procedure = {
      name: entry.name,
      parameters: parametersOf(entry, shared, overrides, note),
      algorithm: entry.algorithm,
      repetitions: entry.repetitions,
    };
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

function readEntry(field: Field): Entry {
  const fields = field.isMapping ? field.keys(['name', 'parameters', ...ALGORITHM_KEYS]) : { name: field };
  const nameField = fields.name ?? field.fail('This procedure needs a name.');
  const name = nameField.text();
  const algorithm = resolveAlgorithm(fields);
  const parameters = new Map(fields.parameters?.entries());
  if (algorithm) {
    if (findBuiltIn(name)) nameField.fail(`${name} is a built-in procedure. Give yours another name.`);
    for (const [parameter, value] of parameters) {
      if (!/^\p{L}[\p{L}\d_.-]*$/u.test(parameter)) {
        value.fail(
          "A parameter's name starts with a letter, and goes on with letters, digits, _, - or a point.",
        );
      }
    }
    return { name, field, parameters, algorithm };
  }
  const procedure = nameField.check(() => builtIn(name));
  for (const [parameter, value] of parameters) {
    value.check(() => oneOf(`${procedure.name} parameter`, parameter, procedure.parameters));
  }
  const repetitions = builtInRepetitions(procedure, fields.repetitions);
  return { name: procedure.name, field, parameters, repetitions };
}

/** A name from --procedures keeps what the file says about that procedure. */
function select(field: Field, inFile: readonly Entry[]): Entry {
  const given = field.text();
  const names = inFile.map(({ name }) => name);
  const name = names.includes(given) ? given : field.check(() => builtIn(given, names)).name;
  return inFile.find((entry) => entry.name === name) ?? { name, field, parameters: new Map() };
}

function parametersOf(
  entry: Entry,
  shared: ReadonlyMap<string, Field>,
  overrides: ProcedureOverrides,
  note: Note,
): Parameter[] {
  const override = (name: string) => {
    const calibrated = overrides.settings?.get(entry.name)?.[name];
    return (
      overrides.parameters?.get(name) ??
      (calibrated === undefined ? undefined : entry.field.with([calibrated]))
    );
  };
  if (entry.algorithm) {
    return [...entry.parameters].map(([name, field]) => externalParameter(name, field, override(name), note));
  }

  const procedure = builtIn(entry.name);
  return procedure.parameters.map((name) => {
    const field = override(name) ?? entry.parameters.get(name) ?? shared.get(name);
    return { name, values: field ? builtInValues(name, field, note) : defaultValues(procedure, name) };
  });
}

function externalParameter(name: string, field: Field, override: Field | undefined, note: Note): Parameter {
  const fields = field.isMapping ? field.keys(['values', 'switch']) : { values: field };
  const values = override ?? fields.values ?? field.fail('This parameter needs its values.');
  return {
    name,
    values: tidy(expand(values, note).map(parameterValue)),
    switch: fields.switch?.value === '' ? '' : fields.switch?.text(),
  };
}

// yargs's parser alone, since the rest of yargs is only needed for help and completion, and takes longer to load than Node.

import parser from 'yargs-parser';
import { InputError } from '../../src/util/errors.js';
import { quoted, suggestion } from '../../src/util/words.js';
import { Arguments } from './arguments.js';
import { COMMANDS, nameOf, type Command } from './commands.js';

/** What people type who know other tools, or the experiment file. */
const SYNONYMS = new Map(
  Object.entries({
    machines: 'm',
    output: 'out',
    o: 'out',
    threads: 'workers',
    cores: 'workers',
    j: 'workers',
    files: 'instances',
  }),
);

export function parseCommandLine([name = '', ...words]: readonly string[]): {
  command: Command;
  args: Arguments;
} {
  const command = COMMANDS.find((each) => nameOf(each) === name);
  if (!command) {
    const hint = name.startsWith('-')
      ? 'The command comes first, as in flowcal run --out results/a.'
      : suggestion(name, COMMANDS.map(nameOf));
    throw new InputError(`Unknown command ${quoted(name)}. ${hint}`);
  }
  const flags = Object.values(command.flags).flatMap((group) => Object.entries(group));
  const ofKind = (...kinds: unknown[]) =>
    flags.flatMap(([flag, { kind }]) => (kinds.includes(kind) ? [flag] : []));
  const { _: operands, ...values } = parser(words, {
    string: ofKind(undefined, 'paths'),
    array: ofKind('paths'),
    boolean: ofKind('switch'),
    configuration: {
      'boolean-negation': false,
      'camel-case-expansion': false,
      'dot-notation': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
    },
  });
  const known = flags.map(([flag]) => flag);
  for (const flag of Object.keys(values)) checkFlag(flag, known, name);
  checkOperands(operands.map(String), command);
  return { command, args: new Arguments(operands.map(String), values) };
}

function checkFlag(flag: string, known: readonly string[], command: string): void {
  if (known.includes(flag)) return;
  if (flag === 'jobs' && known.includes('n')) {
    throw new InputError(
      '--jobs could mean two things. Write --n for the number of jobs, or --workers for runs at once.',
    );
  }
  const hint = suggestion(
    `--${SYNONYMS.get(flag) ?? flag}`,
    known.map((each) => `--${each}`),
  );
  throw new InputError(
    `The command ${command} has no flag --${flag}. ${hint.startsWith('Did') ? hint : `See flowcal ${command} --help.`}`,
  );
}

function checkOperands(operands: readonly string[], { usage }: Command): void {
  if (operands.length === 0 && usage.includes('<')) {
    throw new InputError(`Something is missing. Write: flowcal ${usage}`);
  }
  const [, surplus] = operands;
  if (surplus !== undefined && !usage.includes('..')) {
    throw new InputError(
      `${quoted(surplus)} is one word too many for flowcal ${usage}. Lists are written with commas, as in 20,50.`,
    );
  }
}

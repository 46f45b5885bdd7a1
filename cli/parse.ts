import yargs, { type Argv } from 'yargs';
import { VERSION } from '../src/built-files.js';
import { InputError } from '../src/errors.js';
import { quoted, suggestion } from '../src/words.js';
import { type Command, COMMANDS } from './commands.js';
import { Given } from './given.js';

const nameOf = ({ usage }: Command) => usage.split(' ')[0] ?? '';
const operandOf = ({ usage }: Command) => /[[<](\w+)/.exec(usage)?.[1] ?? '';

/** Undefined where yargs has answered by itself, with help, the version or completions. */
export async function parseCommandLine(
  words: readonly string[],
): Promise<{ command: Command; given: Given } | undefined> {
  let invocation: { command: Command; given: Given } | undefined;
  const parser = yargs(words.length > 0 ? words : ['--help'])
    .scriptName('flowcal')
    .usage('$0 <command>\n\nCalibrates scheduling heuristics for the blocking flow shop.')
    .locale('en')
    .parserConfiguration({
      'boolean-negation': false,
      'camel-case-expansion': false,
      'dot-notation': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
    })
    .version(VERSION)
    .alias('help', 'h')
    .completion('completion', 'Print a completion script for bash or zsh')
    .example('$0 run', "The paper's whole calibration")
    .example('$0 run --help', 'Every command has help of its own')
    .example('$0 completion >> ~/.bashrc', 'Complete commands and flags')
    .wrap(Math.min(110, process.stdout.columns || 110))
    .exitProcess(false)
    .fail((message: string | null, error: Error | undefined) => {
      throw error instanceof InputError
        ? error
        : new InputError(
            `${usageFault(message ?? error?.message ?? '', words)} See flowcal ${words[0] ?? ''} --help.`,
          );
    });
  for (const command of COMMANDS) {
    parser.command(
      command.usage,
      command.help,
      (builder) => describe(command, builder),
      (values) => {
        invocation = { command, given: givenTo(command, values) };
      },
    );
  }
  const { _: operands, help, version } = await parser.parseAsync();
  const isAnswered = [
    help,
    version,
    operands[0] === 'completion',
    words.includes('--get-yargs-completions'),
    words[0] === 'help',
  ].some(Boolean);
  if (invocation || isAnswered) return invocation;
  throw new InputError(
    `Unknown command ${quoted(words[0] ?? '')}. ${suggestion(words[0] ?? '', COMMANDS.map(nameOf))}`,
  );
}

function usageFault(message: string, words: readonly string[]): string {
  const command = COMMANDS.find((each) => nameOf(each) === words[0]);
  if (command && message.startsWith('Not enough non-option'))
    return `Something is missing: flowcal ${command.usage}.`;
  return message.replace(/^Not enough arguments following: (.*)/, '--$1: This needs a value.');
}

function describe(command: Command, builder: Argv): Argv {
  builder.positional(operandOf(command), { type: 'string', describe: command.operand });
  for (const [heading, flags] of Object.entries(command.flags)) {
    for (const [name, { help, kind }] of Object.entries(flags)) {
      const shape =
        kind === 'switch'
          ? ({ type: 'boolean' } as const)
          : ({ type: 'string', array: kind === 'paths', requiresArg: true } as const);
      builder.option(name, { describe: help, group: `${heading}:`, ...shape });
    }
  }
  for (const example of command.examples) builder.example(`$0 ${example}`, '');
  return builder;
}

function givenTo(command: Command, values: Record<string, unknown> & { _: (string | number)[] }): Given {
  const name = nameOf(command);
  const known = Object.values(command.flags).flatMap((flags) => Object.keys(flags));
  const unknown = Object.keys(values).find(
    (flag) => ![...known, operandOf(command), '_', '$0', 'help', 'h', 'version'].includes(flag),
  );
  if (unknown === 'jobs' && known.includes('n')) {
    throw new InputError(
      '--jobs could mean two things. Write --n for the number of jobs, or --workers for runs at once.',
    );
  }
  if (unknown !== undefined) {
    const flags = known.map((flag) => `--${flag}`);
    const hint = suggestion(`--${SYNONYMS[unknown] ?? unknown}`, flags);
    throw new InputError(
      `flowcal ${name} has no flag --${unknown}. ${hint.startsWith('Did') ? hint : `See flowcal ${name} --help.`}`,
    );
  }
  const surplus = values._[1];
  if (surplus !== undefined) {
    throw new InputError(
      `${quoted(String(surplus))} is one word too many for flowcal ${command.usage}. Lists are written with commas, as in 20,50.`,
    );
  }
  return new Given([values[operandOf(command)] ?? []].flat().map(String), values);
}

/** What people type who know other tools, or the experiment file. */
const SYNONYMS: Readonly<Record<string, string>> = {
  machines: 'm',
  output: 'out',
  o: 'out',
  threads: 'workers',
  cores: 'workers',
  j: 'workers',
  files: 'instances',
};

import yargs, { type Argv } from 'yargs';
import { COMMANDS, type Command } from './commands.js';

/** Prints a completion script, or the completions that it asks for. */
export async function complete(words: readonly string[]): Promise<void> {
  await described(words).parseAsync();
}

/** For the build, which stores the text: yargs takes longer to load and lay it out than Node takes to start. */
export function helpText(command?: string): Promise<string> {
  return described(command === undefined ? [] : [command]).getHelp();
}

function described(words: readonly string[]): Argv {
  const parser = yargs(words)
    .scriptName('flowcal')
    .usage('$0 <command>\n\nCalibrates scheduling heuristics for the blocking flow shop.')
    .locale('en')
    .parserConfiguration({ 'boolean-negation': false })
    .alias('help', 'h')
    .example('$0 run', "The paper's whole calibration")
    .example('$0 run --help', 'Every command has help of its own')
    .example('$0 completion >> ~/.bashrc', 'Complete commands and flags')
    .wrap(80)
    .exitProcess(false);
  for (const command of COMMANDS) {
    parser.command(command.usage, command.help, (builder) => describe(command, builder));
  }
  return parser.completion('completion', 'Print a completion script for bash or zsh');
}

function describe(command: Command, builder: Argv): Argv {
  builder.positional(/[[<](\w+)/.exec(command.usage)?.[1] ?? '', { describe: command.operand });
  for (const [heading, flags] of Object.entries(command.flags)) {
    for (const [name, flag] of Object.entries(flags)) {
      builder.option(name, { describe: flag.help, group: `${heading}:` });
    }
  }
  for (const example of command.examples) builder.example(`$0 ${example}`, '');
  return builder;
}

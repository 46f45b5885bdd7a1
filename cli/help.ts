import yargs, { type Argv } from 'yargs';
import { VERSION } from '../src/built-files.js';
import { type Command, COMMANDS } from './commands.js';

/** Prints what the words ask for: help, the version, a completion script or completions. */
export async function help(words: readonly string[]): Promise<void> {
  const parser = yargs(words)
    .scriptName('flowcal')
    .usage('$0 <command>\n\nCalibrates scheduling heuristics for the blocking flow shop.')
    .locale('en')
    .parserConfiguration({ 'boolean-negation': false })
    .version(VERSION)
    .alias('help', 'h')
    .example('$0 run', "The paper's whole calibration")
    .example('$0 run --help', 'Every command has help of its own')
    .example('$0 completion >> ~/.bashrc', 'Complete commands and flags')
    .wrap(Math.min(110, process.stdout.columns || 110))
    .exitProcess(false);
  for (const command of COMMANDS)
    parser.command(command.usage, command.help, (builder) => describe(command, builder));
  await parser.completion('completion', 'Print a completion script for bash or zsh').parseAsync();
}

function describe(command: Command, builder: Argv): Argv {
  builder.positional(/[[<](\w+)/.exec(command.usage)?.[1] ?? '', { describe: command.operand });
  for (const [heading, flags] of Object.entries(command.flags)) {
    for (const [name, flag] of Object.entries(flags))
      builder.option(name, { describe: flag.help, group: `${heading}:` });
  }
  for (const example of command.examples) builder.example(`$0 ${example}`, '');
  return builder;
}

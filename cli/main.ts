#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { builtFile, VERSION } from '../src/util/built-files.js';
import { codeOf, FlowcalError, InputError } from '../src/util/errors.js';
import type { Arguments } from './args/arguments.js';
import { COMMANDS, nameOf } from './args/commands.js';
import { parseCommandLine } from './args/parse.js';
import { finishOutput, note, print } from './terminal/output.js';
import { Interruption } from './terminal/signals.js';

/** Returns the exit code. */
type Handler = (args: Arguments) => Promise<number> | number;

async function dispatch(words: readonly string[]): Promise<number> {
  const [first = 'help', second] = words;
  if (first === 'help' || words.includes('--help') || words.includes('-h')) {
    const topic = COMMANDS.map(nameOf).find((name) => name === (first === 'help' ? second : first));
    print(readFileSync(builtFile(`cli/help/${topic ?? 'flowcal'}.txt`), 'utf8'));
  } else if (words.includes('--version')) {
    print(VERSION);
  } else if (first === 'completion' || first === '--get-yargs-completions') {
    await (await import('./args/help.js')).complete(words);
  } else {
    const { command, args } = parseCommandLine(words);
    // A command's code is loaded only when it runs, so that help is quick.
    const { default: handle } = (await import(`./commands/${nameOf(command)}.js`)) as { default: Handler };
    return handle(args);
  }
  return 0;
}

async function main(): Promise<number> {
  try {
    const code = await dispatch(process.argv.slice(2));
    await finishOutput();
    return code;
  } catch (error) {
    // A system error names its call and path, which is all that a user can act on.
    if (!(error instanceof FlowcalError || (error instanceof Error && /^E[A-Z]+$/.test(codeOf(error))))) {
      throw error;
    }
    note(`flowcal: ${error.message}`);
    return error instanceof Interruption ? error.exitCode : error instanceof InputError ? 2 : 1;
  }
}

const code = await main();
// Threads that are still computing must not hold up the exit.
process.stderr.write('', () => process.exit(code));

#!/usr/bin/env node
import { codeOf, FlowcalError, InputError } from '../src/errors.js';
import { finishOutput, note } from './output.js';
import { helpRequest, parseCommandLine } from './parse.js';
import { Interruption } from './signals.js';

async function dispatch(words: readonly string[]): Promise<number> {
  const request = helpRequest(words);
  if (request) {
    await (await import('./help.js')).help(request);
    return 0;
  }
  const { command, given } = parseCommandLine(words);
  return (await command.load()).default(given);
}

async function main(): Promise<number> {
  try {
    const code = await dispatch(process.argv.slice(2));
    await finishOutput();
    return code;
  } catch (error) {
    // A system error names its call and path, which is all that a user can act on.
    if (!(error instanceof FlowcalError || (error instanceof Error && /^E[A-Z]+$/.test(codeOf(error)))))
      throw error;
    note(`flowcal: ${error.message}`);
    return error instanceof Interruption ? error.exitCode : error instanceof InputError ? 2 : 1;
  }
}

const code = await main();
// Threads that are still computing must not hold up the exit.
process.stderr.write('', () => process.exit(code));

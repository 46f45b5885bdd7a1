#!/usr/bin/env node
import { codeOf, FlowcalError, InputError } from '../src/errors.js';
import { finishOutput, note } from './output.js';
import { parseCommandLine } from './parse.js';
import { Interruption } from './signals.js';

async function main(): Promise<number> {
  try {
    const invocation = await parseCommandLine(process.argv.slice(2));
    const code = invocation && (await (await invocation.command.load()).default(invocation.given));
    await finishOutput();
    return code ?? 0;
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

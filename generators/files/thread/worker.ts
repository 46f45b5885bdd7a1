import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../../src/util/errors.js';
import { parseInstances } from '../parse.js';
import { FAULTS, type Reply, type Request } from './messages.js';

async function answer({ bytes, name, options }: Request): Promise<Reply> {
  const notes: string[] = [];
  try {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return {
      instances: await parseInstances(buffer, name, options, (message) => notes.push(message)),
      notes,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: FAULTS.findIndex((Fault) => error instanceof Fault), message: error.message };
  }
}

parentPort?.postMessage(await answer(workerData as Request));

// A thread can be ended in the middle of a large file, and can run out of memory without ending flowcal.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { builtFile } from '../../../src/util/built-files.js';
import type { Control } from '../../../src/util/control.js';
import { codeOf, InputError } from '../../../src/util/errors.js';
import { item } from '../../../src/util/lists.js';
import type { FileInstance } from '../shop.js';
import { FAULTS, type Reply, type Request } from './messages.js';

const MOST_MEGABYTES = 2048;

export async function parseInThread(request: Request, { note, signal }: Control): Promise<FileInstance[]> {
  const worker = new Worker(builtFile('generators/files/thread/worker.js'), {
    workerData: request,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES },
  });
  try {
    const [reply] = (await once(worker, 'message', { signal })) as [Reply];
    if ('fault' in reply) throw new (item(FAULTS, reply.fault))(reply.message);
    reply.notes.forEach((message) => {
      note(message);
    });
    return reply.instances;
  } catch (error) {
    signal?.throwIfAborted();
    if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw new InputError('It has far more cells than the largest instance needs.');
  } finally {
    await worker.terminate();
  }
}

// A process that runs a user's module, apart from flowcal so that a hang or a crash costs one run.
//   module-host.js <module>                                      serves runs over IPC
//   module-host.js <module> <instance file> <parameters> <seed>  repeats one run

import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { NamedInstance } from '../../../src/instance.js';
import type { Search } from '../../../src/library.js';
import type { Setting } from '../../../src/setting.js';
import { messageOf } from '../../../src/util/errors.js';

export interface HostRequest {
  readonly instance: NamedInstance;
  readonly parameters: Setting;
  readonly seed: number;
}

export type HostReply =
  { ready: true } | { returned: unknown; seconds: number } | { thrown: string; stack: string };

const [modulePath = '', instancePath, parametersText = '{}', seedText] = process.argv.slice(2);

/** A module may import flowcal even where none is installed beside it. */
function offerLibrary(): void {
  try {
    createRequire(modulePath).resolve('flowcal');
  } catch {
    register('./library-hook.js', import.meta.url);
  }
}

async function loadSearch(): Promise<Search> {
  offerLibrary();
  const { default: search } = (await import(pathToFileURL(modulePath).href)) as { default?: unknown };
  if (typeof search === 'function') return search as Search;
  throw new Error('the module has no function as its default export');
}

function reply(message: HostReply): void {
  process.send?.(message);
}

function replyThrown(error: unknown): void {
  reply({ thrown: messageOf(error), stack: error instanceof Error ? (error.stack ?? '') : '' });
}

async function serve(): Promise<void> {
  const search = await loadSearch();
  const answer = async ({ instance, parameters, seed }: HostRequest) => {
    const start = performance.now();
    const returned: unknown = await search(instance, parameters, seed);
    const seconds = (performance.now() - start) / 1000;
    reply({ returned: ArrayBuffer.isView(returned) ? [...(returned as Int32Array)] : returned, seconds });
  };
  process.on('message', (request: HostRequest) => {
    // With nothing else to wait for, a promise that never settles ends the process instead of the night.
    process.channel?.unref();
    void answer(request)
      .catch(replyThrown)
      .finally(() => process.channel?.ref());
  });
  reply({ ready: true });
}

async function repeat(path: string): Promise<void> {
  const { readInstanceFile } = await import('../../../generators/files/read.js');
  const { instances } = await readInstanceFile(path, {}, () => undefined);
  const search = await loadSearch();
  console.log(
    await search(instances[0] as NamedInstance, JSON.parse(parametersText) as Setting, Number(seedText)),
  );
}

if (instancePath === undefined) await serve().catch(replyThrown);
else await repeat(instancePath);

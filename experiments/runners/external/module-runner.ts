import { jobCount, type NamedInstance } from '../../../src/instance.js';
import { totalTardiness } from '../../../src/schedule.js';
import { permutationFault, sequenceText } from '../../../src/sequence.js';
import { builtFile } from '../../../src/util/built-files.js';
import { fromUnits } from '../../../src/util/decimal.js';
import type { Algorithm } from '../../definition/experiment.js';
import { shopOf } from '../../plan/computations.js';
import { exitFailure, OutputTail, timeoutFailure } from './failures.js';
import type { InstanceFiles } from './instance-files.js';
import type { HostReply, HostRequest } from './module-host.js';
import type { Program, Programs } from './processes.js';
import type { RunFailure, Runner, RunResult } from './runner.js';

/** Loading is not charged to a run's timeout, but a module that hangs there must not hang the sweep. */
const LEAST_LOAD_SECONDS = 30;

/** One process of module-host.js. */
class Host {
  readonly tail = new OutputTail();
  isAlive = true;
  /** Given undefined when the host was ended from here. */
  private settle: (reply: HostReply | RunFailure | undefined) => void = () => undefined;

  constructor(private readonly program: Program) {
    program.child.stdout?.on('data', this.tail.add);
    program.child.stderr?.on('data', this.tail.add);
    program.child.on('message', (reply: HostReply) => {
      if (this.isAlive) this.settle(reply);
    });
    void program.exited.then((exit) => {
      this.settle(this.isAlive ? exitFailure(exit, this.tail) : undefined);
      this.isAlive = false;
    });
  }

  /** Sends the request, if any, and waits for the next reply, the host's end or the timeout. */
  async ask(request: HostRequest | undefined, timeout: number | undefined): Promise<HostReply | RunFailure> {
    const timer = timeout && setTimeout(this.end, timeout * 1000);
    const reply = await new Promise<HostReply | RunFailure | undefined>((resolve) => {
      this.settle = resolve;
      if (!request) return;
      this.tail.text = '';
      this.program.child.send(request);
    });
    clearTimeout(timer);
    return reply ?? timeoutFailure(timeout, this.tail);
  }

  readonly end = (): void => {
    this.isAlive = false;
    this.program.end();
  };
}

export type ModuleAlgorithm = Extract<Algorithm, { module: unknown }>;

const hostCommand = (algorithm: ModuleAlgorithm) => [
  process.execPath,
  builtFile('experiments/runners/external/module-host.js'),
  algorithm.module,
];

export function moduleRunner(algorithm: ModuleAlgorithm, programs: Programs, fileFor: InstanceFiles): Runner {
  const call = moduleCaller(algorithm, programs);
  return {
    commandFor: ({ instance, planned, seed }) => [
      ...hostCommand(algorithm),
      fileFor(instance, 'json'),
      planned.parameters,
      String(seed),
    ],
    run: ({ instance, planned, seed }) =>
      call({ instance: shopOf(instance), parameters: planned.setting, seed }),
  };
}

/** Calls the module in a host process, which is kept for the next call. */
export function moduleCaller(
  algorithm: ModuleAlgorithm,
  programs: Programs,
): (request: HostRequest) => Promise<RunResult> {
  const idle: Host[] = [];

  async function takeHost(): Promise<Host | RunFailure> {
    for (let host = idle.pop(); host; host = idle.pop()) if (host.isAlive) return host;
    const host = new Host(
      programs.start(hostCommand(algorithm), algorithm.workingFolder, ['ignore', 'pipe', 'pipe', 'ipc']),
    );
    const reply = await host.ask(
      undefined,
      algorithm.timeout && Math.max(algorithm.timeout, LEAST_LOAD_SECONDS),
    );
    if ('ready' in reply) return host;
    host.end();
    if ('failure' in reply) return reply;
    const { thrown = '', stack = '' } = 'thrown' in reply ? reply : {};
    return { failure: `could not be loaded: ${thrown}`, kind: 'unstartable', output: usersPart(stack) };
  }

  return async (request) => {
    const host = await takeHost();
    if (!(host instanceof Host)) return { ...host, seconds: 0 };
    const start = performance.now();
    const reply = await host.ask(request, algorithm.timeout);
    const seconds = (performance.now() - start) / 1000;
    if ('failure' in reply) return { ...reply, seconds };
    idle.push(host);
    if ('thrown' in reply) {
      return {
        failure: `threw: ${reply.thrown.slice(0, 200)}`,
        kind: 'error',
        output: usersPart(reply.stack),
        seconds,
      };
    }
    return evaluated(
      request.instance,
      'returned' in reply ? reply.returned : undefined,
      'seconds' in reply ? reply.seconds : seconds,
      host,
    );
  };
}

function usersPart(stack: string): string {
  return stack
    .split('\n')
    .filter((line) => !/node:internal|module-host\.js/.test(line))
    .join('\n');
}

function evaluated(shop: NamedInstance, returned: unknown, seconds: number, host: Host): RunResult {
  const fault = Array.isArray(returned) ? permutationFault(returned, jobCount(shop)) : 'it is not an array';
  if (fault !== undefined) {
    return {
      failure: `did not return a permutation of the jobs: ${fault}`,
      kind: 'error',
      output: host.tail.text,
      seconds,
    };
  }
  const sequence = returned as number[];
  return {
    cost: fromUnits(totalTardiness(shop, sequence), shop.decimals),
    sequence: sequenceText(sequence),
    seconds,
  };
}

import type { Algorithm } from '../../definition/experiment.js';
import { fillArguments, USUAL_ARGUMENTS } from '../../definition/procedure/arguments.js';
import { switchesFor } from '../../definition/space/switches.js';
import type { PlannedInstance, PlannedSetting } from '../../plan/plan.js';
import { exitFailure, OutputTail, timeoutFailure } from './failures.js';
import type { InstanceFiles } from './instance-files.js';
import type { Programs } from './processes.js';
import { parseAnswer } from './protocol.js';
import type { Runner, RunRequest } from './runner.js';

export interface RunIds {
  readonly configurations: ReadonlyMap<PlannedSetting, number>;
  readonly instances: ReadonlyMap<PlannedInstance, number>;
}

const MOST_STDOUT_BYTES = 65_536;

export function commandRunner(
  algorithm: Extract<Algorithm, { command: unknown }>,
  ids: RunIds,
  programs: Programs,
  fileFor: InstanceFiles,
): Runner {
  const commandFor = ({ instance, planned, seed }: RunRequest) => [
    ...algorithm.command,
    ...fillArguments(algorithm.arguments ?? USUAL_ARGUMENTS, {
      configurationID: [String(ids.configurations.get(planned))],
      instanceID: [instance.listed?.id ?? String(ids.instances.get(instance))],
      seed: [String(seed)],
      instance: instance.listed?.words ?? [
        instance.file?.path ?? fileFor(instance, algorithm.instanceFormat),
      ],
      targetRunnerArgs: switchesFor(planned.procedure.parameters, planned.setting),
    }),
  ];

  return {
    commandFor,
    async run(request) {
      const words = commandFor(request);
      const start = performance.now();
      const program = programs.start(words, algorithm.workingFolder, ['ignore', 'pipe', 'pipe']);
      const tail = new OutputTail();
      const seen = { stdout: '', timedOut: false };
      program.child.stderr?.on('data', tail.add);
      program.child.stdout?.on('data', (chunk: Buffer) => {
        tail.add(chunk);
        if (seen.stdout.length > MOST_STDOUT_BYTES) program.end();
        else seen.stdout += chunk.toString();
      });
      const timer =
        algorithm.timeout &&
        setTimeout(() => {
          seen.timedOut = program.child.exitCode === null;
          program.end();
        }, algorithm.timeout * 1000);

      const exit = await program.exited;
      clearTimeout(timer);
      const seconds = (performance.now() - start) / 1000;
      if (seen.timedOut) return { ...timeoutFailure(algorithm.timeout, tail), seconds };
      if (seen.stdout.length > MOST_STDOUT_BYTES) {
        return { failure: 'printed more than 64 KiB on stdout', kind: 'error', output: tail.text, seconds };
      }
      if (exit.code !== 0) return { ...exitFailure(exit, tail), seconds };
      const answer = parseAnswer(seen.stdout);
      return 'cost' in answer
        ? { cost: answer.cost, seconds: answer.seconds ?? seconds }
        : { ...answer, output: tail.text, seconds };
    },
  };
}

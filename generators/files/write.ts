import { jobCount, jobName, machineCount, machineName, type NamedInstance } from '../../src/instance.js';
import { csvText } from '../../src/util/csv.js';
import { fromUnits } from '../../src/util/decimal.js';
import { indices, item } from '../../src/util/lists.js';
import type { InstanceFormat } from './options.js';

const EXTENSIONS: Record<InstanceFormat, string> = { reldue: 'txt', csv: 'csv', json: 'json' };

/** Characters that a file name cannot hold on every system are escaped as in a URL, so names stay distinct. */
export function fileNameFor(name: string, format: InstanceFormat): string {
  const safe = name.replace(
    /[%/\\:*?"<>|]|^\./g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `${safe}.${EXTENSIONS[format]}`;
}

/** The instance in its own units. */
export function instanceText(instance: NamedInstance, format: InstanceFormat): string {
  const inOwnUnits = (time: number) => fromUnits(time, instance.decimals);
  const times = instance.processingTimes.map((row) => row.map(inOwnUnits));
  const dueDates = instance.dueDates.map(inOwnUnits);
  switch (format) {
    case 'reldue':
      return [
        `${jobCount(instance)} ${machineCount(instance)}`,
        ...times.map((row) => row.map((time, machine) => `${machine} ${time}`).join(' ')),
        'Reldue',
        ...dueDates.map((due) => `-1 ${due} -1 1`),
        '',
      ].join('\n');
    case 'csv':
      return csvText([
        ['job', ...indices(machineCount(instance)).map((machine) => machineName(instance, machine)), 'due'],
        ...times.map((row, job) => [jobName(instance, job), ...row, item(dueDates, job)]),
      ]);
    case 'json': {
      const { name, jobNames, machineNames } = instance;
      const head = JSON.stringify({ name, jobNames, machineNames, dueDates }).slice(0, -1);
      return `${head},"processingTimes":[\n${times.map((row) => JSON.stringify(row)).join(',\n')}\n]}\n`;
    }
  }
}

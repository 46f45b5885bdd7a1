import type { TableOptions } from '../options.js';
import type { Columns } from './columns.js';

/** The columns that the user named. They are taken first, so that no heading overrules a flag. */
export function namedColumns(columns: Columns, options: TableOptions) {
  const one = (heading: string | undefined, flag: string) =>
    heading === undefined ? undefined : columns.named(heading, flag);
  const several = (headings: readonly string[] | undefined, flag: string) =>
    headings?.map((heading) => columns.named(heading, flag));
  several(options.ignore, 'ignore');
  return {
    instance: several(options.instanceColumn, 'instance-column'),
    procedure: one(options.procedureColumn, 'procedure-column'),
    // Under a header of two rows, the flag names a heading that each procedure has.
    costs: columns.header.owners ? undefined : several(options.costColumn, 'cost-column'),
    repetition: one(options.repetitionColumn, 'repetition-column'),
    seconds: one(options.secondsColumn, 'seconds-column'),
    jobs: one(options.jobsColumn, 'jobs-column'),
    machines: one(options.machinesColumn, 'machines-column'),
    parameters: several(options.parameters, 'parameters'),
  };
}

import type { Database } from '../../db/open.js';
import type { InstanceRecord } from '../../db/records.js';
import { despiteReaders } from '../../db/write/patience.js';
import { addSomeInstances } from '../../db/write/register.js';
import { breather } from '../../src/util/breather.js';
import type { Control } from '../../src/util/control.js';

/** A few at a time, so that signals are answered. */
export async function storeInstances(
  database: Database,
  instances: readonly InstanceRecord[],
  control: Control,
): Promise<void> {
  const breathe = breather(control.signal);
  for (let next = 0; next < instances.length;) {
    await breathe();
    next = await despiteReaders(control, () => addSomeInstances(database, instances, next));
  }
}

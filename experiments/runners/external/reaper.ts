// A process of its own. It reads the ids of process groups, negated once they have ended, and kills
// those still open, and every marked descendant, when its input closes, which it does however flowcal ends.

import { createInterface } from 'node:readline';
import { signalDescendants } from './descendants.js';

const groups = new Set<number>();
for await (const line of createInterface({ input: process.stdin })) {
  const id = Number(line);
  if (id > 1) groups.add(id);
  else groups.delete(-id);
}
signalDescendants([...groups], { variable: process.argv[2] ?? '', matches: () => true }, 'SIGKILL');

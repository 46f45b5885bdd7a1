import { existsSync } from 'node:fs';
import { workspace } from './cli.js';

// The best is kind b with x = 30. Above x = 80 it crashes. While the file `hold` exists, the 51st and later calls wait.
const RUNNER = `#!/bin/sh
id=$2 seed=$3 extra=0
shift 4
while [ $# -gt 0 ]; do eval "\${1#--}=$2"; shift 2; done
if [ -e hold ] && [ "$(wc -l < calls)" -ge 50 ]; then echo held >> held; exec sleep 600; fi
echo "$id $seed $kind $x $extra" >> calls
[ "$x" -le 80 ] || { echo 'out of memory' >&2; exit 3; }
[ "$kind" = b ] || extra=$((extra + 200))
echo $(((1 + id % 3) * (1000 + (x - 30) * (x - 30) + extra + (seed / 7 + x * x) % 20)))
`;

export const TUNED = {
  name: 'mine',
  command: './runner',
  parameters: {
    kind: ['a', 'b'],
    x: { from: 0, to: 100, integer: true },
    extra: { from: 0, to: 9, integer: true, when: 'kind == "a"' },
  },
};

/** A workspace with a runner, and the experiment `e.json` that tunes it. */
export function tuningWorkspace(keys = {}, procedureKeys = {}) {
  const space = workspace();
  space.write('runner', RUNNER, 0o755);
  space.write('calls', '');
  space.write('e.json', {
    instances: { jobs: 4, machines: 2, replicates: 3 },
    procedures: [{ ...TUNED, ...procedureKeys }],
    ...keys,
  });
  const linesOf = (name) => (existsSync(space.path(name)) ? space.read(name).split('\n').slice(0, -1) : []);
  return { ...space, calls: () => linesOf('calls'), held: () => linesOf('held').length };
}

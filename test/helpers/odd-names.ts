import { workspace } from './cli.js';

export const NAMES = ['<b>&', '50%', '=1+1', '[a]_b^{c}~\\input $#"', 'Año α 工'];

/** A workspace whose e.json has procedures and values with those names. */
export function withOddNames() {
  const space = workspace();
  space.write(
    'm.mjs',
    'export default ({ dueDates }, { x }) => [...dueDates.keys()].sort((a, b) => (a * x.length) % 7 - (b * x.length) % 7);',
  );
  const own = NAMES.map((name) => ({ name, module: './m.mjs', parameters: { x: NAMES } }));
  space.write('e.json', {
    name: 'R&D #1',
    instances: { jobs: [8, 12], machines: 3, replicates: 1 },
    procedures: ['N_A1', 'N_FPD', ...own],
  });
  return space;
}

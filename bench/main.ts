// npm run bench              every part but the long ones
// npm run bench -- scale     the named parts

import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { oneOf } from '../src/util/choices.js';
import { commands } from './commands.js';
import { externalAlgorithms } from './external-algorithms.js';
import { hugeReport } from './huge-report.js';
import { importing } from './import.js';
import { kills } from './kills.js';
import { scale } from './scale.js';
import { beam } from './search/beam.js';
import { taillard } from './search/taillard.js';
import { kinds, largest, timed } from './search/timed.js';
import { sizes } from './sizes.js';
import { solveGain } from './solve.js';
import { sweep } from './sweep.js';
import { againstIrace } from './tuning/against-irace.js';
import { tuner } from './tuning/tuner.js';
import { tuningVerdicts } from './tuning/verdict-rates.js';
import { verdicts } from './verdicts.js';

const { values, positionals } = parseArgs({
  options: { makespans: { type: 'string' }, against: { type: 'string' } },
  allowPositionals: true,
});
// npm runs this from the project's folder, and says where the user stood.
const [makespans, against] = [values.makespans, values.against].map(
  (path) => path && resolve(process.env.INIT_CWD ?? '', path),
);

const PARTS = {
  sweep: () => sweep(against),
  sizes,
  commands,
  kills,
  own: externalAlgorithms,
  solve: solveGain,
  beam,
  timed,
  kinds,
  largest,
  taillard: () => taillard(makespans),
  import: importing,
  tuning: tuner,
  irace: againstIrace,
  'tuning-verdicts': tuningVerdicts,
  scale,
  'huge-report': hugeReport,
  verdicts,
};
const NAMES = Object.keys(PARTS) as (keyof typeof PARTS)[];
const LONG: typeof NAMES = ['scale', 'huge-report', 'verdicts', 'irace', 'tuning-verdicts'];

const named = positionals.map((name) => oneOf('part', name, NAMES));
const scratch = mkdtempSync(join(tmpdir(), 'flowcal-bench-'));
process.chdir(scratch);
console.log(`${cpus()[0]?.model ?? 'unknown CPU'}, ${availableParallelism()} cores, Node ${process.version}`);
try {
  for (const name of named.length > 0 ? named : NAMES.filter((part) => !LONG.includes(part))) {
    console.log(`\n== ${name}`);
    await PARTS[name]();
  }
  if (named.length === 0) {
    console.log(
      '\nFor sizes far above the usual, which take some minutes: npm run bench -- scale huge-report',
    );
    console.log(
      'For the simulation of every verdict, which does too: npm run bench -- verdicts tuning-verdicts',
    );
    console.log('For the tuner against irace, which needs R: npm run bench -- irace');
  }
} finally {
  process.chdir(tmpdir());
  rmSync(scratch, { recursive: true, force: true });
}

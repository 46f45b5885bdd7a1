import { reading } from '../../db/open.js';
import { verifyDatabase } from '../../db/verify.js';
import { printable } from '../../reports/markup.js';
import { counted, grouped } from '../../src/words.js';
import type { Given } from '../given.js';
import { answer } from '../output.js';
import { findResults } from '../results-folder.js';

export default function verify(given: Given): number {
  const verification = reading(findResults(given.operands[0]), verifyDatabase);
  const { checked, withoutSequence, faultCount, faults } = verification;
  const lines =
    faultCount > 0
      ? [
          `Found ${counted(faultCount, 'fault')}${faultCount > faults.length ? `; the first ${faults.length} are` : ''}:`,
          ...faults.map((fault) => `  ${fault}`),
        ]
      : [`The database is intact, and ${counted(checked, 'run has', 'runs have')} the stored cost.`];
  if (withoutSequence > 0) {
    lines.push(
      `Commands store no sequence, so the cost of ${grouped(withoutSequence)} could not be checked.`,
    );
  }
  answer(given, { ok: faultCount === 0, ...verification }, lines.map(printable).join('\n'));
  return faultCount > 0 ? 1 : 0;
}

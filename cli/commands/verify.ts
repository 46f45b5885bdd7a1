import { verifyFolder } from '../../api/verify.js';
import { printable } from '../../reports/text/markup.js';
import { counted, formatCount } from '../../src/util/words.js';
import type { Arguments } from '../args/arguments.js';
import { answer, note } from '../terminal/output.js';

export default function verify(args: Arguments): number {
  const verification = verifyFolder(args.operands[0], { note });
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
      `Commands store no sequence, so the cost of ${formatCount(withoutSequence)} could not be checked.`,
    );
  }
  answer(args, { ok: faultCount === 0, ...verification }, lines.map(printable).join('\n'));
  return faultCount > 0 ? 1 : 0;
}

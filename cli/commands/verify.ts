import { verifyFolder } from '../../api/verify.js';
import { printable } from '../../reports/text/markup.js';
import { counted } from '../../src/util/words.js';
import type { Arguments } from '../args/arguments.js';
import { answer, note } from '../terminal/output.js';
import { interruptible } from '../terminal/signals.js';

const KEPT = 'Nothing was changed, and the check is incomplete; run the same command to start it again.';

export default async function verify(args: Arguments): Promise<number> {
  const verification = await interruptible(KEPT, (signal) =>
    verifyFolder(args.operands[0], { note, signal }),
  );
  const { checked, withoutSequence, imported, faultCount, faults } = verification;
  const lines =
    faultCount > 0
      ? [
          `Found ${counted(faultCount, 'fault')}${faultCount > faults.length ? `; the first ${faults.length} are` : ''}:`,
          ...faults.map((fault) => `  ${fault}`),
        ]
      : [
          `The database is intact${imported ? '' : `, and ${counted(checked, 'run has', 'runs have')} the stored cost`}.`,
        ];
  if (withoutSequence > 0) {
    lines.push(
      `${imported ? 'Imported runs have no times or sequences' : 'Commands store no sequence'}, so the cost of ${counted(withoutSequence, 'run')} could not be checked.`,
    );
  }
  answer(args, { ok: faultCount === 0, ...verification }, lines.map(printable).join('\n'));
  return faultCount > 0 ? 1 : 0;
}

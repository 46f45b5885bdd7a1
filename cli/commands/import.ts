import { importFolder, importTable } from '../../api/import.js';
import { resolveTableOptions, TABLE_KEYS } from '../../api/options/import.js';
import { REPORT_KEYS, resolveReportSettings } from '../../api/options/report.js';
import { reportFolder } from '../../api/results-folder.js';
import type { ImportSummary } from '../../experiments/import/summary.js';
import { printable } from '../../reports/text/markup.js';
import { counted, formatCount, shellWord } from '../../src/util/words.js';
import type { Arguments } from '../args/arguments.js';
import { answer, note } from '../terminal/output.js';
import { interruptible } from '../terminal/signals.js';

const KEPT = 'A file is imported whole or not at all; run the same command to go on.';

export default async function importCommand(args: Arguments): Promise<number> {
  const [file = ''] = args.operands;
  const folder = importFolder(file, args.text('out'));
  const options = resolveTableOptions(args.fields(TABLE_KEYS));
  const settings = resolveReportSettings(args.fields(REPORT_KEYS));
  const summary = await interruptible(KEPT, (signal) => importTable(file, folder, options, { note, signal }));
  if (args.has('no-report')) {
    answer(args, summary, summaryText(summary, folder));
    return 0;
  }

  note(summaryText(summary, folder));
  const kept = `The runs are imported. Report them with: flowcal report ${shellWord(folder)}`;
  await interruptible(kept, async (signal) => {
    const [{ makeReport }, { printReport }] = await Promise.all([
      import('../../api/report.js'),
      import('../terminal/report.js'),
    ]);
    const out = reportFolder(folder);
    printReport(args, await makeReport(folder, out, settings, { note, signal }), out);
  });
  return 0;
}

function summaryText(
  { added, alreadyStored, done, missing, instances, procedures }: ImportSummary,
  folder: string,
): string {
  return printable(
    `Imported ${counted(added, 'run')} of ${counted(procedures.length, 'procedure')} on ${counted(instances, 'instance')} into ${folder}` +
      (alreadyStored > 0 ? `; ${counted(alreadyStored, 'was', 'were')} already stored.` : '.') +
      (done > added + alreadyStored ? ` It now holds ${formatCount(done)}.` : '') +
      (missing > 0
        ? ` ${counted(missing, 'run is', 'runs are')} missing: a setting that lacks one is a hole in the report.`
        : ''),
  );
}

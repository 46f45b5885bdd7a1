import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { CLI, ROOT, workspace } from '../helpers/cli.js';
import { itNeeding } from '../helpers/system.js';

const textOf = (page) => readFileSync(join(ROOT, 'docs', page), 'utf8');
const pages = readdirSync(join(ROOT, 'docs')).filter((page) => textOf(page).includes('```console'));

// A block after "`name`:" is that file. In a console block, "$ " starts a command, and the lines below are part of what it prints.
itNeeding('sqlite3').each(pages)('runs the examples of %s', async (page) => {
  const { write, call, path } = workspace();
  cpSync(join(ROOT, 'examples'), path('examples'), { recursive: true });
  mkdirSync(path('node_modules/.bin'), { recursive: true });
  symlinkSync(ROOT, path('node_modules/flowcal'));
  symlinkSync(CLI, path('node_modules/.bin/flowcal'));
  const env = { PATH: path('node_modules/.bin') + delimiter + process.env.PATH };

  for (const [, file, language, body] of textOf(page).matchAll(
    /(?:`([\w./-]+)`:\n\n)?```(\w+)\n([^]*?)```/g,
  )) {
    if (file) write(file, body);
    if (language !== 'console') continue;
    for (const step of body.split(/^\$ /m).slice(1)) {
      const [command, ...lines] = step.trim().split('\n');
      const { stdout, stderr } = await call('sh', ['-c', command], { env });
      for (const line of lines) {
        if (/^[\d.]+$/.test(line)) expect(stdout.split('\n')).toContain(line);
        else expect(stdout + stderr).toContain(line);
      }
    }
  }
});

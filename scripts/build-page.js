import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/** A shared file may import from Node, as long as the page uses none of what needs it. */
const dropNodeImports = {
  name: 'drop-node-imports',
  setup: (bundler) => bundler.onResolve({ filter: /^node:/ }, () => ({ external: true, sideEffects: false })),
};

/** Bundles the scripts that a report's page holds. */
export async function buildPage() {
  for (const name of ['page', 'explorer']) {
    const { outputFiles, metafile } = await build({
      entryPoints: [`reports/page/browser/${name}.ts`],
      alias: { linkedom: './reports/page/browser/linkedom.ts' },
      plugins: [dropNodeImports],
      bundle: true,
      minify: true,
      format: 'esm',
      charset: 'utf8',
      metafile: true,
      write: false,
    });
    const [{ inputs, imports }] = Object.values(metafile.outputs);
    if (imports.length > 0) {
      throw new Error(`The script ${name} needs ${imports[0].path}, which no browser has.`);
    }
    const script = licences(inputs) + outputFiles[0].text;
    if (/<\/script|<!--/i.test(script)) throw new Error(`The script ${name} cannot stand inside HTML.`);
    writeFileSync(`dist/reports/page/${name}.bundle.js`, script);
  }
}

/** A page that holds a package's code must hold its licence too. */
function licences(inputs) {
  const folders = Object.entries(inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => /node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      const text = readFileSync(`${folder}/${file}`, 'utf8').replace(/\s+/g, ' ');
      return `// ${folder.replace('node_modules/', '')}: ${text}\n`;
    })
    .join('');
}

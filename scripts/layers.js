// Imports run one way, between the folders and inside each; see docs/architecture.md.

import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * A part is a subfolder or a file. It may import the parts after it, and not those before it. Parts that
 * share a list stand side by side and may not import each other. `*` is every part that is not named.
 */
const FOLDERS = {
  cli: {
    mayImport: ['api', 'experiments', 'reports', 'generators', 'db', 'src'],
    parts: ['main', 'commands', 'terminal', 'args'],
  },
  api: {
    mayImport: ['experiments', 'reports', 'generators', 'db', 'src'],
    parts: ['library', '*', 'run', ['report', 'tuning-report'], 'results-folder', 'options'],
  },
  experiments: {
    mayImport: ['generators', 'db', 'src'],
    parts: [['tuning', 'import'], 'cluster', 'sweep', 'runners', 'plan', 'definition'],
  },
  reports: {
    mayImport: ['db', 'src'],
    parts: ['*', 'page', 'figures', 'findings', 'tables', 'analysis', 'text', 'statistics'],
  },
  generators: { mayImport: ['src'], parts: ['files', '*'] },
  db: { mayImport: ['src'], parts: ['*'] },
  src: {
    mayImport: [],
    parts: [
      'library',
      'procedures',
      'search',
      'parameters',
      'kernel',
      'solver',
      'phases',
      '*',
      'statistics',
      'util',
    ],
  },
};

function placeOf(path) {
  const [folder, part = ''] = relative(ROOT, path)
    .replace(/(\.d)?\.[jt]s$/, '')
    .split(sep);
  const parts = FOLDERS[folder]?.parts ?? [];
  const named = parts.findIndex((entry) => [entry].flat().includes(part));
  return { folder, part, isNamed: named >= 0, rank: named >= 0 ? named : parts.indexOf('*') };
}

/** Why the file at `from` may not import the one at `to`, if it may not. */
export function importFault(from, to) {
  const [importer, imported] = [placeOf(from), placeOf(to)];
  const { folder, part, rank } = importer;
  if (!(folder in FOLDERS)) return undefined;
  if (rank < 0) return `${folder}/${part} is none of the parts in scripts/layers.js.`;
  if (imported.folder !== folder) {
    const { mayImport } = FOLDERS[folder];
    if (mayImport.includes(imported.folder)) return undefined;
    return `${folder}/ may import ${mayImport.join(', ') || 'no other folder'}.`;
  }
  const isAllowed =
    imported.part === part || imported.rank > rank || (imported.rank === rank && !importer.isNamed);
  return isAllowed ? undefined : `In ${folder}/, ${part} may not import ${imported.part}.`;
}

export const oneWayImports = {
  create(context) {
    const check = ({ source, argument }) => {
      const node = source ?? argument?.literal;
      if (typeof node?.value !== 'string' || !node.value.startsWith('.')) return;
      const message = importFault(context.filename, resolve(dirname(context.filename), node.value));
      if (message) context.report({ node, message });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType':
        check,
    };
  },
};

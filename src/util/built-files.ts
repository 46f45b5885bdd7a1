import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** The path of a build product, whether this code runs from the source or from the package. */
export function builtFile(path: string): string {
  return require.resolve(`#dist/${path}`);
}

/** The exports of a WebAssembly module among the build products. */
export function instantiate(path: string): unknown {
  return new WebAssembly.Instance(new WebAssembly.Module(readFileSync(builtFile(path)))).exports;
}

/** The path of a file that a dependency ships. */
export function dependencyFile(specifier: string): string {
  return require.resolve(specifier);
}

export const VERSION = (require('#package') as { version: string }).version;

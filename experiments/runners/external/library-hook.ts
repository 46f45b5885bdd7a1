import type { ResolveHook } from 'node:module';

const LIBRARY = new URL('../../../index.js', import.meta.url).href;

/** Resolves `import 'flowcal'` to the flowcal that is running. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier === 'flowcal' ? LIBRARY : specifier, context);

import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

/** Compiles the kernel once for each lane width. */
export async function buildKernel() {
  for (const bits of [16, 32, 64]) {
    const path = `dist/src/kernel/lanes${bits}.wasm`;
    const { error, stderr } = await asc.main(
      [
        'src/kernel/assembly/index.ts',
        ...['--outFile', path],
        ...['--use', `LANE_BYTES=${bits / 8}`, '--use', 'abort='],
        ...['--enable', 'simd', '--runtime', 'stub', '-O3', '--noAssert', '--disableWarning', '112'],
      ],
      { writeFile: (_, binary) => writeFileSync(path, inlined(binary)) },
    );
    if (error) throw new Error(`The kernel did not compile:\n${stderr.toString()}`);
  }
}

/** A call spills every vector register, and the compiler's own inlining stops short of the inner loops. */
function inlined(binary) {
  const { SIMD128, MutableGlobals, SignExt, NontrappingFPToInt, BulkMemory } = binaryen.Features;
  const module = binaryen.readBinary(binary);
  module.setFeatures(SIMD128 | MutableGlobals | SignExt | NontrappingFPToInt | BulkMemory);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(2000);
  binaryen.setOneCallerInlineMaxSize(2000);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  module.runPasses(['inlining-optimizing']);
  module.optimize();
  return module.emitBinary();
}

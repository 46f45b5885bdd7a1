import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

/** Compiles the kernel once for each lane width, the beam search, and the product of matrices. */
export async function buildKernel() {
  for (const bits of [16, 32, 64]) {
    await compile('src/kernel', `lanes${bits}`, ['--use', `LANE_BYTES=${bits / 8}`]);
  }
  await compile('src/search/beam', 'beam');
  await compile('src/statistics', 'product');
}

async function compile(folder, name, flags = []) {
  const path = `dist/${folder}/${name}.wasm`;
  const { error, stderr } = await asc.main(
    [
      `${folder}/assembly/index.ts`,
      ...['--outFile', path, ...flags, '--use', 'abort='],
      ...['--enable', 'simd', '--runtime', 'stub', '-O3', '--noAssert', '--disableWarning', '112'],
    ],
    { writeFile: (_, binary) => writeFileSync(path, inlined(binary)) },
  );
  if (error) throw new Error(`${folder} did not compile:\n${stderr.toString()}`);
}

/** A call spills every vector register, and the compiler's own inlining stops short of the inner loops. */
function inlined(binary) {
  const { SIMD128, MutableGlobals, SignExt, NontrappingFPToInt, BulkMemory, BulkMemoryOpt } =
    binaryen.Features;
  const module = binaryen.readBinary(binary);
  module.setFeatures(SIMD128 | MutableGlobals | SignExt | NontrappingFPToInt | BulkMemory | BulkMemoryOpt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(2000);
  binaryen.setOneCallerInlineMaxSize(2000);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  module.runPasses(['inlining-optimizing']);
  module.optimize();
  return module.emitBinary();
}

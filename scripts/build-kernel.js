import asc from 'assemblyscript/asc';

/** Compiles the kernel once for each lane width. */
export async function buildKernel() {
  for (const bits of [16, 32, 64]) {
    const { error, stderr } = await asc.main([
      'src/kernel/assembly/index.ts',
      ...['--outFile', `dist/src/kernel/lanes${bits}.wasm`],
      ...['--use', `LANE_BYTES=${bits / 8}`, '--use', 'abort='],
      ...['--enable', 'simd', '--runtime', 'stub', '-O3', '--noAssert', '--disableWarning', '112'],
    ]);
    if (error) throw new Error(`The kernel did not compile:\n${stderr.toString()}`);
  }
}

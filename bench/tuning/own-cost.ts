// node own-cost.js <scenario> <budget> <out>: tunes, and prints this process's CPU seconds and peak megabytes.
// The runner's processes count in neither.

import { tune } from '../../index.js';

const [scenario = '', budget, out] = process.argv.slice(2);
await tune(scenario, { budget: Number(budget), out, workers: 1 });
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
console.log(
  JSON.stringify({ seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: (maxRSS * 1024) / 1e6 }),
);

import { parentPort, workerData } from 'node:worker_threads';
import type { Figure } from '../sheet.js';
import { loadFonts } from './fonts.js';
import { toPdf } from './pdf.js';

const fonts = loadFonts(workerData as string | undefined);
let last: Promise<unknown> = Promise.resolve();

// Answers go back in the order of the figures.
parentPort?.on('message', (figure: Figure) => {
  last = last.then(async () => parentPort?.postMessage(await toPdf(figure, fonts)));
});

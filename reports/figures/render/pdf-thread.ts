import { Worker } from 'node:worker_threads';
import { builtFile } from '../../../src/util/built-files.js';
import { FlowcalError, messageOf } from '../../../src/util/errors.js';
import type { Figure } from '../sheet.js';

/** Loading PDFKit and making the PDFs is a third of a report's work, so it goes on beside the rest. */
export class PdfThread {
  private readonly worker: Worker;
  private readonly waiting: { resolve: (pdf: Uint8Array) => void; reject: (error: Error) => void }[] = [];
  private failure: Error | undefined;

  constructor(fontFile: string | undefined) {
    // A thread inherits the caller's flags, and cannot start under some.
    this.worker = new Worker(builtFile('reports/figures/render/pdf-worker.js'), {
      workerData: fontFile,
      execArgv: [],
    })
      .on('message', (pdf: Uint8Array) => this.waiting.shift()?.resolve(pdf))
      .on('error', (error) => {
        const advice = 'The stored runs are whole. --formats svg,png does without PDF.';
        this.failure = new FlowcalError(`A PDF could not be made (${messageOf(error)}). ${advice}`, {
          cause: error,
        });
        for (const { reject } of this.waiting.splice(0)) reject(this.failure);
      });
  }

  render(figure: Figure): Promise<Uint8Array> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      this.waiting.push({ resolve, reject });
      this.worker.postMessage(figure);
    });
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }
}

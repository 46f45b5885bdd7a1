// What a worker thread runs. It answers its tasks in the order in which they came.

import { parentPort } from 'node:worker_threads';
import { compute } from '../worker.js';
import { taskReader } from './messages.js';

const read = taskReader();
parentPort?.on('message', (message: string) => parentPort?.postMessage(compute(read(message))));

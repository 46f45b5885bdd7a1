import { expect, it, onTestFinished } from 'vitest';
import { startThreads } from '../../experiments/runners/built-in/threads.js';
import { taskReader, taskWriter } from '../../experiments/runners/built-in/threads/messages.js';
import { compute } from '../../experiments/runners/built-in/worker.js';
import { recipeFor } from '../../src/procedures.js';
import { indices } from '../../src/util/lists.js';

const shop = (seed) => ({
  name: `shop${seed}`,
  decimals: 0,
  processingTimes: indices(9).map((job) => [1 + ((job * 7 + seed) % 11), 1 + ((job * seed) % 13)]),
  dueDates: indices(9).map((job) => (job * 17 + seed) % 40),
});
const recipes = indices(11).map((step) => recipeFor('N_A1', { lambda: 0.5, mu: step / 10 }));

function threadsFor(count, tasksPerThread) {
  const threads = startThreads(count, tasksPerThread);
  onTestFinished(() => threads.close());
  return threads;
}

it('answers each task with its own outcomes, when more wait than the threads hold', async () => {
  const threads = threadsFor(2, 2);
  const tasks = indices(30).map((seed) => ({ instance: shop(seed), recipes: recipes.slice(seed % 11) }));
  expect(await Promise.all(tasks.map(threads.compute))).toEqual(tasks.map(compute));
});

it('fails the sent, waiting and later tasks once a thread has died', async () => {
  const threads = threadsFor(1, 2);
  const sound = { instance: shop(1), recipes };
  const outcomes = await Promise.allSettled([{ ...sound, recipes: [{}] }, sound, sound].map(threads.compute));
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'rejected']);
  await expect(threads.compute(sound)).rejects.toThrow('A worker thread died');
});

it('sends a recipe once, and again after too many others', () => {
  const [write, read] = [taskWriter(), taskReader()];
  const usual = { instance: shop(1), recipes: [recipes[0], recipes[1], recipes[0]] };
  const many = { instance: shop(2), recipes: indices(20_001).map((id) => ({ id })) };
  const tasks = [usual, usual, many, usual, usual];
  const messages = tasks.map(write);
  expect(messages.map(read)).toEqual(tasks);
  expect(messages.map((message) => message.includes('B2'))).toEqual([true, false, false, true, false]);
});

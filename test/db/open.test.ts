import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { chooseJournal, openForWriting, readingAsync } from '../../db/open.js';
import { workspace } from '../helpers/cli.js';

it('holds one view across awaits while a writer commits', async () => {
  const folder = workspace().path('a');
  const writer = openForWriting(folder);
  chooseJournal(writer.database, false);
  const count = (database) => database.prepare('SELECT count(*) FROM procedure').pluck().get();
  const seen = await readingAsync(folder, async (database) => {
    await setImmediate();
    writer.database.exec("INSERT INTO procedure VALUES (1, 'late', '')");
    return count(database);
  });
  expect([seen, count(writer.database)]).toEqual([0, 1]);
  writer.close();
});

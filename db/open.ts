// The way into a results folder, for all code outside db/.

export type { Database } from 'better-sqlite3';
export { type Connection, databasePath, hasDatabase, resultsFolder } from './file/connection.js';
export { openForReading, reading, readingAsync } from './file/reading.js';
export { openForWriting, writing } from './file/writing.js';
export { chooseJournal } from './file/journal.js';

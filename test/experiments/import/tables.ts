import { importResults } from '../../../index.js';
import { folders } from '../../db/folders.js';

/** A workspace in which tables are imported. In a table's text, " / " ends a line. */
export function importing() {
  const space = folders();
  const { path, write, query, control } = space;
  return {
    ...space,
    take(table, options = {}, out = 'a') {
      write('t.csv', typeof table === 'string' ? `${table.replaceAll(' / ', '\n')}\n` : table);
      return importResults(path('t.csv'), { out: path(out), onNote: control.note, ...options });
    },
    /** Each run as these columns, without those that are empty. */
    stored: (columns = "instance, procedure, nullif(parameters, '{}'), cost", out = 'a') =>
      query(out, `SELECT ${columns} FROM runs ORDER BY instance, procedure, parameters, repetition`)
        .map((run) =>
          Object.values(run)
            .filter((value) => value !== null)
            .join(' '),
        )
        .join(' / '),
  };
}

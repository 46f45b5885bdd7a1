import type { Database } from 'better-sqlite3';

type Visitor = (configurationId: number, repetition: number, resultId: number) => void;

/** Visits an instance's runs by configuration and repetition. JSON crosses from SQLite far faster than rows. */
export function runReader(database: Database): (instanceId: number, visit: Visitor) => void {
  const select = database
    .prepare<[number], string[]>(
      `SELECT json_group_array(configuration_id), json_group_array(repetition), json_group_array(result_id)
       FROM run WHERE instance_id = ?`,
    )
    .raw();
  return (instanceId, visit) => {
    const columns = (select.get(instanceId) ?? []).map((column) => JSON.parse(column) as number[]);
    const [configurations = [], repetitions = [], results = []] = columns;
    configurations.forEach((configurationId, index) => {
      visit(configurationId, repetitions[index] ?? 0, results[index] ?? 0);
    });
  };
}

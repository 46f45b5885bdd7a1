import type { Database } from 'better-sqlite3';

export interface StoredCost {
  readonly id: number;
  /** Null for a failed run. */
  readonly cost: number | null;
  readonly beforeInsertion: number | null;
  readonly afterInsertion: number | null;
  readonly seconds: number | null;
}

export interface StoredOutcome extends StoredCost {
  readonly key: string;
  readonly seed: number | null;
  readonly sequence: string | null;
}

const COSTS = 'id, cost, before_insertion AS beforeInsertion, after_insertion AS afterInsertion, seconds';

function resultReader<T extends StoredCost>(
  database: Database,
  columns: string,
): (shopId: number) => Map<number, T> {
  const select = database.prepare<[number], T>(`SELECT ${columns} FROM result WHERE shop_id = ?`);
  return (shopId) => new Map(select.all(shopId).map((result) => [result.id, result]));
}

/** A shop's results by id. */
export const costReader = (database: Database) => resultReader<StoredCost>(database, COSTS);

export const outcomeReader = (database: Database) =>
  resultReader<StoredOutcome>(database, `${COSTS}, key, seed, sequence`);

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

/** A shop's results by id. */
export function costReader(database: Database): (shopId: number) => Map<number, StoredCost> {
  type Row = [
    id: number,
    cost: number | null,
    before: number | null,
    after: number | null,
    seconds: number | null,
  ];
  // A report reads every result, and the driver makes arrays much faster than objects.
  const select = database.prepare<[number], Row>(`SELECT ${COSTS} FROM result WHERE shop_id = ?`).raw();
  return (shopId) => {
    const results = new Map<number, StoredCost>();
    for (const [id, cost, beforeInsertion, afterInsertion, seconds] of select.all(shopId)) {
      results.set(id, { id, cost, beforeInsertion, afterInsertion, seconds });
    }
    return results;
  };
}

export function outcomeReader(database: Database): (shopId: number) => Map<number, StoredOutcome> {
  const select = database.prepare<[number], StoredOutcome>(
    `SELECT ${COSTS}, key, seed, sequence FROM result WHERE shop_id = ?`,
  );
  return (shopId) => new Map(select.all(shopId).map((result) => [result.id, result]));
}

import { currentStore, withStore } from './context';
import { perRequest } from './state';

interface Batch<Key, Value> {
  keys: Set<Key>;
  result: Promise<ReadonlyMap<Key, Value>>;
}

/**
 * Turns a query for many keys into a function of one key. Calls that a request makes for one store view in the
 * same turn of the event loop share one query. Nothing is remembered afterwards, so a read follows a write.
 * @api
 */
export function batchLoader<Key, Value>(
  loadMany: (keys: Key[]) => Promise<ReadonlyMap<Key, Value>>,
): (key: Key) => Promise<Value | undefined> {
  const openBatches = perRequest(() => new Map<number, Batch<Key, Value>>());

  return async (key) => {
    const store = currentStore();
    const batches = openBatches();
    let batch = batches.get(store.id);
    if (!batch) {
      const keys = new Set<Key>();
      const result = new Promise((ready) => setImmediate(ready)).then(() => {
        batches.delete(store.id);
        return withStore(store, () => loadMany([...keys]));
      });
      batch = { keys, result };
      batches.set(store.id, batch);
    }
    batch.keys.add(key);
    return (await batch.result).get(key);
  };
}

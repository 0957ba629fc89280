import { asyncVariable } from '#framework/context';

const reads = asyncVariable<Map<string, unknown>>();

/** For one change to a cart, which prices the same products several times and does not alter them. */
export function readingProductsOnce<T>(work: () => Promise<T>): Promise<T> {
  return reads.get() ? work() : reads.run(new Map(), work);
}

/** Inside `readingProductsOnce`, gives what an earlier call with the same key read. */
export async function readOnce<T>(key: string, read: () => Promise<T>): Promise<T> {
  const earlier = reads.get();
  if (!earlier) return read();
  if (!earlier.has(key)) earlier.set(key, await read());
  return earlier.get(key) as T;
}

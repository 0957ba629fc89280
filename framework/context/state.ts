import { currentContext } from './context';
import type { Runtime } from './Runtime';

/** One typed value that lives as long as the request. @api */
export interface RequestSlot<T> {
  set(value: T): void;
  /** @throws when nothing has set it. */
  get(): T;
  find(): T | undefined;
}

/**
 * How a controller hands its subject to blocks.
 * @example export const currentProduct = requestSlot<Product>('current product');
 * @api
 */
export function requestSlot<T>(label: string): RequestSlot<T> {
  const slot: RequestSlot<T> = {
    set(value) {
      currentContext().slots.set(slot, value);
    },
    find: () => currentContext().slots.get(slot) as T | undefined,
    get() {
      const value = slot.find();
      if (value === undefined) throw new Error(`This request has no ${label}.`);
      return value;
    },
  };
  return slot;
}

/** A function that computes its value once in each request. @api */
export function perRequest<T>(create: () => T): () => T {
  return () => {
    const { slots } = currentContext();
    if (!slots.has(create)) slots.set(create, create());
    return slots.get(create) as T;
  };
}

/** A function that computes its value once for each key. For what derives from code, not from the database. @api */
export function perApplication<T, Key extends string[] = []>(
  create: (runtime: Runtime, ...key: Key) => T,
): (...key: Key) => T {
  const byRuntime = new WeakMap<Runtime, Branch<T>>();
  return (...key) => {
    const { runtime } = currentContext();
    let branch = byRuntime.get(runtime) ?? addBranch(byRuntime, runtime);
    for (const part of key) branch = branch.children.get(part) ?? addBranch(branch.children, part);
    branch.made ??= { value: create(runtime, ...key) };
    return branch.made.value;
  };
}

/** One level for each part of a key. Joining the parts would make and hash a new string on every call. */
interface Branch<T> {
  made: { value: T } | undefined;
  children: Map<string, Branch<T>>;
}

function addBranch<Key, T>(parent: { set(key: Key, branch: Branch<T>): unknown }, key: Key): Branch<T> {
  const branch: Branch<T> = { made: undefined, children: new Map() };
  parent.set(key, branch);
  return branch;
}

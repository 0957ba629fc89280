import { AsyncLocalStorage } from 'node:async_hooks';

// Node visits every AsyncLocalStorage for every promise that is made, so all variables share one.
const storage = new AsyncLocalStorage<readonly unknown[]>();
let variableCount = 0;

/** A value that follows a call through its awaits. */
export interface AsyncVariable<T> {
  get(): T | undefined;
  run<Result>(value: T, work: () => Result): Result;
}

export function asyncVariable<T>(): AsyncVariable<T> {
  const position = variableCount++;
  return {
    get: () => storage.getStore()?.[position] as T | undefined,
    run(value, work) {
      const values = [...(storage.getStore() ?? [])];
      values[position] = value;
      return storage.run(values, work);
    },
  };
}

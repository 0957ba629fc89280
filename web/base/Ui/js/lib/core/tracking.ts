import ko, { type Observable } from 'knockout';

const MUTATORS = ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse'] as const;

const tracked = new WeakMap<object, Map<string, Observable>>();

export function createObservable(value: unknown): Observable {
  return Array.isArray(value) ? ko.observableArray(value) : ko.observable(value);
}

/** The observable behind a property, be it the property's value or hidden by `track`. */
export function observableOf(owner: object, name: string): Observable | undefined {
  const hidden = tracked.get(owner)?.get(name);
  if (hidden) return hidden;
  const value: unknown = Reflect.get(owner, name);
  return ko.isObservable(value) ? value : undefined;
}

export function isTracked(owner: object, name: string): boolean {
  return tracked.get(owner)?.has(name) ?? false;
}

function announceMutations(list: unknown, observable: Observable): void {
  if (!Array.isArray(list) || !Object.isExtensible(list)) return;
  for (const name of MUTATORS) {
    const value = (...args: unknown[]): unknown => {
      const result: unknown = Reflect.apply(Array.prototype[name], list, args);
      if (observable.peek() === list) observable.valueHasMutated();
      return result;
    };
    Object.defineProperty(list, name, { value, configurable: true, writable: true });
  }
}

/** Makes a property observable while it is still read and written as a plain one. */
export function track(owner: object, name: string, initial: unknown): void {
  const value: unknown = ko.unwrap(initial);
  if (isTracked(owner, name)) {
    Reflect.set(owner, name, value);
    return;
  }
  const observable = createObservable(value);
  tracked.set(owner, (tracked.get(owner) ?? new Map<string, Observable>()).set(name, observable));
  announceMutations(value, observable);
  Object.defineProperty(owner, name, {
    configurable: true,
    enumerable: true,
    get: () => observable(),
    set(next: unknown) {
      announceMutations(next, observable);
      observable(next);
    },
  });
}

import { observableOf } from './tracking';

type Callback = (...args: never[]) => unknown;

interface Listener {
  name: string;
  namespace: unknown;
  callback?: Callback;
  dispose?(): void;
}

/** @api */
export interface UiEvents {
  /** Listens to an event, or to the changes of the observable property of that name. */
  on<Args extends unknown[]>(name: string, callback: (...args: Args) => unknown, namespace?: unknown): this;
  /** Removes the listeners of a namespace, or all of them. */
  off(namespace?: unknown): this;
  /** False if any listener returned false. */
  trigger(name: string, ...args: unknown[]): boolean;
}

const listeners = new WeakMap<object, Set<Listener>>();

/** `uiEvents`: methods to mix into any object. @api */
const events: UiEvents = {
  on(name, callback, namespace) {
    const subscription = observableOf(this, name)?.subscribe(callback as Callback as () => void);
    const listener = subscription ? { dispose: () => subscription.dispose() } : { callback };
    listeners.set(this, (listeners.get(this) ?? new Set<Listener>()).add({ name, namespace, ...listener }));
    return this;
  },

  off(namespace) {
    const own = listeners.get(this) ?? new Set();
    for (const listener of own) {
      if (namespace !== undefined && listener.namespace !== namespace) continue;
      listener.dispose?.();
      own.delete(listener);
    }
    return this;
  },

  trigger(name, ...args) {
    const own = listeners.get(this) ?? new Set();
    const results = [...own]
      .filter((listener) => listener.name === name)
      .map((listener) => (own.has(listener) ? listener.callback?.(...(args as never[])) : undefined));
    return !results.includes(false);
  },
};

export default events;

import type Knockout from 'knockout';

/** Needs no Knockout, and becomes one of its observables once that has loaded. @api */
export interface SectionObservable<Value> {
  (): Value;
  (value: Value): void;
  peek(): Value;
  subscribe(callback: (value: Value) => unknown, target?: unknown): { dispose(): void };
}

let knockout: typeof Knockout | undefined;
const upgrades: (() => void)[] = [];

export function useKnockout(ko: typeof Knockout): void {
  knockout = ko;
  for (const upgrade of upgrades.splice(0)) upgrade();
}

export function createObservable<Value>(initial: Value): SectionObservable<Value> {
  const subscribers = new Set<(value: Value) => unknown>();
  let current = initial;
  let backing: Knockout.Observable<Value> | undefined;

  const publish = (value: Value): void => {
    current = value;
    for (const subscriber of [...subscribers]) subscriber(value);
  };
  const observable = (...args: [] | [Value]): Value | void => {
    if (args.length === 0) return backing ? backing() : current;
    if (backing) backing(args[0]);
    else publish(args[0]);
  };
  const upgrade = (): void => {
    backing = knockout?.observable(current);
    backing?.subscribe(publish);
    Object.setPrototypeOf(observable, backing ?? null);
  };
  if (knockout) upgrade();
  else upgrades.push(upgrade);

  return Object.assign(observable, {
    peek: () => current,
    subscribe(callback: (value: Value) => unknown, target?: unknown) {
      const subscriber = callback.bind(target);
      subscribers.add(subscriber);
      return { dispose: () => void subscribers.delete(subscriber) };
    },
  }) as SectionObservable<Value>;
}

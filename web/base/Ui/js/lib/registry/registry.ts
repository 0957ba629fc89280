import ko from 'knockout';
import type { UiElement } from '../core/element/types';

/** A name, `'index = price, ns = product_form'`, the same as an object, or a test. @api */
export type Query = string | Record<string, unknown> | ((item: never) => unknown);

/** Bare, it gives the component if that exists. With a callback or a method's name, it waits for it. @api */
export interface AsyncAccessor<Item> {
  (): Item | undefined;
  (callback: (item: Item) => unknown): void;
  (method: string, ...args: unknown[]): void;
}

interface Request {
  queries: readonly Query[];
  callback(...items: unknown[]): unknown;
}

function isName(query: Query): query is string {
  return typeof query === 'string' && !query.includes('=');
}

function testOf(query: Query): (item: unknown) => unknown {
  if (typeof query === 'function') return query as (item: unknown) => unknown;
  const parse = (text: string): string[][] =>
    text.split(',').map((pair) => pair.split('=').map((part) => part.trim()));
  const wanted = typeof query === 'string' ? parse(query) : Object.entries(query);
  // eslint-disable-next-line eqeqeq -- A query is text, and must match numbers too.
  return (item) => wanted.every(([name = '', value]) => ko.unwrap(Reflect.get(Object(item), name)) == value);
}

/** @api */
class Registry {
  private readonly items = new Map<string, unknown>();
  private readonly waiting = new Set<Request>();
  private isScheduled = false;

  /** With a callback it waits, for as long as it takes, and calls at once if everything is there. */
  get<Item = UiElement>(query: Query): Item | undefined;
  get<Item = UiElement>(query: Query, callback: (item: Item) => unknown): void;
  get<Items extends unknown[] = UiElement[]>(
    queries: readonly Query[],
    callback: (...items: Items) => unknown,
  ): void;
  get(query: Query | readonly Query[], callback?: (...items: never[]) => unknown): unknown {
    if (!callback) return this.find(query as Query);
    const request = { queries: [query].flat(), callback } as Request;
    if (!this.answer(request)) this.waiting.add(request);
  }

  set(name: string, item: unknown): this {
    this.items.set(name, item);
    if (!this.isScheduled) setTimeout(() => this.answerWaiting());
    this.isScheduled = true;
    return this;
  }

  remove(name: string): this {
    this.items.delete(name);
    return this;
  }

  has(query: Query): boolean {
    return this.find(query) !== undefined;
  }

  filter<Item = UiElement>(query: Query): Item[] {
    if (isName(query)) return this.has(query) ? [this.find(query) as Item] : [];
    return [...this.items.values()].filter(testOf(query)) as Item[];
  }

  promise<Item = UiElement>(query: Query): Promise<Item> {
    return new Promise((resolve) => this.get<Item>(query, resolve));
  }

  async<Item = UiElement>(query: Query): AsyncAccessor<Item> {
    const accessor = (action?: string | ((item: Item) => unknown), ...args: unknown[]): Item | void => {
      if (action === undefined) return this.get<Item>(query);
      if (typeof action === 'function') return this.get(query, action);
      this.get<object>(query, (item) => Reflect.apply(Reflect.get(item, action), item, args));
    };
    return accessor as AsyncAccessor<Item>;
  }

  create(): Registry {
    return new Registry();
  }

  private find(query: Query | undefined): unknown {
    if (!query) return undefined;
    if (isName(query)) return this.items.get(query);
    return ko.ignoreDependencies(() => [...this.items.values()].find(testOf(query)));
  }

  private answer(request: Request): boolean {
    const found = request.queries.map((query) => this.find(query));
    if (found.includes(undefined)) return false;
    this.waiting.delete(request);
    request.callback(...found);
    return true;
  }

  private answerWaiting(): void {
    this.isScheduled = false;
    for (const request of [...this.waiting]) {
      try {
        this.answer(request);
      } catch (error) {
        reportError(error);
      }
    }
  }
}

/** `uiRegistry` @api */
export default new Registry();

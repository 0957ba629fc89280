/** A class, abstract or not, used to ask for an instance. @api */
export type Token<T = unknown> = abstract new (...args: never[]) => T;

/** Makes new instances. `overrides` replace entries of the class's `inject` map. @api */
export interface Factory<T> {
  create(overrides?: Record<string, unknown>): T;
}

declare const injected: unique symbol;

/** An entry of an `inject` map that is not simply a shared instance. */
export type Injection<T = unknown> = { readonly [injected]?: T } & (
  | { kind: 'argument'; required: boolean; fallback: unknown; isPool?: boolean }
  | { kind: 'factory' | 'lazy' | 'optional'; token: Token }
);

export type InjectMap = Readonly<Record<string, Token | Injection>>;

/**
 * The object that a class's constructor receives for its static `inject` map.
 * @example
 * static inject = { stock: ReserveStock, pageSize: argument(20) };
 * constructor(private readonly deps: Deps<typeof MyService>) {}
 * @api
 */
export type Deps<Class extends { inject: object }> = {
  readonly [Key in keyof Class['inject']]: Class['inject'][Key] extends Token<infer Instance>
    ? Instance
    : Class['inject'][Key] extends Injection<infer Value>
      ? Value
      : never;
};

/** A value that `di.xml` supplies. Without a fallback it is required. @api */
export function argument<T>(...fallback: [T] | []): Injection<T> {
  return { kind: 'argument', required: fallback.length === 0, fallback: fallback[0] };
}

/**
 * An array argument that modules add items to. `Object.values` gives them in `sortOrder`.
 * An item that a later module sets to `xsi:type="null"` is left out.
 * @api
 */
export function pool<T>(): Injection<Readonly<Record<string, T>>> {
  return { kind: 'argument', required: false, fallback: {}, isPool: true };
}

/** @api */
export function factory<T>(token: Token<T>): Injection<Factory<T>> {
  return { kind: 'factory', token };
}

/** A class of a module that `<sequence>` marks optional. It is undefined while that module is disabled. @api */
export function optional<T>(token: Token<T>): Injection<T | undefined> {
  return { kind: 'optional', token };
}

/** A stand-in that builds the instance on first use. It breaks a dependency cycle. @api */
export function lazy<T>(token: Token<T>): Injection<T> {
  return { kind: 'lazy', token };
}

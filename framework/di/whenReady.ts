export type Eventually<T> = T | Promise<T>;

/** Continues at once for a plain value, so that what is synchronous stays synchronous. */
export function whenReady<T, Next>(
  value: Eventually<T>,
  next: (value: T) => Eventually<Next>,
): Eventually<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** An object that stands for what `build` returns, and calls it on first use. */
export function lazyProxy(build: () => object): object {
  let built: object | undefined;
  const target = (): object => (built ??= build());

  return new Proxy(
    {},
    {
      get(_stand, property) {
        const value: unknown = Reflect.get(target(), property);
        return typeof value === 'function' ? value.bind(target()) : value;
      },
      set: (_stand, property, value) => Reflect.set(target(), property, value),
      has: (_stand, property) => Reflect.has(target(), property),
      getPrototypeOf: () => Reflect.getPrototypeOf(target()),
    },
  );
}

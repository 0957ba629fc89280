type Method = (...args: never[]) => unknown;

function isMethod(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === 'function';
}

/** Called bare, the result passes on the arguments that the wrapper was given. */
function forwarding(target: (...args: unknown[]) => unknown, self: unknown, args: unknown[]): Method {
  return (...own: unknown[]) => target.apply(self, own.length > 0 ? own : args);
}

/** @api */
const wrapper = {
  /** The wrapper receives the original function first, then the arguments. */
  wrap<Args extends unknown[], Result>(
    target: ((...args: Args) => Result) | undefined,
    around: (original: (...args: Args | []) => Result, ...args: Args) => Result,
  ): (...args: Args) => Result {
    if (!isMethod(target) || !isMethod(around)) return around as never;
    return function (this: unknown, ...args) {
      return Reflect.apply(around, this, [forwarding(target, this, args), ...args]) as Result;
    };
  },

  /** The wrapper reaches the original as `this._super`, until it returns. */
  wrapSuper<Wrapper extends Method>(target: unknown, around: Wrapper): Wrapper {
    if (!isMethod(target) || !isMethod(around) || !/\b_super\b/.test(String(around))) return around;
    return function (this: { _super?: Method } | undefined, ...args: unknown[]) {
      const self = this ?? {};
      const outer = self._super;
      self._super = forwarding(target, self, args);
      try {
        return around.apply(self, args);
      } finally {
        self._super = outer;
      }
    } as Method as Wrapper;
  },

  /** Wraps the target's methods in place, in the style of `wrap`. */
  extend<Target extends object>(target: Target, ...extensions: object[]): Target {
    for (const [name, value] of extensions.flatMap((extension) => Object.entries(extension))) {
      Reflect.set(target, name, wrapper.wrap(Reflect.get(target, name) as never, value));
    }
    return target;
  },
};

export default wrapper;

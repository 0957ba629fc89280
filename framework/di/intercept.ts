import type { Token } from './inject';
import { whenReady } from './whenReady';

type Method = (...args: unknown[]) => unknown;
type Hook = 'before' | 'around' | 'after';

export interface Plugin {
  implementation: Token;
  /** Built on first call, so a plugin may depend on the class that it intercepts. */
  instance(): object;
}

/** The methods that a plugin class intercepts: `afterGetName` intercepts `getName`. */
export function interceptedMethods(plugin: Token): { hook: Hook; method: string }[] {
  const names = new Set<string>();
  let prototype = plugin.prototype as object | null;
  while (prototype && prototype !== Object.prototype) {
    for (const name of Object.getOwnPropertyNames(prototype)) names.add(name);
    prototype = Object.getPrototypeOf(prototype) as object | null;
  }
  return [...names].flatMap((name) => {
    const [, hook, initial = '', rest = ''] = /^(before|around|after)([A-Z])(.*)$/.exec(name) ?? [];
    return hook ? [{ hook: hook as Hook, method: initial.toLowerCase() + rest }] : [];
  });
}

/** Wraps the methods on the instance itself, so calls on `this` are intercepted too. */
export function intercept(subject: object, plugins: readonly Plugin[]): void {
  const hooks = plugins.flatMap((plugin) => interceptedMethods(plugin.implementation));
  const methods = subject as Record<string, unknown>;
  for (const method of new Set(hooks.map((hook) => hook.method))) {
    const original = methods[method];
    if (typeof original !== 'function') continue;
    methods[method] = buildChain(subject, method, original.bind(subject) as Method, plugins);
  }
}

/** One segment runs its befores, then its around or the original, then its afters, all ascending. */
function buildChain(subject: object, method: string, original: Method, plugins: readonly Plugin[]): Method {
  const suffix = method.charAt(0).toUpperCase() + method.slice(1);
  const hooksOf = (hook: Hook, among: readonly Plugin[]): Method[] =>
    among
      .filter((plugin) => hook + suffix in plugin.implementation.prototype)
      .map((plugin) => bindHook(plugin, hook + suffix, subject));

  const aroundAt = plugins.findIndex((plugin) => `around${suffix}` in plugin.implementation.prototype);
  const segment = aroundAt === -1 ? plugins : plugins.slice(0, aroundAt + 1);
  const befores = hooksOf('before', segment);
  const afters = hooksOf('after', segment);
  const [around] = hooksOf('around', segment);
  const proceed = around ? buildChain(subject, method, original, plugins.slice(aroundAt + 1)) : original;

  return (...given) => {
    const prepared = befores.reduce<unknown>(
      (pending, before) => whenReady(pending, (args) => applyBefore(before, args as unknown[])),
      given,
    );
    return whenReady(prepared, (ready) => {
      const args = ready as unknown[];
      return afters.reduce(
        (pending, after) => whenReady(pending, (result) => after(result, ...args)),
        around ? around(proceed, ...args) : proceed(...args),
      );
    });
  };
}

function bindHook(plugin: Plugin, name: string, subject: object): Method {
  return (...args) => {
    const instance = plugin.instance();
    return (Reflect.get(instance, name) as Method).call(instance, subject, ...args);
  };
}

function applyBefore(before: Method, args: unknown[]): unknown {
  return whenReady(before(...args), (replacement) => {
    if (replacement === null || replacement === undefined) return args;
    return Array.isArray(replacement) ? replacement : [replacement];
  });
}

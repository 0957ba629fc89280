// Runs right after RequireJS, in the same file. It teaches it where the built files are and how mixins apply.

type Factory = (...dependencies: unknown[]) => unknown;

interface RequireJsModule {
  map: { id: string };
  inited?: boolean;
  module?: { exports: unknown };
  usingExports?: boolean;
  exports: unknown;
  init(dependencies: string[] | undefined, factory: unknown, ...rest: unknown[]): void;
}

interface RequireJsContext {
  Module: { prototype: RequireJsModule };
  config: { config: { mixins: Record<string, string[]> } };
  nameToUrl(id: string, extension?: string, skipExtension?: boolean): string;
}

declare const manifest: { baseUrl: string; files: Record<string, string[]>; config: object };
declare const requirejs: { s: { contexts: { _: RequireJsContext } } };
declare const require: AmdRequire;
declare const define: Factory;
/** The calls that the page made before this file arrived. */
declare const ceriseQueue: ['require' | 'config' | 'define', unknown[]][];

const context = requirejs.s.contexts._;
const namedExports = new WeakMap<object, object>();

function serveBuiltFiles(): void {
  const urls = new Map<string, string>();
  for (const [file, ids] of Object.entries(manifest.files)) {
    for (const id of ids) urls.set(id, manifest.baseUrl + file);
  }
  const { nameToUrl } = context;
  context.nameToUrl = (id, extension, skipExtension) =>
    urls.get(id + (extension ?? '')) ?? nameToUrl(id, extension, skipExtension);
}

function applyMixins(id: string, original: unknown, mixins: unknown[]): unknown {
  const result = mixins.reduce((target, mixin, index) => {
    if (typeof mixin === 'function') return mixin(target) ?? target;
    throw new TypeError(`The mixin ${context.config.config.mixins[id]?.[index]} must return a function.`);
  }, original);
  const named = namedExports.get(original as object);
  return named && result !== original
    ? Object.assign(result as object, { ...named, ...(result as object) })
    : result;
}

/** A module's mixins become its last dependencies, so it makes no difference where its definition came from. */
function enableMixins(): void {
  const { init } = context.Module.prototype;
  context.Module.prototype.init = function (dependencies, factory, ...rest): void {
    const { id } = this.map;
    const { mixins } = context.config.config;
    const own = dependencies ?? [];
    if (this.inited || !Object.hasOwn(mixins, id)) return init.call(this, dependencies, factory, ...rest);

    const mixedFactory: Factory = (...values) => {
      let value =
        typeof factory === 'function' ? factory.apply(this.exports, values.slice(0, own.length)) : factory;
      if (value === undefined) value = this.module?.exports ?? (this.usingExports ? this.exports : undefined);
      return applyMixins(id, value, values.slice(own.length));
    };
    init.call(this, [...own, ...(mixins[id] ?? [])], mixedFactory, ...rest);
  };
}

const helpers: CeriseAmd = {
  phrases: new Map(),
  templates: new Set(),
  register(phrases, templates) {
    for (const [phrase, translation] of phrases) helpers.phrases.set(phrase, translation);
    for (const template of templates) helpers.templates.add(template);
  },
  import: (localRequire, id) =>
    new Promise((resolve, reject) => {
      localRequire([id], (value: object) => resolve({ ...value, default: value }), reject);
    }),
  export(value, named) {
    namedExports.set(value, named);
    return Object.assign(value, named);
  },
};

Object.assign(window, { ceriseAmd: helpers });
serveBuiltFiles();
require.config({ baseUrl: manifest.baseUrl, waitSeconds: 0, ...manifest.config });
enableMixins();

const entryPoints = { require, define, config: require.config };
for (const [name, args] of ceriseQueue) (entryPoints[name] as Factory)(...args);

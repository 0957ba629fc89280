import { posix } from 'node:path';
import { canonicalId } from '#framework/module';
import type { SourcePosition } from '#framework/xml';
import type { ConfigFile } from './requireConfig';

type Aliases = Record<string, string>;

export interface Mixin {
  target: string;
  id: string;
  isEnabled: boolean;
  declaredAt: SourcePosition;
  /** The last file that switched it on or off. */
  decidedAt: SourcePosition;
}

/** All requirejs-config.js files as one. Every id in it is resolved and has its Cerise spelling. */
export interface MergedConfig {
  /** Also holds the `paths` that name local files, so that a file has one id whatever it is called. */
  map: Record<string, Aliases>;
  /** Only those that are URLs. */
  paths: Record<string, string[]>;
  shim: ConfigFile['shim'];
  deps: string[];
  /** What `module.config()` gives each module. */
  config: Record<string, object>;
  bundles: Record<string, string[]>;
  /** In the order that they run. */
  mixins: Mixin[];
}

export function isUrl(id: string): boolean {
  return /^(\/|[a-z]+:)/.test(id);
}

/** `a/b/c`, `a/b`, `a`. */
export function prefixesOf(id: string): string[] {
  const segments = id.split('/');
  return segments.map((_segment, index) => segments.slice(0, segments.length - index).join('/'));
}

function substitute(id: string, aliases: Aliases = {}): string | undefined {
  const prefix = prefixesOf(id).find((candidate) => Object.hasOwn(aliases, candidate));
  return prefix === undefined ? undefined : aliases[prefix] + id.slice(prefix.length);
}

/** The id that RequireJS loads when the module `parent` asks for `id`. */
export function resolveId({ map }: Pick<MergedConfig, 'map'>, id: string, parent = ''): string {
  const absolute = canonicalId(id.startsWith('.') ? posix.join(posix.dirname(parent), id) : id);
  const scopes = [...prefixesOf(parent), '*'];
  return scopes.map((scope) => substitute(absolute, map[scope])).find(Boolean) ?? absolute;
}

function mergeAliases(files: readonly ConfigFile[]): Pick<MergedConfig, 'map' | 'paths'> {
  const paths: MergedConfig['paths'] = {};
  const localPaths: Aliases = {};
  const declared = new Map(files.flatMap((file) => Object.entries(file.paths)));
  for (const [id, value] of declared) {
    const locations = [value].flat();
    const local = locations.find((location) => !isUrl(location));
    if (local) localPaths[canonicalId(id)] = canonicalId(local);
    else paths[canonicalId(id)] = locations;
  }

  const map: MergedConfig['map'] = { '*': { ...localPaths } };
  for (const [scope, aliases] of files.flatMap((file) => Object.entries(file.map))) {
    const merged = (map[canonicalId(scope)] ??= {});
    for (const [alias, target] of Object.entries(aliases)) {
      merged[canonicalId(alias)] = substitute(canonicalId(target), localPaths) ?? canonicalId(target);
    }
  }
  return { map, paths };
}

function mergeMixins(files: readonly ConfigFile[], resolve: (id: string) => string): Mixin[] {
  const mixins = new Map<string, Mixin>();
  for (const file of files) {
    for (const [targetName, switches] of Object.entries(file.config.mixins)) {
      for (const [name, value] of Object.entries(switches)) {
        const [target, id] = [resolve(targetName), resolve(name)];
        const key = `${target} ${id}`;
        const decidedAt = file.positionOf(name);
        const declaredAt = mixins.get(key)?.declaredAt ?? decidedAt;
        mixins.set(key, { target, id, isEnabled: value !== false, declaredAt, decidedAt });
      }
    }
  }
  return [...mixins.values()];
}

export function mergeConfig(files: readonly ConfigFile[], isFile: (id: string) => boolean): MergedConfig {
  const aliases = mergeAliases(files);
  // What is said of a real file stays with that file, even when `map` sends its users elsewhere.
  const resolve = (id: string): string =>
    isFile(canonicalId(id)) ? canonicalId(id) : resolveId(aliases, id);

  const merged: MergedConfig = {
    ...aliases,
    shim: {},
    deps: [...new Set(files.flatMap((file) => file.deps))],
    config: {},
    bundles: {},
    mixins: mergeMixins(files, resolve),
  };
  for (const file of files) {
    const { mixins: _mixins, ...settings } = file.config;
    for (const [id, shim] of Object.entries(file.shim)) merged.shim[resolve(id)] = shim;
    for (const [id, values] of Object.entries(settings)) {
      merged.config[resolve(id)] = { ...merged.config[resolve(id)], ...(values as object) };
    }
    for (const [name, patterns] of Object.entries(file.bundles)) {
      (merged.bundles[name] ??= []).push(...patterns.map(canonicalId));
    }
  }
  return merged;
}

import { magentoNames } from '#framework/module';
import { enabledModules, type Project } from '../../project/Project';
import type { MergedConfig } from './mergeConfig';
import { publishFolder } from './publish';
import type { Amd } from './resolveAmd';

/** Adds the Magento spelling of every alias. */
function inBothSpellings(aliases: Record<string, string>): Record<string, string> {
  const respelled = Object.entries(aliases).flatMap(([alias, target]) => {
    const [module = '', ...path] = alias.split('/');
    return magentoNames(module).map((name) => [[name, ...path].join('/'), target] as const);
  });

  return Object.fromEntries([...respelled, ...Object.entries(aliases)]);
}

function browserMap(project: Project, { map }: MergedConfig): MergedConfig['map'] {
  const core = enabledModules(project).filter((module) => module.isCore);
  const modules = Object.fromEntries(
    core.flatMap(({ name }) => magentoNames(name).map((alias) => [alias, name])),
  );
  const scopes = Object.entries({ ...map, '*': { ...modules, ...map['*'] } });
  return Object.fromEntries(scopes.map(([scope, aliases]) => [scope, inBothSpellings(aliases)]));
}

/** Like `JSON.stringify`, but it keeps functions, such as a shim's `init`. */
function toSource(value: unknown): string {
  if (typeof value === 'function') {
    const source = String(value);
    const isMethod = /^(?!function\b|async\b)[\w$]+\s*\(/.test(source);
    return isMethod ? `function ${source}` : source;
  }
  if (Array.isArray(value)) return `[${value.map(toSource).join()}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';
  return `{${Object.entries(value)
    .map(([key, item]) => `${JSON.stringify(key)}:${toSource(item)}`)
    .join()}}`;
}

/** The source of the argument for `require.config`. */
export function browserConfig(project: Project, { config, folders }: Amd): string {
  const folderUrls = [...folders].map(([id, folder]) => [id, publishFolder(project, id, folder)] as const);
  const mixins: Record<string, string[]> = {};
  for (const { target, id } of config.mixins.filter((mixin) => mixin.isEnabled)) {
    (mixins[target] ??= []).push(id);
  }

  return toSource({
    map: browserMap(project, config),
    paths: { ...Object.fromEntries(folderUrls), ...config.paths },
    shim: config.shim,
    deps: config.deps,
    config: { ...config.config, mixins },
  });
}

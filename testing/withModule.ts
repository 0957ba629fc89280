import type { Registry, ThemeInfo, ViewFile } from '#framework/module';
import { parseXml } from '#framework/xml';

/** A module's or a theme's files by path: XML as text, a class or a template as itself. */
type Files = Record<string, unknown>;

function addViewFile(
  registry: Registry,
  owner: Omit<ViewFile, 'kind' | 'path'>,
  path: string,
  content: unknown,
) {
  const [kind, ...rest] = path.split('/');
  const file = { ...owner, kind: kind as ViewFile['kind'], path: rest.join('/') };
  if (typeof content === 'string') registry.viewXml.push({ ...file, root: parseXml(content, owner.file) });
  else registry.templates.push({ ...file, component: content });
}

function copyOf(built: Registry): Registry {
  const lists = Object.entries(built).map(([key, value]) => [
    key,
    Array.isArray(value) ? [...value] : { ...value },
  ]);
  return Object.fromEntries(lists);
}

/**
 * Adds a module to a test's registry without touching the disk.
 * @example withModule(built, 'Acme_Blog', { 'etc/di.xml': '<config/>', 'Block/Post.ts': Post })
 * @api
 */
export function withModule(built: Registry, module: string, files: Files): Registry {
  const registry = copyOf(built);
  registry.modules.push(module);
  for (const [path, content] of Object.entries(files)) {
    const file = `${module}/${path}`;
    const [folder, second = '', ...rest] = path.split('/');
    if (folder === 'etc') {
      registry.etc.push({ module, path: path.slice(4), root: parseXml(content as string, file) });
    } else if (folder === 'view') {
      addViewFile(registry, { area: second as ViewFile['area'], module, file }, rest.join('/'), content);
    } else if (folder === 'i18n') {
      const phrases = content as Record<string, string>;
      registry.translations.push({ owner: module, locale: second.replace('.csv', ''), phrases });
    } else {
      const className = [...module.split('_'), ...path.replace(/\.ts$/, '').split('/')].join('\\');
      registry.classFiles[className] = { default: content };
    }
  }
  return registry;
}

/** Adds a storefront theme, whose paths start with a module's name. It uses the base theme's static files. */
export function withTheme(built: Registry, id: string, parent: string, files: Files): Registry {
  const registry = copyOf(built);
  const theme: ThemeInfo = { id, title: id, area: 'frontend', parent };
  registry.themes.push(theme);
  registry.assets[`frontend/${id}`] = built.assets['frontend/Cerise/base'] ?? { urls: {} };
  for (const [path, content] of Object.entries(files)) {
    const [module = '', ...rest] = path.split('/');
    if (module === 'i18n') {
      const phrases = content as Record<string, string>;
      registry.translations.push({ owner: id, locale: rest.join('').replace('.csv', ''), phrases });
    } else {
      addViewFile(
        registry,
        { area: 'frontend', module, theme: id, file: `${id}/${path}` },
        rest.join('/'),
        content,
      );
    }
  }
  return registry;
}

import { ClassIndex, injectMapOf } from '#framework/di';
import { readRoutes } from '#framework/http';
import { BASE_THEME, etcRoots, type Registry } from '#framework/module';
import { childrenNamed, descendants } from '#framework/xml';
import { amdNames, resolveAmd } from '../../server/build/web/resolveAmd';
import type { Project } from '../../server/project/Project';
import type { Fact } from './report';

const AREAS = ['frontend', 'adminhtml'] as const;
const NAMED_ELEMENTS = ['block', 'container', 'uiComponent'];

/** Each block and container, under the handle or page layout that declares it. */
export function layoutFacts(registry: Registry): Fact[] {
  return registry.viewXml
    .filter(({ kind, theme }) => kind !== 'ui_component' && !theme)
    .flatMap(({ area, path, root }) =>
      descendants(root)
        .filter(({ tag, attributes }) => NAMED_ELEMENTS.includes(tag) && attributes['name'])
        .map(({ tag, attributes }): Fact => [
          `${area} ${path.replace('.xml', '')}`,
          `${tag} ${attributes['name']}`,
        ]),
    );
}

export function amdFacts(project: Project): Fact[] {
  return AREAS.flatMap((area) =>
    amdNames(resolveAmd(project, { area, theme: BASE_THEME })).map((id): Fact => [area, id]),
  );
}

function controllerFacts(registry: Registry, area: string): Fact[] {
  const classes = new ClassIndex(registry.classFiles);
  return readRoutes(registry, area).flatMap(({ frontName, modules }) =>
    classes.names().flatMap((name) => {
      const [, vendor, module, admin, path = ''] =
        /^(\w+)\\(\w+)\\Controller\\(Adminhtml\\)?(.+\\.+)$/.exec(name) ?? [];
      if (!modules.includes(`${vendor}_${module}`) || Boolean(admin) !== (area === 'adminhtml')) return [];
      const folders = path.toLowerCase().split('\\');
      const action = folders.pop();
      const { methods = [] } = classes.find(name) as { methods?: string[] };
      return methods.map((method): Fact => [area, `/${frontName}/${folders.join('_')}/${action} ${method}`]);
    }),
  );
}

export function routeFacts(registry: Registry): Fact[] {
  const rest = etcRoots(registry, 'webapi.xml')
    .flatMap((root) => childrenNamed(root, 'route'))
    .map(({ attributes: { url = '', method } }): Fact => ['rest', `${url.replace(/:\w+/g, '*')} ${method}`]);
  return [...rest, ...AREAS.flatMap((area) => controllerFacts(registry, area))];
}

/** The array arguments to which a `di.xml` adds items, such as the carriers. */
export function poolFacts(registry: Registry): Fact[] {
  const classes = new ClassIndex(registry.classFiles);
  return classes.names().flatMap((className) => {
    const implementation = classes.find(className);
    return Object.entries(implementation ? injectMapOf(implementation) : {})
      .filter(([, wanted]) => 'fallback' in wanted && JSON.stringify(wanted.fallback) === '{}')
      .map(([name]): Fact => [className, name]);
  });
}

import { currentContext } from '#framework/context';
import { Controller, routesOf } from '#framework/http';
import { canonicalId, moduleOfClass, type ViewArea } from '#framework/module';
import { descendants, didYouMean, SourceError } from '#framework/xml';
import { restRoutes, schemaOf } from '#framework/webapi';
import { implementationOf, isOfDisabledModule, missingMethod, mistakesOf } from './Check';
import { etcFilesNamed } from './xmlFiles';

interface ControllerClass {
  name: string;
  type: typeof Controller;
  area: ViewArea;
}

/** The controllers that a route can reach. */
export function controllerClasses(): ControllerClass[] {
  const { classes } = currentContext().runtime.container('global').config;
  return classes.names().flatMap((name) => {
    const type = classes.find(name) as typeof Controller;
    const [, , folder, next, ...rest] = name.split('\\');
    const area = next === 'Adminhtml' ? 'adminhtml' : 'frontend';
    const isAction = folder === 'Controller' && rest.length >= (area === 'adminhtml' ? 2 : 1);
    return isAction && type.prototype instanceof Controller ? [{ name, type, area }] : [];
  });
}

/** The layout handle of every action of an area. */
export function actionHandles(area: ViewArea): string[] {
  return controllerClasses()
    .filter((controller) => controller.area === area)
    .flatMap(({ name }) => {
      const path = name.split('\\').slice(area === 'adminhtml' ? 4 : 3);
      const suffix = path.join('_').replace(/(?<=\w)Action$/, '');
      const routes = routesOf(area).filter((route) => route.modules.includes(moduleOfClass(name)));
      return routes.map((route) => `${route.id}_${suffix}`.toLowerCase());
    });
}

export function checkRouteModules(): SourceError[] {
  const { modules } = currentContext().runtime.registry;
  const nodes = etcFilesNamed('routes.xml').flatMap(({ root }) => descendants(root));
  return nodes
    .filter((node) => node.tag === 'module')
    .flatMap((node) => {
      const name = canonicalId(node.attributes['name'] ?? '');
      if (modules.includes(name) || isOfDisabledModule(name)) return [];
      return [new SourceError(node, `There is no module "${name}".${didYouMean(name, modules)}`)];
    });
}

export function checkRestRoutes(): SourceError[] {
  const { classes } = currentContext().runtime.container('webapi_rest').config;
  return restRoutes().flatMap((route) => {
    const { service, resources } = route;
    const { class: className = '', method = '' } = service.attributes;
    if (resources.length === 0) return [new SourceError(service, 'The route lists no resource.')];

    const missing = missingMethod('webapi_rest', className, method, service);
    const contract = classes.find(className) ?? implementationOf('webapi_rest', className);
    return missing.length > 0 || !contract ? missing : mistakesOf(() => schemaOf(route));
  });
}

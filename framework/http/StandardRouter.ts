import { currentContext, perApplication } from '#framework/context';
import { Container, type Deps } from '#framework/di';
import { Controller, type Router } from './Controller';
import type { HttpRequest } from './HttpRequest';
import { routesOf } from './routes';

/** Controller class names by their lower-case spelling. */
const controllerNames = perApplication((runtime) => {
  const { classes } = runtime.container('global').config;
  const names = classes.names().filter((name) => classes.find(name)?.prototype instanceof Controller);
  return new Map(names.map((name) => [name.toLowerCase(), name]));
});

/** A malformed escape stays as it is, and then matches nothing. @api */
export function decodePathSegment(segment: string): string {
  try {
    return segment.includes('%00') ? segment : decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** Matches `frontName/controller/action/key/value/…` against `routes.xml`. */
export default class StandardRouter implements Router {
  static inject = { container: Container };
  constructor(private readonly deps: Deps<typeof StandardRouter>) {}

  async match(request: HttpRequest): Promise<Controller | undefined> {
    const { area } = currentContext();
    const segments = request.path.split('/').map(decodePathSegment);
    const [frontName, controller = 'index', action = 'index', ...pairs] = segments;
    const route = routesOf(area).find((candidate) => candidate.frontName === frontName);
    const className = route && findController(route.modules, area === 'adminhtml', controller, action);
    if (!route || !className) return undefined;

    request.route = { routeId: route.id, controller, action };
    for (let index = 0; index < pairs.length; index += 2) {
      request.routeParams[pairs[index] ?? ''] = pairs[index + 1] ?? '';
    }
    return this.deps.container.getNamed<Controller>(className);
  }
}

function findController(
  modules: readonly string[],
  isAdmin: boolean,
  controller: string,
  action: string,
): string | undefined {
  if (!/^\w+$/.test(controller) || !/^\w+$/.test(action)) return undefined;
  const folders = controller.toLowerCase().split('_');
  // Otherwise a storefront route could reach an admin controller of the same module.
  if (folders[0] === 'adminhtml') return undefined;

  const prefix = isAdmin ? ['controller', 'adminhtml'] : ['controller'];
  for (const module of modules) {
    const name = [...module.split('_'), ...prefix, ...folders, action].join('\\').toLowerCase();
    const found = controllerNames().get(name) ?? controllerNames().get(`${name}action`);
    if (found) return found;
  }
  return undefined;
}

import { configValue } from '#framework/config';
import { currentContext } from '#framework/context';
import { pool, type Deps } from '#framework/di';
import { AccessDeniedError, NotFoundError } from '#framework/error';
import { dispatch } from '#framework/event';
import { Controller, Forward, type ActionFilter, type Result, type Router } from './Controller';
import type { HttpRequest } from './HttpRequest';
import { logRefusal } from './logRefusal';

const MAX_FORWARDS = 10;

const SPECIAL_PATHS = {
  storefront: { home: 'web/default/front', notFound: 'web/default/no_route' },
  admin: { home: 'web/default/admin', notFound: 'web/default/admin_no_route' },
};

/** Finds the controller for a storefront or admin request, and runs it through the area's filters. @api */
export default class FrontController {
  static inject = { routers: pool<Router>(), filters: pool<ActionFilter>() };
  constructor(private readonly deps: Deps<typeof FrontController>) {}

  async dispatch(request: HttpRequest): Promise<Response> {
    const paths = currentContext().area === 'adminhtml' ? SPECIAL_PATHS.admin : SPECIAL_PATHS.storefront;
    if (request.path === '') request.path = configValue(paths.home) ?? '';
    try {
      return await this.follow(request, true);
    } catch (error) {
      const notFoundPath = configValue(paths.notFound);
      if (!(error instanceof NotFoundError) || !notFoundPath) throw error;
      request.path = notFoundPath;
      request.routeParams = {};
      return this.follow(request, false);
    }
  }

  private async follow(request: HttpRequest, checksMethod: boolean): Promise<Response> {
    for (let forwards = 0; forwards < MAX_FORWARDS; forwards++) {
      const match = await this.match(request);
      const result = match instanceof Controller ? await this.run(match, request, checksMethod) : match;
      if (result instanceof Response) return result;
      if (!(result instanceof Forward)) return result.render();

      request.path = result.path.replace(/^\/+|\/+$/g, '');
      for (const [name, value] of Object.entries(result.params)) request.routeParams[name] = String(value);
    }
    throw new Error(`The request was forwarded ${MAX_FORWARDS} times, last to "${request.path}".`);
  }

  private async match(request: HttpRequest): Promise<Controller | Result> {
    for (const router of Object.values(this.deps.routers)) {
      const match = await router.match(request);
      if (match) return match;
    }
    throw new NotFoundError('This page does not exist.');
  }

  private async run(controller: Controller, request: HttpRequest, checksMethod: boolean): Promise<Result> {
    const type = controller.constructor as typeof Controller;
    if (checksMethod && !type.methods.includes(request.method === 'HEAD' ? 'GET' : request.method)) {
      return new Response(null, { status: 405, headers: { allow: type.methods.join(', ') } });
    }
    if (!request.isSafe && !type.allowsCrossSite && isCrossSite(request)) {
      logRefusal('cross-site');
      throw new AccessDeniedError('This form was sent from another site, so nothing was changed.');
    }
    const execute = async (): Promise<Result> => {
      await dispatchActionEvents('controller_action_predispatch', request, controller);
      const result = await controller.execute(request);
      await dispatchActionEvents('controller_action_postdispatch', request, controller);
      return result;
    };
    const filtered = Object.values(this.deps.filters).reduceRight(
      (proceed, filter) => () => filter.filter(request, type, proceed),
      execute,
    );
    return filtered();
  }
}

/** Cached pages cannot carry a per-visitor form key, so forgery is told by the headers that browsers set. */
function isCrossSite({ headers, url }: HttpRequest): boolean {
  const site = headers.get('sec-fetch-site');
  if (site !== null) return site !== 'same-origin' && site !== 'none';
  const origin = headers.get('origin');
  return origin !== null && (!URL.canParse(origin) || new URL(origin).host !== url.host);
}

async function dispatchActionEvents(
  name: string,
  request: HttpRequest,
  controller: Controller,
): Promise<void> {
  for (const event of [name, `${name}_${request.route?.routeId}`, `${name}_${request.fullActionName}`]) {
    await dispatch(event, { request, controller });
  }
}

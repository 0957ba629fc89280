import { ADMIN_STORE, currentContext, log, settings } from '#framework/context';
import { Container, pool, type Deps } from '#framework/di';
import { AccessDeniedError, NotFoundError, UserError } from '#framework/error';
import { json, logRefusal, StoreResolver, type HttpRequest, type Parameters } from '#framework/http';
import { Authorization } from '#framework/security';
import { requiredAttribute, SourceError } from '#framework/xml';
import { parseWire, toWire } from './convert';
import { openApiDocument } from './openApi';
import { matchRestRoute, restRoutes, schemaOf, type RestRoute } from './restRoutes';
import { toSnakeCase } from './schema';
import { fieldSelector } from './selectFields';

/** Supplies a `%name%` value of `webapi.xml` from who is calling. Its key in the pool is the name. @api */
export interface ParameterOverrider {
  value(): Promise<unknown>;
}

/** Serves `/rest/[store code/]V1/…` by calling the contracts that `webapi.xml` names. @api */
export default class RestController {
  static inject = {
    container: Container,
    stores: StoreResolver,
    authorization: Authorization,
    parameterOverriders: pool<ParameterOverrider>(),
  };
  constructor(private readonly deps: Deps<typeof RestController>) {}

  async dispatch(request: HttpRequest): Promise<Response> {
    const segments = await this.takeStoreCode(request.path.split('/'));
    if (request.method === 'GET' && segments.join('/') === 'schema') return this.describe();
    const match = matchRestRoute(request.method, segments);
    if (!match) throw new NotFoundError('Request does not match any route.');
    const { route, pathParams } = match;
    await this.authorize(route);

    const schema = schemaOf(route);
    const selectFields = fieldSelector(request.query['fields']);
    const input = parseWire(schema.input, await this.gatherInput(request, route, pathParams));
    const result = await this.call(
      route,
      Object.keys(schema.input.shape).map((name) => input[name]),
    );
    return json(selectFields((schema.output && toWire(schema.output, result)) ?? []));
  }

  /** The shoppers' routes, and those that the caller's rights open. */
  private async describe(): Promise<Response> {
    const shown: RestRoute[] = [];
    for (const route of restRoutes()) {
      if (await this.holdsAll(route.resources.filter((resource) => resource !== 'self'))) shown.push(route);
    }
    return json(openApiDocument(shown));
  }

  private async takeStoreCode(segments: string[]): Promise<string[]> {
    const [code = '', ...rest] = segments;
    const store = code === 'all' ? ADMIN_STORE : await this.deps.stores.byCode(code);
    if (!store) return segments;
    currentContext().store = store;
    return rest;
  }

  private async authorize({ resources, service }: RestRoute): Promise<void> {
    if (resources.length === 0) throw new SourceError(service, 'The route lists no resource.');
    if (await this.holdsAll(resources)) return;
    logRefusal('no-right', { resource: resources.join(', ') });
    throw new AccessDeniedError("The consumer isn't authorized to access %resources.", {
      resources: resources.join(', '),
    });
  }

  private async holdsAll(resources: readonly string[]): Promise<boolean> {
    for (const resource of resources) {
      if (resource !== 'anonymous' && !(await this.deps.authorization.isAllowed(resource))) return false;
    }
    return true;
  }

  private call({ service: node }: RestRoute, args: unknown[]): unknown {
    const className = requiredAttribute(node, 'class');
    const methodName = requiredAttribute(node, 'method');
    const service = this.deps.container.getNamed<object>(className, node);
    const method = Reflect.get(service, methodName) as ((...args: unknown[]) => unknown) | undefined;
    if (!method) throw new SourceError(node, `${className} has no method "${methodName}".`);
    return method.apply(service, args);
  }

  private async gatherInput(
    request: HttpRequest,
    route: RestRoute,
    pathParams: Record<string, string>,
  ): Promise<Parameters> {
    const input = structuredClone({ ...request.query, ...request.body });
    for (const [name, value] of Object.entries(pathParams)) setPath(input, [name], value, true);

    const [lastName, lastValue] = Object.entries(pathParams).at(-1) ?? [];
    const [onlyKey, ...otherKeys] = Object.keys(request.body);
    const wrapsOneObject =
      onlyKey &&
      otherKeys.length === 0 &&
      typeof input[onlyKey] === 'object' &&
      !Array.isArray(input[onlyKey]);
    if (request.method === 'PUT' && lastName && wrapsOneObject) {
      setPath(input, [onlyKey, lastName], lastValue, true);
    }

    for (const { name, value, isForced } of route.parameters) {
      const overrider = this.deps.parameterOverriders[value.replace(/^%(\w+)%$/, '$1')];
      const isPlaceholder = overrider && value.startsWith('%');
      setPath(input, name.split('.'), isPlaceholder ? await overrider.value() : value, isForced);
    }
    return input;
  }
}

/** A forced value replaces the client's under either spelling of its key. */
function setPath(target: Parameters, [key = '', ...rest]: string[], value: unknown, isForced: boolean): void {
  const spellings = Object.keys(target).filter((given) => toSnakeCase(given) === toSnakeCase(key));
  const existing = target[spellings[0] ?? key];
  if (rest.length === 0 && existing !== undefined && !isForced) return;
  for (const spelling of spellings) delete target[spelling];

  if (rest.length === 0) {
    target[toSnakeCase(key)] = value;
    return;
  }
  const nested = (typeof existing === 'object' && existing !== null ? existing : {}) as Parameters;
  target[toSnakeCase(key)] = nested;
  setPath(nested, rest, value, isForced);
}

const MAGENTO_STATUSES: Readonly<Record<number, number>> = { 403: 401, 409: 400 };

/** Magento's error body: the message keeps its placeholders, and a refusal of any right is a 401. */
export function restErrorResponse(error: unknown): Response {
  if (error instanceof UserError) {
    const [first] = error.parameters;
    const parameters = typeof first === 'object' || first === undefined ? first : error.parameters;
    const status = MAGENTO_STATUSES[error.status] ?? error.status;
    return json({ message: error.phrase, parameters }, status);
  }
  log().error({ err: error }, 'The REST request failed');
  const trace = settings().mode === 'developer' ? (error as Error).stack : undefined;
  const message = `Internal Error. Details are in the log. Report ID: ${currentContext().requestId}`;
  return json({ message, trace }, 500);
}

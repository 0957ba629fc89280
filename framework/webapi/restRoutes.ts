import { currentContext, perApplication } from '#framework/context';
import { decodePathSegment } from '#framework/http';
import { canonicalId, etcRoots } from '#framework/module';
import {
  childNamed,
  childrenNamed,
  isTrue,
  mergeXml,
  requiredAttribute,
  SourceError,
  type XmlNode,
} from '#framework/xml';
import type { MethodSchema } from './schema';

export interface RestRoute {
  method: string;
  segments: string[];
  service: XmlNode;
  /** All are required. */
  resources: string[];
  parameters: { name: string; value: string; isForced: boolean }[];
}

const IDENTITIES = { route: ['url', 'method'], resource: 'ref', parameter: 'name' };

function readRoute(node: XmlNode): RestRoute {
  return {
    method: requiredAttribute(node, 'method'),
    segments: requiredAttribute(node, 'url').split('/').filter(Boolean),
    service: childNamed(node, 'service') ?? node,
    resources: childrenNamed(childNamed(node, 'resources'), 'resource').map((resource) =>
      canonicalId(requiredAttribute(resource, 'ref')),
    ),
    parameters: childrenNamed(childNamed(node, 'data'), 'parameter').map((parameter) => ({
      name: requiredAttribute(parameter, 'name'),
      value: parameter.text,
      isForced: isTrue(parameter.attributes['force']),
    })),
  };
}

/** Sorted so that a literal segment is tried before a parameter: `customers/me` before `customers/:id`. */
export const restRoutes = perApplication(({ registry }) => {
  const shape = (route: RestRoute): string =>
    route.segments.map((part) => Number(part.startsWith(':'))).join('');
  const routes = mergeXml(etcRoots(registry, 'webapi.xml'), IDENTITIES).children.map(readRoute);
  return routes.sort((first, second) => shape(first).localeCompare(shape(second)));
});

/** @throws SourceError if the route's class does not describe its method. */
export function schemaOf({ service }: RestRoute): MethodSchema {
  const container = currentContext().runtime.container('webapi_rest');
  const className = requiredAttribute(service, 'class');
  const method = requiredAttribute(service, 'method');
  const contract = container.config.classes.find(className) ?? container.define(className).implementation;
  const schema = (contract as { schemas?: Record<string, MethodSchema> }).schemas?.[method];
  if (schema) return schema;
  throw new SourceError(service, `${className} needs an entry "${method}" in its static schemas.`);
}

export function matchRestRoute(
  method: string,
  segments: readonly string[],
): { route: RestRoute; pathParams: Record<string, string> } | undefined {
  const route = restRoutes().find(
    (candidate) =>
      candidate.method === method &&
      candidate.segments.length === segments.length &&
      candidate.segments.every((part, index) => part.startsWith(':') || part === segments[index]),
  );
  if (!route) return undefined;

  const pathParams: Record<string, string> = {};
  route.segments.forEach((part, index) => {
    if (part.startsWith(':')) pathParams[part.slice(1)] = decodePathSegment(segments[index] ?? '');
  });
  return { route, pathParams };
}

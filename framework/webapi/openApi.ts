import { z } from 'zod';
import { baseUrl } from '#framework/http';
import { canonicalClassName, moduleOfClass } from '#framework/module';
import { requiredAttribute } from '#framework/xml';
import { restRoutes, schemaOf, type RestRoute } from './restRoutes';
import { toSnakeCase } from './schema';
import { mayBeAbsent, WireSchemas, type JsonSchema } from './WireSchemas';

interface Content {
  content: { 'application/json': { schema: JsonSchema } };
}

interface Parameter {
  name: string;
  in: 'path' | 'query';
  required: boolean;
  schema: JsonSchema;
  style?: 'deepObject';
  explode?: boolean;
}

export interface Operation {
  operationId: string;
  tags: string[];
  'x-resources': string[];
  security: { bearer: [] }[];
  parameters: Parameter[];
  requestBody?: Content;
  responses: Record<'200' | 'default', Content & { description: string }>;
}

export interface OpenApiDocument {
  openapi: string;
  info: { title: string; version: string };
  servers: { url: string }[];
  /** By path, then by lower-case method. Of two paths that fit a URL, the first serves it. */
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, JsonSchema>; securitySchemes: object };
}

const NOTHING: JsonSchema = { type: 'array', maxItems: 0 };

const ERROR: JsonSchema = {
  type: 'object',
  properties: {
    message: { type: 'string' },
    parameters: { anyOf: [{ type: 'array' }, { type: 'object' }] },
    trace: { type: 'string' },
  },
  required: ['message'],
};

const FIELDS: Parameter = { name: 'fields', in: 'query', required: false, schema: { type: 'string' } };

const asJson = (schema: JsonSchema): Content => ({ content: { 'application/json': { schema } } });

function operationIdOf({ method, segments }: RestRoute): string {
  const words = segments.slice(1).flatMap((part) => part.replace(':', 'by-').split(/[^a-z\d]+/i));
  return method.toLowerCase() + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

function inputOf(
  route: RestRoute,
  describe: (schema: z.ZodType) => JsonSchema,
): Pick<Operation, 'parameters' | 'requestBody'> {
  const shape = schemaOf(route).input.shape as Record<string, z.ZodType>;
  const inPath = route.segments.filter((part) => part.startsWith(':')).map((part) => part.slice(1));
  const forced = route.parameters.filter(({ isForced }) => isForced).map(({ name }) => name);
  const settled = new Set([...inPath, ...forced].map(toSnakeCase));
  const others = Object.entries(shape).filter(([name]) => !settled.has(toSnakeCase(name)));

  const parameters = inPath.map((name): Parameter => {
    const isInteger = shape[name] && describe(shape[name]).type === 'integer';
    return { name, in: 'path', required: true, schema: { type: isInteger ? 'integer' : 'string' } };
  });
  if (!['GET', 'DELETE'].includes(route.method)) {
    const body = describe(z.object(Object.fromEntries(others)));
    return { parameters, requestBody: others.length > 0 ? asJson(body) : undefined };
  }
  for (const [name, field] of others) {
    const schema = describe(field);
    const nesting = schema.type === 'object' && { style: 'deepObject' as const, explode: true };
    parameters.push({ name, in: 'query', required: !mayBeAbsent(field), schema, ...nesting });
  }
  return { parameters: route.method === 'GET' ? [...parameters, FIELDS] : parameters };
}

function operationOf(route: RestRoute, schemas: WireSchemas): Operation {
  const operationId = operationIdOf(route);
  const describe = (schema: z.ZodType): JsonSchema => schemas.describe(schema, operationId);
  const { output } = schemaOf(route);
  const result = output ? describe(output) : NOTHING;
  const answer = output && mayBeAbsent(output) ? { anyOf: [result, NOTHING] } : result;
  const resources = route.resources.filter((resource) => resource !== 'anonymous');
  return {
    operationId,
    tags: [moduleOfClass(canonicalClassName(requiredAttribute(route.service, 'class')))],
    'x-resources': resources,
    security: resources.length > 0 ? [{ bearer: [] }] : [],
    ...inputOf(route, describe),
    responses: {
      200: { description: 'Success', ...asJson(answer) },
      default: { description: 'A refusal or a failure', ...asJson({ $ref: '#/components/schemas/Error' }) },
    },
  };
}

/** OpenAPI 3.1, made from `webapi.xml` and the services' schemas. */
export function openApiDocument(routes: readonly RestRoute[] = restRoutes()): OpenApiDocument {
  const schemas = new WireSchemas();
  const paths: OpenApiDocument['paths'] = {};
  for (const route of routes) {
    const path = `/${route.segments.map((part) => part.replace(/^:(.+)/, '{$1}')).join('/')}`;
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationOf(route, schemas) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Cerise REST API', version: 'V1' },
    servers: [{ url: new URL('/rest', baseUrl()).href }],
    paths,
    components: {
      schemas: { Error: ERROR, ...schemas.components },
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
    },
  };
}

import { url } from '#framework/http';
import { Block } from '#framework/layout';
import { openApiDocument, type JsonSchema, type Operation } from '#framework/webapi';
import { sketch } from '../Model/sketch';

export interface Call {
  method: string;
  path: string;
  resources: string[];
  query?: string;
  body?: string;
  answer: string;
}

function querySchema({ parameters }: Operation): JsonSchema | undefined {
  const own = parameters.filter((parameter) => parameter.in === 'query' && parameter.name !== 'fields');
  if (own.length === 0) return undefined;
  return {
    properties: Object.fromEntries(own.map(({ name, schema }) => [name, schema])),
    required: own.filter(({ required }) => required).map(({ name }) => name),
  };
}

/** The OpenAPI document as a page, by the first word of each path. */
export default class Reference extends Block {
  static template = 'Cerise_Integration::reference';

  load(): { address: string; downloadUrl: string; groups: [string, Call[]][] } {
    const { paths, components, servers } = openApiDocument();
    const written = (schema: JsonSchema): string => sketch(schema, components.schemas);
    const groups = new Map<string, Call[]>();
    for (const [path, item] of Object.entries(paths).sort(([first], [second]) =>
      first.localeCompare(second),
    )) {
      const calls = Object.entries(item).map(([method, operation]): Call => {
        const query = querySchema(operation);
        const body = operation.requestBody?.content['application/json'].schema;
        return {
          method: method.toUpperCase(),
          path,
          resources: operation['x-resources'],
          query: query && written(query),
          body: body && written(body),
          answer: written(operation.responses[200].content['application/json'].schema),
        };
      });
      const name = path.split('/')[2] ?? '';
      groups.set(name, [...(groups.get(name) ?? []), ...calls]);
    }
    return { address: servers[0]?.url ?? '', downloadUrl: url('*/*/download'), groups: [...groups] };
  }
}

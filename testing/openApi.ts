import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020.js';
import type { OpenApiDocument, Operation } from '#framework/webapi';

interface RestAnswer {
  method: string;
  url: string;
  status: number;
  body: unknown;
}

const ajv = new Ajv2020({ strict: false, validateSchema: false });

/** By the schema's text, so that every shop of a test run shares them. */
const validators = new Map<string, ValidateFunction>();

function operationAt(document: OpenApiDocument, method: string, url: URL): Operation | undefined {
  const given = url.pathname.replace(/^\/rest(\/[^/]+)?(?=\/V\d)|\/$/g, '').split('/');
  const fits = (template: string[]) =>
    template.length === given.length &&
    template.every((part, index) => part[0] === '{' || part === given[index]);
  const found = Object.entries(document.paths).find(([path, item]) => item[method] && fits(path.split('/')));
  return found?.[1][method];
}

/** @throws Error if a REST answer is not what the document promises. */
export function assertDocumented(document: OpenApiDocument, { method, url, status, body }: RestAnswer): void {
  const address = new URL(url);
  const isSuccess = status === 200;
  if (isSuccess && (address.searchParams.has('fields') || !/\/V\d/.test(address.pathname))) return;

  const call = `${method.toUpperCase()} ${address.pathname}`;
  const promised = isSuccess
    ? operationAt(document, method.toLowerCase(), address)?.responses[200].content['application/json'].schema
    : document.components.schemas['Error'];
  if (!promised) throw new Error(`The OpenAPI document lacks ${call}.`);

  const schema = { ...promised, components: { schemas: document.components.schemas } };
  const key = JSON.stringify(schema);
  const validate = validators.get(key) ?? ajv.compile(schema);
  validators.set(key, validate);
  if (validate(body)) return;
  const faults = ajv.errorsText(validate.errors, { dataVar: 'answer' });
  throw new Error(`${call} does not answer what its output schema declares: ${faults}`);
}

import url from './url';

/** Why a request failed. The status is 0 when no answer came. @api */
export interface StorageFailure extends Error {
  status: number;
  responseText: string;
  responseJSON: unknown;
}

/** A promise that also has the methods of jQuery's. @api */
export interface StorageRequest<Value> extends Promise<Value> {
  done(callback: (value: Value) => unknown): this;
  fail(callback: (failure: StorageFailure) => unknown): this;
  always(callback: (outcome: Value | StorageFailure) => unknown): this;
}

type Options = [global?: boolean, contentType?: string, headers?: Record<string, string>];

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

async function send(
  method: string,
  path: string,
  body: string | undefined,
  options: Options,
): Promise<unknown> {
  const [, contentType = 'application/json', extraHeaders] = options;
  const headers: Record<string, string> = {
    'Content-Type': contentType,
    'X-Requested-With': 'XMLHttpRequest',
  };
  const formKey: unknown = Reflect.get(window, 'FORM_KEY');
  const target = new URL(url.build(path), location.href);
  if (formKey && target.origin === location.origin) headers['X-Form-Key'] = String(formKey);

  const { status, text } = await fetch(target, { method, body, headers: { ...headers, ...extraHeaders } })
    .then(async (response) => ({ status: response.status, text: await response.text() }))
    .catch(() => ({ status: 0, text: '' }));
  const json = parse(text);
  if (status >= 200 && status < 300) return json === undefined ? text : json;
  const failure = new Error(`${method} ${path} failed with status ${status}.`);
  throw Object.assign(failure, { status, responseText: text, responseJSON: json });
}

/** Gives any promise `done`, `fail` and `always`, which callers written for jQuery expect. @api */
export function withCallbacks<Value>(promise: Promise<Value>): StorageRequest<Value> {
  const ignore = (): void => undefined;
  const listen = (...callbacks: Parameters<typeof promise.then>): StorageRequest<Value> => {
    void promise.then(...callbacks);
    return request;
  };
  const request: StorageRequest<Value> = Object.assign(promise, {
    done: (callback: (value: Value) => unknown) => listen(callback, ignore),
    fail: (callback: (failure: StorageFailure) => unknown) => listen(ignore, callback),
    always: (callback: (outcome: Value) => unknown) => listen(callback, callback),
  });
  return request;
}

function request<Value>(...args: Parameters<typeof send>): StorageRequest<Value> {
  return withCallbacks(send(...args) as Promise<Value>);
}

/** JSON requests, relative to the base URL. @api */
export default {
  get: <Value>(path: string, ...options: Options) => request<Value>('GET', path, undefined, options),
  post: <Value>(path: string, body?: string, ...options: Options) =>
    request<Value>('POST', path, body, options),
  put: <Value>(path: string, body?: string, ...options: Options) =>
    request<Value>('PUT', path, body, options),
  delete: <Value>(path: string, ...options: Options) => request<Value>('DELETE', path, undefined, options),
};

import $t from 'mage/translate';

export type Fields = Record<string, unknown>;

/** Longer queries go in a POST, as servers and proxies limit the length of a URL. */
const MAX_QUERY_LENGTH = 4_000;

function entriesOf(name: string, value: unknown): [string, string][] {
  if (value === undefined || value === null) return [];
  if (Array.isArray(value)) return value.flatMap((entry) => entriesOf(`${name}[]`, entry));
  if (typeof value !== 'object') return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, entry]) => entriesOf(`${name}[${key}]`, entry));
}

function encode(fields: Fields): URLSearchParams {
  return new URLSearchParams(Object.entries(fields).flatMap(([name, value]) => entriesOf(name, value)));
}

function withFormKey(fields: Fields): URLSearchParams {
  return encode({ ...fields, form_key: Reflect.get(window, 'FORM_KEY') });
}

/** @throws Error whose message can be shown as it is. */
async function send<Reply>(url: string, init: RequestInit): Promise<Reply> {
  const headers = { accept: 'application/json', 'x-requested-with': 'XMLHttpRequest' };
  const response = await fetch(url, { ...init, headers }).catch(() => {
    throw new Error($t('The server cannot be reached. Check your connection.'));
  });
  const reply = (await response.json().catch(() => undefined)) as Fields | undefined;
  if (response.ok && reply) return reply as Reply;
  const reason = [reply?.['message'], reply?.['messages'], reply?.['error']]
    .flat()
    .find((text) => typeof text === 'string');
  throw new Error(reason ?? $t('The server answered with an error (%1).', response.status));
}

export function post<Reply>(url: string, fields: Fields, init: RequestInit = {}): Promise<Reply> {
  return send(url, { ...init, method: 'POST', body: withFormKey(fields) });
}

export function get<Reply>(url: string, fields: Fields, init: RequestInit = {}): Promise<Reply> {
  const query = encode(fields).toString();
  if (query.length > MAX_QUERY_LENGTH) return post(url, fields, init);
  return send(`${url}${url.includes('?') ? '&' : '?'}${query}`, init);
}

/** A full-page POST. */
export function submit(url: string, fields: Fields = {}): void {
  const form = Object.assign(document.createElement('form'), { method: 'post', action: url, hidden: true });
  for (const [name, value] of withFormKey(fields)) {
    form.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value }));
  }
  document.body.append(form);
  HTMLFormElement.prototype.submit.call(form);
  form.remove();
}

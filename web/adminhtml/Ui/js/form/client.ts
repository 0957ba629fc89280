import $t from 'mage/translate';
import url from 'mage/url';

/** What a form's controllers answer. @api */
export interface Reply {
  error?: boolean | string;
  message?: string;
  messages?: string[];
  /** For each of `messages`, the dotted path of the field at fault and what to show on it. */
  fields?: { field: string; message: string }[];
  /** After a conflict, the version that would be overwritten. */
  version?: string | number;
  redirect?: string;
  data?: Record<string, unknown>;
}

/** XML may hold a route path where a URL is expected. */
function toUrl(address: string): string {
  return /^(\/|https?:)/.test(address) ? address : url.build(address);
}

/** A parameter that the address already has stays as it is. */
function withQuery(base: string, query: Record<string, string | number>): URL {
  const address = new URL(toUrl(base), location.href);
  for (const [name, value] of Object.entries(query)) {
    if (!address.searchParams.has(name)) address.searchParams.set(name, String(value));
  }
  return address;
}

function failure(message: string): Reply {
  return { error: true, message };
}

/** Posts JSON or files. It never rejects: a failure is a reply with `error`. */
async function post(address: string, body: object, mode: 'navigate' | 'stay' = 'stay'): Promise<Reply> {
  const headers: Record<string, string> = {
    accept: 'application/json',
    'x-form-key': (window as { FORM_KEY?: string }).FORM_KEY ?? '',
    'x-form-submit': mode,
  };
  if (!(body instanceof FormData)) headers['content-type'] = 'application/json';
  let response: Response;
  try {
    const content = body instanceof FormData ? body : JSON.stringify(body);
    response = await fetch(toUrl(address), { method: 'POST', headers, body: content });
  } catch {
    return failure($t('The shop could not be reached. Check your connection and try again.'));
  }
  const reply = (await response.json().catch(() => undefined)) as Reply | undefined;
  if (!reply) {
    return failure($t('The shop gave an unexpected answer (%1). Please try again.', response.status));
  }
  return response.ok ? reply : { ...reply, error: reply.error || true };
}

function messagesOf({ error, message, messages }: Reply): string[] {
  return messages ?? [message ?? (typeof error === 'string' ? error : $t('That did not work.'))];
}

export default { messagesOf, post, withQuery };

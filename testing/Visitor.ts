import qs from 'qs';

export const ORIGIN = 'http://127.0.0.1:3000';

type Send = (request: Request) => Promise<Response>;

/** An HTTP client that keeps its cookies and follows no redirect. @api */
export class Visitor {
  readonly cookies = new Map<string, string>();
  readonly headers: Record<string, string> = {};

  constructor(
    private readonly send: Send,
    private readonly origin = ORIGIN,
  ) {}

  async fetch(path: string, init: RequestInit = {}): Promise<Response> {
    const cookie = [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
    const headers = { cookie, ...this.headers, ...(init.headers as Record<string, string>) };
    const response = await this.send(
      new Request(new URL(path, this.origin), { redirect: 'manual', ...init, headers }),
    );
    for (const line of response.headers.getSetCookie()) {
      const [, name = '', value = ''] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
      if (value === '') this.cookies.delete(name);
      else this.cookies.set(name, value);
    }
    return response;
  }

  async html(path: string): Promise<string> {
    return (await this.fetch(path)).text();
  }

  /** Submits a form. Nested values become bracketed names. */
  post(path: string, fields: object = {}, headers: Record<string, string> = {}): Promise<Response> {
    const formHeaders = { 'content-type': 'application/x-www-form-urlencoded', ...headers };
    return this.fetch(path, { method: 'POST', body: qs.stringify(fields), headers: formHeaders });
  }

  /** Sends and receives JSON. */
  async json(method: string, path: string, body?: unknown): Promise<{ status: number; body: any }> {
    const headers = { 'content-type': 'application/json', accept: 'application/json' };
    const response = await this.fetch(path, {
      method,
      headers,
      body: body ? JSON.stringify(body) : undefined,
    });
    return { status: response.status, body: await response.json() };
  }
}

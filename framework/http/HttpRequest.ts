import { parse as parseCookies, serialize, type SerializeOptions } from 'cookie';
import { notePrivateRead } from '#framework/cache';
import { requestSlot } from '#framework/context';
import { networkOf } from './networkOf';
import { CLIENT_ADDRESS_HEADER, VARY_COOKIES } from './protocol';
import { EMPTY_BODY, parseParameters, readBody, type Parameters, type RequestBody } from './readBody';

/** Which controller serves a request. @api */
export interface RouteMatch {
  routeId: string;
  controller: string;
  action: string;
}

/** @api */
export class HttpRequest {
  readonly method: string;
  readonly url: URL;
  readonly headers: Headers;
  /** The path below the area's or store's base, without outer slashes and still percent-encoded. */
  path: string;
  /** Set once a controller is found. */
  route?: RouteMatch;
  /** Parameters from the path and from forwards. They beat the query and the body. */
  routeParams: Record<string, string> = {};
  query: Parameters = {};
  /** `Set-Cookie` values for the response. */
  readonly outgoingCookies = new Map<string, string>();
  private content: RequestBody = EMPTY_BODY;
  private cookies?: Record<string, string | undefined>;

  constructor(private readonly source: Request) {
    this.method = source.method;
    this.url = new URL(source.url);
    this.headers = source.headers;
    this.path = this.url.pathname.replace(/^\/+|\/+$/g, '');
  }

  /** @throws UserError for input that is malformed or over a limit. */
  async parse(): Promise<void> {
    this.query = parseParameters(this.url.search.slice(1));
    if (!this.isSafe) this.content = await readBody(this.source);
  }

  /** Whether the method promises to change nothing. */
  get isSafe(): boolean {
    return this.method === 'GET' || this.method === 'HEAD';
  }

  /** Whether the visitor uses HTTPS, as a trusted proxy reports it. */
  get isSecure(): boolean {
    return this.url.protocol === 'https:';
  }

  /** Whether a script sent it. Asking makes the response private, as the answer is not part of the URL. */
  get isAjax(): boolean {
    notePrivateRead('a request header');
    const asksForJson = this.headers.get('accept')?.includes('json') ?? false;
    return asksForJson || this.headers.has('x-requested-with') || this.param('isAjax') === 'true';
  }

  /** The fields of a form or JSON body. */
  get body(): Parameters {
    return this.content.fields;
  }

  get rawBody(): Buffer {
    return this.content.raw;
  }

  /** Query, body and path parameters together. */
  get params(): Parameters {
    return { ...this.query, ...this.body, ...this.routeParams };
  }

  /** `route_controller_action`, which is also the page's layout handle. */
  get fullActionName(): string {
    const { routeId, controller, action } = this.route ?? {};
    return [routeId, controller, action].join('_').toLowerCase();
  }

  get clientAddress(): string {
    notePrivateRead("the visitor's address");
    return this.headers.get(CLIENT_ADDRESS_HEADER) ?? '';
  }

  /** The address to count attempts by: for IPv6, its /64 network. */
  get clientNetwork(): string {
    return networkOf(this.clientAddress);
  }

  /** One parameter as text. A list or an object counts as absent. */
  param(name: string): string | undefined {
    const value = this.routeParams[name] ?? this.body[name] ?? this.query[name];
    return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;
  }

  /** A parameter that is a whole number from 0 to PostgreSQL's largest `integer`. */
  idParam(name: string): number | undefined {
    const text = this.param(name) ?? '';
    return /^\d{1,10}$/.test(text) && Number(text) < 2 ** 31 ? Number(text) : undefined;
  }

  files(name: string): File[] {
    return this.content.files.get(name) ?? [];
  }

  /** Reading any cookie but those that the page cache varies on makes the response private. */
  cookie(name: string): string | undefined {
    if (!VARY_COOKIES.includes(name)) notePrivateRead(`the cookie "${name}"`);
    this.cookies ??= parseCookies(this.headers.get('cookie') ?? '');
    return this.cookies[name];
  }

  /** HttpOnly, SameSite=Lax and, over HTTPS, Secure, unless `options` say otherwise. */
  setCookie(name: string, value: string, options: SerializeOptions = {}): void {
    const defaults: SerializeOptions = { path: '/', httpOnly: true, sameSite: 'lax', secure: this.isSecure };
    this.outgoingCookies.set(name, serialize(name, value, { ...defaults, ...options }));
  }

  deleteCookie(name: string, options: SerializeOptions = {}): void {
    this.setCookie(name, '', { ...options, maxAge: 0 });
  }
}

/** Unset in a job or a command. @api */
export const currentRequest = requestSlot<HttpRequest>('HTTP request');

import qs from 'qs';
import { configValue } from '#framework/config';
import { currentContext, currentStore, settings, type StoreView } from '#framework/context';
import { currentRequest } from './HttpRequest';
import { routesOf } from './routes';

export const ADMIN_PATH = 'admin';

/** Such as a product's. A list has one for each item, and it needs no work. */
const REWRITTEN_PATH = /^[\w-]+\.html$/;

/** Path parameters, and under `_query` those for the query string. @api */
export type UrlParams = Readonly<Record<string, string | number | object | undefined>> & { _query?: object };

/** The store view's address, ending in a slash. It never comes from the request's Host header. @api */
export function baseUrl(store: StoreView = currentStore()): string {
  const configured = configValue('web/unsecure/base_url', store) || settings().origin;
  return configured.endsWith('/') ? configured : `${configured}/`;
}

function basePath(): string {
  return baseUrl().replace(/^https?:\/\/[^/]+/, '');
}

function build(area: 'frontend' | 'adminhtml', routePath: string, params: UrlParams): string {
  const isBare = Object.values(params).every((value) => value === undefined);
  if (isBare && REWRITTEN_PATH.test(routePath)) return routePath;
  const { routeId, controller, action } = currentRequest.find()?.route ?? {};
  const current = [routeId, controller, action];
  const segments = routePath.split('/').filter(Boolean);
  const parts = segments.map((segment, index) => (segment === '*' ? (current[index] ?? 'index') : segment));
  const route = routesOf(area).find((candidate) => candidate.id === parts[0]);
  if (route) parts[0] = route.frontName;

  const { _query, ...pathParams } = params;
  const given = Object.entries(pathParams).filter(([, value]) => value !== undefined && value !== '');
  while (given.length > 0 && parts.length < 3) parts.push('index');
  for (const [name, value] of given) parts.push(name, encodeURIComponent(String(value)));
  return parts.join('/') + qs.stringify(_query, { addQueryPrefix: true, skipNulls: true });
}

/**
 * A root-relative URL in the current area, from a route path or a rewritten path such as `men/tops.html`.
 * A `*` segment stands for that part of the current route.
 * @example url('catalog/product/view', { id: 5, _query: { color: 'red' } })
 * @api
 */
export function url(routePath: string, params: UrlParams = {}): string {
  if (currentContext().area === 'adminhtml') return adminUrl(routePath, params);
  return basePath() + build('frontend', routePath, params);
}

/** @api */
export function adminUrl(routePath: string, params: UrlParams = {}): string {
  return `/${ADMIN_PATH}/${build('adminhtml', routePath, params)}`;
}

/** A full storefront URL, for mail, feeds and links from the admin. @api */
export function absoluteUrl(routePath: string, params: UrlParams = {}, store?: StoreView): string {
  return baseUrl(store) + build('frontend', routePath, params);
}

/** `candidate` as a root-relative URL if it points into this site, else nothing. For "return to" input. @api */
export function localUrl(candidate: string | null | undefined): string | undefined {
  const here = currentRequest.get().url;
  if (!candidate || !URL.canParse(candidate, here.href)) return undefined;
  const target = new URL(candidate, here);
  // Under another scheme a backslash stays in the path, and a browser reads `/\host` as another site.
  const isWebAddress = target.protocol === 'https:' || target.protocol === 'http:';
  if (!isWebAddress || target.host !== here.host || target.pathname.startsWith('//')) return undefined;
  return target.pathname + target.search;
}

/** The page of this site that the request came from. @api */
export function refererUrl(): string | undefined {
  return localUrl(currentRequest.get().headers.get('referer'));
}

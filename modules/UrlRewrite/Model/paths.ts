import { hash } from 'node:crypto';
import { execute, sql } from '#framework/db';
import { redirect, url, type HttpRequest } from '#framework/http';

export const CUSTOM = 'custom';

export const COLUMNS = sql`id, store_id AS "storeId", request_path AS "requestPath", target_path AS "targetPath",
  redirect_type AS "redirectType", entity_type AS "entityType", entity_id AS "entityId", description`;

/** Every response carries its path's tag, so that a 404 or a redirect goes when the path gets a new meaning. */
export function pathTag(storeId: number, requestPath: string): string {
  return `url_${storeId}_${hash('sha1', requestPath).slice(0, 12)}`;
}

/** Writers look for clashes and chains before they write, so they take turns until the transaction ends. */
export async function lockRewrites(): Promise<void> {
  await execute(sql`SELECT pg_advisory_xact_lock(hashtext('url_rewrite'))`);
}

export function isFullUrl(target: string): boolean {
  return /^https?:\/\//i.test(target);
}

/** The request's query string goes along, unless the target has its own. */
export function redirectTo(target: string, status: 301 | 302, request: HttpRequest): Response {
  const location = isFullUrl(target) ? target : url('') + target.replace(/^[/\\]+/, '');
  return redirect(/[?#]/.test(location) ? location : location + request.url.search, status);
}

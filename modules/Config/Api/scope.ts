import type { ConfigScope } from '#framework/config';
import { ADMIN_STORE, resolve, type StoreView } from '#framework/context';
import { db } from '#framework/db';
import { NotFoundError } from '#framework/error';
import { Stores } from '#modules/Store/Api/Stores';

/** Where settings are being edited. @api */
export interface Scope extends ConfigScope {
  /** What to pass to `configValue` to read as this scope does. */
  store: StoreView;
  /** Empty for the default scope. */
  name: string;
}

/** @api */
export const DEFAULT_SCOPE: Scope = { scope: 'default', scopeId: 0, store: ADMIN_STORE, name: '' };

/** @throws NotFoundError @api */
export async function storeScope(id: number): Promise<Scope> {
  const store = await resolve(Stores).get(id);
  return { scope: 'stores', scopeId: id, store, name: store.name };
}

/** @throws NotFoundError @api */
export async function websiteScope(id: number): Promise<Scope> {
  const website = (await resolve(Stores).websites()).find((candidate) => candidate.id === id);
  if (!website) throw new NotFoundError('There is no website with the id %1.', id);
  const store = { id: 0, code: '', websiteId: id, websiteCode: website.code };
  return { scope: 'websites', scopeId: id, store, name: website.name };
}

/** The values stored in the scope itself, by path. It inherits the rest. */
export async function ownValues({ scope, scopeId }: ConfigScope): Promise<Map<string, string>> {
  const rows = await db().configValue.findMany({ where: { scope, scopeId }, orderBy: { path: 'asc' } });
  return new Map(rows.map(({ path, value }) => [path, value ?? '']));
}

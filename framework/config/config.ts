import { cachedValue, purge } from '#framework/cache';
import { currentStore, requestSlot, type StoreView } from '#framework/context';
import { execute, query, sql } from '#framework/db';
import { configDefaults, type ScopedValues } from './defaults';

/** Every page carries this tag. @api */
export const CONFIG_TAG = 'config';

/** Where a value is stored. The default scope has id 0. @api */
export interface ConfigScope {
  scope: 'default' | 'websites' | 'stores';
  scopeId: number;
}

const DEFAULT_SCOPE: ConfigScope = { scope: 'default', scopeId: 0 };

type Values = ReadonlyMap<string, string | null>;

interface StoredConfig {
  byScope: ScopedValues;
  /** What each store view sees, worked out when it first asks. */
  byStore: WeakMap<StoreView, Values>;
  byStoreKey: Map<string, Values>;
}

const storedValues = cachedValue([CONFIG_TAG], async (): Promise<StoredConfig> => {
  const rows = await query<ConfigScope & { path: string; value: string | null }>(
    sql`SELECT scope, scope_id AS "scopeId", path, value FROM core_config_data`,
  );
  const byScope: ScopedValues = new Map();
  for (const row of rows) {
    const key = row.scope === 'default' ? 'default' : `${row.scope}/${row.scopeId}`;
    byScope.set(key, (byScope.get(key) ?? new Map()).set(row.path, row.value));
  }
  return { byScope, byStore: new WeakMap(), byStoreKey: new Map() };
});

const snapshot = requestSlot<StoredConfig>('configuration');

function mergeScopes(stored: ScopedValues, store: StoreView): Values {
  const defaults = configDefaults();
  const weakestFirst = [
    defaults.get('default'),
    stored.get('default'),
    defaults.get(`websites/${store.websiteCode}`),
    stored.get(`websites/${store.websiteId}`),
    defaults.get(`stores/${store.code}`),
    stored.get(`stores/${store.id}`),
  ];
  return new Map(weakestFirst.flatMap((layer) => [...(layer ?? [])]));
}

function valuesFor(store: StoreView): Values {
  const { byScope, byStore, byStoreKey } = snapshot.get();
  const known = byStore.get(store);
  if (known) return known;
  const key = [store.id, store.code, store.websiteId, store.websiteCode].join('/');
  const values = byStoreKey.get(key) ?? mergeScopes(byScope, store);
  byStoreKey.set(key, values);
  byStore.set(store, values);
  return values;
}

/** Gives the current request its view of the stored values, so that reading one needs no `await`. */
export async function loadConfig(): Promise<void> {
  snapshot.set(await storedValues());
}

/**
 * The value for a store view, else its website's, else the default. A stored empty value does not fall back.
 * Pass `ADMIN_STORE` for the default scope, or a store with id 0 and code '' for a website's.
 * @api
 */
export function configValue(path: string, store: StoreView = currentStore()): string | undefined {
  return valuesFor(store).get(path) ?? undefined;
}

/** True for any value but none, empty and "0". @api */
export function configFlag(path: string, store?: StoreView): boolean {
  const value = configValue(path, store);
  return value !== undefined && value !== '' && value !== '0';
}

/** @api */
export async function saveConfig(path: string, value: string | null, at = DEFAULT_SCOPE): Promise<void> {
  await execute(sql`
    INSERT INTO core_config_data (scope, scope_id, path, value)
    VALUES (${at.scope}, ${at.scopeId}, ${path}, ${value})
    ON CONFLICT (scope, scope_id, path) DO UPDATE SET value = excluded.value, updated_at = now()`);
  await announceChange();
}

/** Makes the scope inherit the value again. @api */
export async function deleteConfig(path: string, at = DEFAULT_SCOPE): Promise<void> {
  await execute(sql`
    DELETE FROM core_config_data WHERE scope = ${at.scope} AND scope_id = ${at.scopeId} AND path = ${path}`);
  await announceChange();
}

async function announceChange(): Promise<void> {
  await purge([CONFIG_TAG]);
  await loadConfig();
}

import { resolve, withStore } from '#framework/context';
import { query, sql } from '#framework/db';
import type { HttpRequest } from '#framework/http';
import { currentTimeZone } from '#framework/i18n';
import { baseCurrency } from '#modules/Directory/Api/money';
import { Stores } from '#modules/Store/Api/Stores';

export interface Scope {
  storeId: number;
  zone: string;
  currency: string;
  stores: { id: number; name: string }[];
  /** Those that the scope's orders were charged in. It is empty until the first order. */
  currencies: string[];
}

export async function readScope(request: HttpRequest): Promise<Scope> {
  const stores = resolve(Stores);
  const store = await stores.get(request.idParam('store') ?? 0);
  const rows = await query<{ code: string }>(sql`
    SELECT DISTINCT base_currency_code AS code FROM sales_order
    WHERE ${store.id ? sql`store_id = ${store.id}` : sql`TRUE`} ORDER BY 1`);
  const currencies = rows.map(({ code }) => code);
  const wishes = [request.param('currency'), baseCurrency(store), currencies[0]];
  const websites = await stores.websites();
  const websiteOf = (id: number): string => websites.find((website) => website.id === id)?.name ?? '';
  return {
    storeId: store.id,
    zone: withStore(store, currentTimeZone),
    currency: wishes.find((wish) => wish && currencies.includes(wish)) ?? baseCurrency(store),
    currencies,
    stores: (await stores.list()).map(({ id, name, websiteId }) => ({
      id,
      name: websites.length > 1 ? `${websiteOf(websiteId)}: ${name}` : name,
    })),
  };
}

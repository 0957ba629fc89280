import { z } from 'zod';
import { resolve } from '#framework/context';
import { sql, type Sql } from '#framework/db';
import { FieldError } from '#framework/error';
import { Stores } from '#modules/Store/Api/Stores';
import type { ListingField } from '#modules/Ui/Api/SqlListingProvider';

/** In a record's `storeIds`, it stands for every store view, present and future. @api */
export const ALL_STORES = 0;

/** A form's list of store views. */
export const submittedStoreIds = z.array(z.coerce.number().int());

/** @throws FieldError for an empty list and for a store view that does not exist. */
export async function checkedStoreIds(ids: readonly number[]): Promise<number[]> {
  if (ids.length === 0) throw new FieldError('storeIds', 'Choose at least one store view.');
  if (ids.includes(ALL_STORES)) return [ALL_STORES];

  const stores = await resolve(Stores).list();
  const unknown = ids.find((id) => !stores.some((store) => store.id === id));
  if (unknown !== undefined) throw new FieldError('storeIds', 'There is no store view %1.', unknown);
  return [...new Set(ids)].sort((first, second) => first - second);
}

/** Whether the row's `store_ids` cover any of these store views. */
export function isShownIn(...storeIds: number[]): Sql {
  return sql`store_ids && ${[ALL_STORES, ...storeIds]}::int[]`;
}

/** A listing's column for `store_ids`. */
export const STORE_IDS_FIELD: ListingField = {
  expression: sql`store_ids`,
  filter: ({ value }) => {
    const chosen = [value].flat().map((id) => Number.parseInt(String(id).slice(0, 9)) || ALL_STORES);
    return isShownIn(...chosen);
  },
};

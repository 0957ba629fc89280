import { purge } from '#framework/cache';
import { execute, queryOne, sql, transaction } from '#framework/db';
import { FieldError, NotFoundError, UserError } from '#framework/error';
import { STORE_TAG } from '#modules/Store/Api/Stores';

/** The admin's scope, and what a REST address uses for it. */
const RESERVED_CODES = ['admin', 'all'];

/** Changes to websites, stores and store views run one at a time. */
export function changeHierarchy<T>(change: () => Promise<T>): Promise<T> {
  return transaction(async () => {
    await execute(sql`SELECT pg_advisory_xact_lock(hashtext('cerise:stores'))`);
    return change();
  });
}

/** Gives each parent that lacks a default its first child. @throws UserError if no storefront would be left. */
export async function settleDefaults(): Promise<void> {
  await execute(sql`
    UPDATE store_group parent SET default_store_id = (
      SELECT id FROM store WHERE group_id = parent.id ORDER BY is_active DESC, sort_order, id LIMIT 1)
    WHERE id <> 0 AND NOT EXISTS (SELECT FROM store WHERE id = parent.default_store_id)`);
  await execute(sql`
    UPDATE store_website parent SET default_group_id = (SELECT min(id) FROM store_group WHERE website_id = parent.id)
    WHERE id <> 0 AND NOT EXISTS (SELECT FROM store_group WHERE id = parent.default_group_id)`);
  if ((await mainStoreId()) === undefined) {
    throw new UserError('The default website needs a default store whose default store view is enabled.');
  }
  await purge([STORE_TAG]);
}

/** The store view that a visitor gets when nothing says otherwise. */
export async function mainStoreId(): Promise<number | undefined> {
  const row = await queryOne<{ id: number }>(sql`
    SELECT store.id FROM store_website website
    JOIN store_group ON store_group.id = website.default_group_id
    JOIN store ON store.id = store_group.default_store_id
    WHERE website.is_default AND store.is_active`);
  return row?.id;
}

/** Row 0 is the admin's, which nobody edits. */
export function found<Row extends { id: number }>(row: Row | null): Row {
  if (!row || row.id === 0) throw new NotFoundError('This record no longer exists.');
  return row;
}

/** @param owner The record that has this code now. */
export function checkCode(
  code: string,
  id: number | undefined,
  owner: { id: number; name: string } | null,
): void {
  if (!/^[a-z][a-z0-9_]{0,31}$/.test(code)) {
    throw new FieldError(
      'code',
      'Use up to 32 lower-case letters, digits and underscores, starting with a letter.',
    );
  }
  if (RESERVED_CODES.includes(code)) throw new FieldError('code', 'The code "%1" is reserved.', code);
  if (owner && owner.id !== id) throw new FieldError('code', '"%1" already has this code.', owner.name);
}

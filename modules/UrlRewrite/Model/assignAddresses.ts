import { purge } from '#framework/cache';
import { execute, query, sql } from '#framework/db';
import { FieldError } from '#framework/error';
import type { EntityAddress, UrlRewrite } from '../Api/UrlRewrites';
import { COLUMNS, CUSTOM, pathTag } from './paths';

type Place = Pick<UrlRewrite, 'storeId' | 'requestPath'>;

const placeKey = ({ storeId, requestPath }: Place): string => `${storeId}/${requestPath}`;
const entityKey = ({ storeId, entityId }: Pick<UrlRewrite, 'storeId' | 'entityId'>): string =>
  `${storeId}/${entityId}`;

/** Removes the rows that have no meaning left: those of departed entities, and old addresses that are wanted again. */
async function clearWay(
  own: readonly UrlRewrite[],
  addresses: readonly EntityAddress[],
  fresh: readonly EntityAddress[],
): Promise<Place[]> {
  const staying = new Set(addresses.map(entityKey));
  const departed = own.filter((row) => !staying.has(entityKey(row)));
  const ownIds = new Set(own.map(({ id }) => id));
  const moving = new Set(fresh.map(entityKey));

  const held = await query<UrlRewrite>(
    sql`SELECT ${COLUMNS} FROM url_rewrite WHERE request_path = ANY(${fresh.map(({ requestPath }) => requestPath)})`,
  );
  const wanted = new Set(fresh.map(placeKey));
  const inTheWay = held.filter((row) => wanted.has(placeKey(row)));
  const isLeaving = (row: UrlRewrite): boolean =>
    ownIds.has(row.id) && (moving.has(entityKey(row)) || !staying.has(entityKey(row)));
  const isOldAddress = (row: UrlRewrite): boolean => row.entityType !== CUSTOM && row.redirectType !== 0;
  const blocker = inTheWay.find((row) => !isOldAddress(row) && !isLeaving(row));
  const taken = blocker ?? fresh.find((address) => !wanted.delete(placeKey(address)));
  if (taken) throw new FieldError('url_key', 'The address "%1" is already in use.', taken.requestPath);

  const ids = [...departed, ...inTheWay].map(({ id }) => id);
  if (ids.length > 0) await execute(sql`DELETE FROM url_rewrite WHERE id = ANY(${ids})`);
  return departed;
}

/** Points the former addresses, and every redirect that led to one, straight at the new addresses. */
function redirectFormer(
  entityType: string,
  moves: readonly (EntityAddress & { formerPath: string })[],
): Promise<Place[]> {
  return query<Place>(sql`
    WITH move AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(moves)})
        AS move("storeId" int, "entityId" int, "requestPath" text, "formerPath" text)
    ), affected AS (
      SELECT id, "requestPath" AS target FROM move JOIN url_rewrite
        ON store_id = "storeId" AND entity_type = ${entityType} AND entity_id = "entityId"
      UNION
      SELECT id, "requestPath" FROM move JOIN url_rewrite
        ON store_id = "storeId" AND target_path = "formerPath" AND redirect_type <> 0
    )
    UPDATE url_rewrite SET target_path = affected.target, redirect_type = greatest(redirect_type, 301)
    FROM affected WHERE url_rewrite.id = affected.id
    RETURNING store_id AS "storeId", request_path AS "requestPath"`);
}

/** The caller holds the lock. */
export async function assignAddresses(
  entityType: string,
  entityIds: readonly number[],
  addresses: readonly EntityAddress[],
): Promise<void> {
  const own = await query<UrlRewrite>(
    sql`SELECT ${COLUMNS} FROM url_rewrite WHERE entity_type = ${entityType} AND entity_id = ANY(${entityIds})`,
  );
  const currentPaths = new Map(
    own.filter((row) => row.redirectType === 0).map((row) => [entityKey(row), row.requestPath]),
  );
  const fresh = addresses.filter((address) => currentPaths.get(entityKey(address)) !== address.requestPath);
  if (fresh.length === 0 && currentPaths.size === addresses.length) return;

  const departed = await clearWay(own, addresses, fresh);
  const moves = fresh.flatMap((address) => {
    const formerPath = currentPaths.get(entityKey(address));
    return formerPath === undefined ? [] : [{ ...address, formerPath }];
  });
  const redirected = moves.length > 0 ? await redirectFormer(entityType, moves) : [];
  await execute(sql`
    INSERT INTO url_rewrite (store_id, request_path, target_path, entity_type, entity_id)
    SELECT "storeId", "requestPath", "targetPath", ${entityType}, "entityId"
    FROM json_to_recordset(${JSON.stringify(fresh)}) AS address("storeId" int, "requestPath" text, "targetPath" text, "entityId" int)`);
  await purge(
    [...departed, ...redirected, ...fresh].map((place) => pathTag(place.storeId, place.requestPath)),
  );
}

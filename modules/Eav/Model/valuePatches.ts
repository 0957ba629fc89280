import type { StoreView } from '#framework/context';
import { execute, query, sql } from '#framework/db';
import { FieldError, type UserError } from '#framework/error';
import type { Attribute, AttributeValues } from '../Api/attribute';

/** A change to one row of `eav_value`. */
export interface Patch {
  entity_id: number;
  website_id: number;
  store_id: number;
  data: AttributeValues;
  removed: string[];
}

/** Gathers changes by the row that they belong in. */
export class Patches {
  private readonly byRow = new Map<string, Patch>();

  /** The patch for the scope in which `store` keeps this attribute. */
  at(entityId: number, attribute: Attribute, store: StoreView): Patch {
    const websiteId = attribute.scope === 'website' ? store.websiteId : 0;
    const storeId = attribute.scope === 'store' ? store.id : 0;
    const key = `${entityId}/${websiteId}/${storeId}`;
    let patch = this.byRow.get(key);
    if (!patch) {
      patch = { entity_id: entityId, website_id: websiteId, store_id: storeId, data: {}, removed: [] };
      this.byRow.set(key, patch);
    }
    return patch;
  }

  all(): Patch[] {
    return [...this.byRow.values()];
  }
}

export async function writePatches(entityType: string, patches: readonly Patch[]): Promise<void> {
  const removals = patches.filter(({ removed }) => removed.length > 0);
  if (removals.length > 0) {
    await execute(sql`
      UPDATE eav_value value SET data = value.data - patch.removed
      FROM json_to_recordset(${JSON.stringify(removals)}) AS patch(entity_id int, website_id int, store_id int, removed text[])
      WHERE value.entity_type = ${entityType}
        AND (value.entity_id, value.website_id, value.store_id) = (patch.entity_id, patch.website_id, patch.store_id)`);
  }
  const additions = patches.filter(({ data }) => Object.keys(data).length > 0);
  if (additions.length === 0) return;
  await execute(sql`
    INSERT INTO eav_value (entity_type, entity_id, website_id, store_id, data)
    SELECT ${entityType}, entity_id, website_id, store_id, data
    FROM jsonb_to_recordset(${JSON.stringify(additions)}) AS patch(entity_id int, website_id int, store_id int, data jsonb)
    ON CONFLICT (entity_type, entity_id, website_id, store_id) DO UPDATE SET data = eav_value.data || excluded.data`);
}

/** The entities that would take a value of a unique attribute that another has. It locks the attribute. */
export async function findRepeats(
  attribute: Attribute,
  patches: readonly Patch[],
): Promise<Map<number, UserError>> {
  const { code, entityType } = attribute;
  const repeats = new Map<number, UserError>();
  const wishes = patches
    .filter(({ data }) => (data[code] ?? null) !== null)
    .map((patch) => ({ entityId: patch.entity_id, value: String(patch.data[code]) }));
  if (wishes.length === 0) return repeats;

  await execute(sql`SELECT 1 FROM eav_attribute WHERE id = ${attribute.id} FOR NO KEY UPDATE`);
  const taken = await query<{ value: string; entityId: number }>(sql`
    SELECT data ->> ${code} AS value, entity_id AS "entityId" FROM eav_value
    WHERE entity_type = ${entityType} AND data ->> ${code} = ANY(${wishes.map(({ value }) => value)})`);
  const owners = new Map(taken.map(({ value, entityId }) => [value, entityId]));
  for (const { entityId, value } of wishes) {
    if (!owners.has(value)) owners.set(value, entityId);
    if (owners.get(value) === entityId) continue;
    repeats.set(
      entityId,
      new FieldError(code, '"%1" must be unique, and "%2" is in use.', attribute.label, value),
    );
  }
  return repeats;
}

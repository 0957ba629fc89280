import { execute, query, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { ConflictError, FieldError, NotFoundError, UserError } from '#framework/error';
import { AttributeSets, type AttributeSet } from '#modules/Eav/Api/AttributeSets';
import { PRODUCT, type ProductInput, type SaveBehavior } from '../../../Api/product';
import { ProductTypes } from '../../../Api/ProductTypes';
import { findIdsBySku } from '../../ids';
import type { Draft, Entry } from './draft';

interface Row {
  id: number;
  sku: string;
  typeId: string;
  attributeSetId: number;
  version: number;
}

/** The stored product that an input means, if any. @throws UserError */
function storedFor(
  input: ProductInput,
  skuOwnerId: number | undefined,
  rows: ReadonlyMap<number, Row>,
): Row | undefined {
  const stored = rows.get(input.id ?? skuOwnerId ?? 0);
  if (input.id !== undefined && !stored) {
    throw new NotFoundError('There is no product with the id %1.', input.id);
  }
  if (skuOwnerId !== undefined && (input.mustBeNew || skuOwnerId !== stored?.id)) {
    throw new FieldError('sku', 'Another product has the SKU "%1".', input.sku);
  }
  if (stored && input.version !== undefined && input.version !== stored.version) {
    throw new ConflictError(
      'Somebody else changed %1 after you opened it. Reload it, and make your change again.',
      stored.sku,
    );
  }
  return stored;
}

async function store(drafts: readonly Draft[]): Promise<void> {
  const recordset = (list: readonly Draft[]): string =>
    JSON.stringify(list.map(({ id, sku, typeId, attributeSetId }) => ({ id, sku, typeId, attributeSetId })));
  const columns = sql`given(id int, sku text, "typeId" text, "attributeSetId" int)`;

  const changed = drafts.filter(({ isNew }) => !isNew);
  if (changed.length > 0) {
    await execute(sql`
      UPDATE catalog_product product SET sku = given.sku, type_id = "typeId", attribute_set_id = "attributeSetId",
        version = version + 1, updated_at = now()
      FROM json_to_recordset(${recordset(changed)}) AS ${columns} WHERE product.id = given.id`);
  }
  const created = drafts.filter(({ isNew }) => isNew);
  if (created.length === 0) return;
  const rows = await query<Pick<Row, 'id' | 'sku'>>(sql`
    INSERT INTO catalog_product (sku, type_id, attribute_set_id)
    SELECT sku, "typeId", "attributeSetId" FROM json_to_recordset(${recordset(created)}) AS ${columns} RETURNING id, sku`);
  const ids = new Map(rows.map(({ id, sku }) => [sku, id]));
  for (const draft of created) draft.id = ids.get(draft.sku) ?? 0;
}

/** Finds, locks and writes the rows of `catalog_product`. */
export default class RowWriter {
  static inject = { sets: AttributeSets, types: ProductTypes };
  constructor(private readonly deps: Deps<typeof RowWriter>) {}

  /** @returns A draft for each entry that was not refused. */
  async write(entries: readonly Entry[], behavior: SaveBehavior): Promise<Draft[]> {
    const skuOwners = await findIdsBySku(entries.map(({ input }) => input.sku));
    const ids = entries.flatMap(({ input }) => input.id ?? skuOwners.get(input.sku) ?? []);
    const locked = await query<Row>(sql`
      SELECT id, sku, type_id AS "typeId", attribute_set_id AS "attributeSetId", version
      FROM catalog_product WHERE id = ANY(${ids}) ORDER BY id FOR NO KEY UPDATE`);
    const rows = new Map(locked.map((row) => [row.id, row]));
    const sets = await this.deps.sets.list(PRODUCT);

    const drafts: Draft[] = [];
    const seen = new Set<string | number>();
    for (const entry of entries) {
      try {
        const { sku } = entry.input;
        const stored = storedFor(entry.input, skuOwners.get(sku), rows);
        const keys = stored ? [sku.toLowerCase(), stored.id] : [sku.toLowerCase()];
        if (keys.some((key) => seen.has(key))) {
          throw new FieldError('sku', 'The SKU "%1" is in this batch twice.', sku);
        }
        for (const key of keys) seen.add(key);
        drafts.push(this.draft(entry, stored, sets, behavior));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        entry.error = error;
      }
    }
    await store(drafts);
    return drafts;
  }

  private draft(
    entry: Entry,
    stored: Row | undefined,
    sets: readonly AttributeSet[],
    behavior: SaveBehavior,
  ): Draft {
    const { input } = entry;
    const typeId = input.typeId ?? stored?.typeId ?? 'simple';
    if (typeId !== stored?.typeId) this.deps.types.get(typeId);
    const setId = input.attributeSetId ?? stored?.attributeSetId;
    const set = sets.find(({ id, isDefault }) => (setId === undefined ? isDefault : id === setId));
    if (!set) {
      throw new FieldError('attribute_set_id', 'There is no attribute set with the id %1.', String(setId));
    }
    return {
      id: stored?.id ?? 0,
      sku: stored && input.id === undefined ? stored.sku : input.sku,
      typeId,
      attributeSetId: set.id,
      isNew: !stored,
      isFresh: !stored || behavior === 'replace',
      changesKind: typeId !== stored?.typeId || set.id !== stored.attributeSetId,
      behavior,
      input,
      extensionAttributes: input.extensionAttributes ?? {},
      refuse: (error) => {
        entry.error ??= error;
      },
    };
  }
}

import { currentStore } from '#framework/context';
import { execute, query, sql, transaction, type Sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError, UserError } from '#framework/error';
import { Stores } from '#modules/Store/Api/Stores';
import { hasOptions, type Attribute, type AttributeValues } from '../Api/attribute';
import { Attributes } from '../Api/Attributes';
import { EntityValues, type EntityChange, type ScopedValues } from '../Api/EntityValues';
import { parseValue, type KnownOptions } from './parseValue';
import { findRepeats, Patches, writePatches } from './valuePatches';

type Definitions = ReadonlyMap<string, { attribute: Attribute; options: KnownOptions }>;

interface ValueRow {
  id: number;
  websiteId: number;
  storeId: number;
  data: AttributeValues;
}

function inCurrentStore(): Sql {
  const store = currentStore();
  return sql`website_id IN (0, ${store.websiteId}) AND store_id IN (0, ${store.id})`;
}

export default class ValueRepository extends EntityValues {
  static inject = { attributes: Attributes, stores: Stores };
  constructor(private readonly deps: Deps<typeof ValueRepository>) {
    super();
  }

  async read(entityType: string, ids: readonly number[]): Promise<Map<number, AttributeValues>> {
    const rows = await query<Pick<ValueRow, 'id' | 'data'>>(sql`
      SELECT entity_id AS id, data FROM eav_value
      WHERE entity_type = ${entityType} AND entity_id = ANY(${ids}) AND ${inCurrentStore()}
      ORDER BY store_id, website_id`);
    const values = new Map<number, AttributeValues>();
    for (const { id, data } of rows) values.set(id, Object.assign(values.get(id) ?? {}, data));
    return values;
  }

  async readScopes(
    entityType: string,
    ids: readonly number[],
    codes?: readonly string[],
  ): Promise<Map<number, ScopedValues>> {
    const data = codes
      ? sql`(SELECT coalesce(jsonb_object_agg(code, data -> code), '{}') FROM unnest(${codes}::text[]) code WHERE data ? code)`
      : sql`data`;
    const rows = await query<ValueRow>(sql`
      SELECT entity_id AS id, website_id AS "websiteId", store_id AS "storeId", ${data} AS data
      FROM eav_value WHERE entity_type = ${entityType} AND entity_id = ANY(${ids})`);
    const values = new Map<number, ScopedValues>();
    for (const row of rows) {
      const scoped = values.get(row.id) ?? { default: {}, websites: {}, stores: {} };
      if (row.storeId !== 0) scoped.stores[row.storeId] = row.data;
      else if (row.websiteId !== 0) scoped.websites[row.websiteId] = row.data;
      else scoped.default = row.data;
      values.set(row.id, scoped);
    }
    return values;
  }

  async write(entityType: string, changes: readonly EntityChange[]): Promise<Map<number, UserError>> {
    const definitions = await this.definitions(entityType, changes);
    const patches = new Patches();
    const errors = new Map<number, UserError>();
    for (const change of changes) {
      try {
        await this.addChange(patches, change, definitions);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        if (!errors.has(change.entityId)) errors.set(change.entityId, error);
      }
    }
    if (errors.size > 0) return errors;

    return transaction(async () => {
      for (const { attribute } of definitions.values()) {
        if (!attribute.isUnique) continue;
        for (const [id, error] of await findRepeats(attribute, patches.all())) errors.set(id, error);
      }
      if (errors.size === 0) await writePatches(entityType, patches.all());
      return errors;
    });
  }

  async delete(entityType: string, ids: readonly number[]): Promise<void> {
    await execute(sql`DELETE FROM eav_value WHERE entity_type = ${entityType} AND entity_id = ANY(${ids})`);
  }

  expression({ entityType, code, input }: Attribute, entityId: Sql): Sql {
    const text =
      input === 'multiselect' ? sql`translate(data ->> ${code}, '[]" ', '')` : sql`data ->> ${code}`;
    return sql`(
      SELECT ${text} FROM eav_value
      WHERE entity_type = ${entityType} AND entity_id = ${entityId} AND ${inCurrentStore()} AND data ? ${code}
      ORDER BY store_id DESC, website_id DESC LIMIT 1)`;
  }

  private async definitions(entityType: string, changes: readonly EntityChange[]): Promise<Definitions> {
    const named = new Set<string>();
    for (const { attributes = {}, useDefault = [] } of changes) {
      for (const code of Object.keys(attributes).concat(useDefault)) named.add(code);
    }
    const definitions = new Map<string, { attribute: Attribute; options: KnownOptions }>();
    for (const attribute of await this.deps.attributes.list(entityType)) {
      if (!named.has(attribute.code)) continue;
      const choices = hasOptions(attribute) ? await this.deps.attributes.choices(attribute) : [];
      const options = new Map(choices.map(({ value }) => [String(value), value]));
      definitions.set(attribute.code, { attribute, options });
    }
    return definitions;
  }

  private async addChange(patches: Patches, change: EntityChange, definitions: Definitions): Promise<void> {
    const { entityId, attributes = {}, useDefault = [] } = change;
    const store = await this.deps.stores.get(change.storeId ?? 0);
    const definitionOf = (code: string): { attribute: Attribute; options: KnownOptions } => {
      const definition = definitions.get(code);
      if (!definition) throw new FieldError(code, 'There is no attribute "%1".', code);
      return definition;
    };

    const inherited = new Set<string>();
    for (const code of useDefault) {
      const { attribute } = definitionOf(code);
      if (store.id === 0 || attribute.scope === 'global') continue;
      patches.at(entityId, attribute, store).removed.push(code);
      inherited.add(code);
    }
    for (const [code, given] of Object.entries(attributes)) {
      if (given === undefined || inherited.has(code)) continue;
      const { attribute, options } = definitionOf(code);
      const value = parseValue(attribute, given, options);
      // Where only some kinds of entity have the attribute, the entity's own module knows whether this one does.
      if (value === null && attribute.isRequired && attribute.applyTo.length === 0) {
        throw new FieldError(code, '"%1" is required.', attribute.label);
      }
      patches.at(entityId, attribute, store).data[code] = value;
    }
  }
}

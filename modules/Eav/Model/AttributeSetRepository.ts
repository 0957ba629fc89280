import { z } from 'zod';
import { cachedValue, purge } from '#framework/cache';
import { db, execute, query, sql, transaction } from '#framework/db';
import { FieldError, NotFoundError, UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { parseInput } from '#framework/webapi';
import { EAV_TAG } from '../Api/attribute';
import {
  AttributeSets,
  type AttributeGroup,
  type AttributeSet,
  type AttributeSetInput,
} from '../Api/AttributeSets';
import { labelSchema } from './attributeDefinition';
import { lockMetadata } from './lockMetadata';

const setSchema = z.object({
  name: labelSchema,
  groups: z.array(z.object({ name: labelSchema, attributeCodes: z.array(z.string()) })),
});

function loadSets(): Promise<AttributeSet[]> {
  return query<AttributeSet>(sql`
    SELECT id, entity_type AS "entityType", name, is_default AS "isDefault",
      (SELECT coalesce(json_agg(json_build_object('name', name, 'attributeCodes', ARRAY(
        SELECT code FROM eav_entity_attribute JOIN eav_attribute ON eav_attribute.id = attribute_id
        WHERE group_id = eav_attribute_group.id ORDER BY eav_entity_attribute.sort_order)) ORDER BY sort_order), '[]')
      FROM eav_attribute_group WHERE set_id = eav_attribute_set.id) AS groups
    FROM eav_attribute_set ORDER BY id`);
}

const everySet = cachedValue([EAV_TAG], loadSets);

function setWithId(sets: readonly AttributeSet[], id: number | undefined): AttributeSet {
  const set = sets.find((candidate) => candidate.id === id);
  if (!set) throw new NotFoundError('There is no attribute set with the id %1.', String(id));
  return set;
}

function firstRepeat(names: readonly string[]): string | undefined {
  return names.find((name, index) => names.indexOf(name) !== index);
}

export default class AttributeSetRepository extends AttributeSets {
  async list(entityType: string): Promise<readonly AttributeSet[]> {
    return (await everySet()).filter((set) => set.entityType === entityType);
  }

  async get(id: number): Promise<AttributeSet> {
    return setWithId(await everySet(), id);
  }

  async getDefault(entityType: string): Promise<AttributeSet> {
    const set = (await this.list(entityType)).find(({ isDefault }) => isDefault);
    if (!set) throw new NotFoundError('There is no entity type "%1".', entityType);
    return set;
  }

  save(input: AttributeSetInput): Promise<AttributeSet> {
    const { entityType } = input;
    return transaction(async () => {
      await lockMetadata();
      const sets = (await loadSets()).filter((set) => set.entityType === entityType);
      const base = setWithId(sets, input.id ?? input.basedOn ?? (await this.getDefault(entityType)).id);
      const { name, groups } = parseInput(setSchema, {
        name: input.name,
        groups: input.groups ?? base.groups,
      });
      if (sets.some((set) => set.id !== input.id && set.name.toLowerCase() === name.toLowerCase())) {
        throw new FieldError('name', 'An attribute set named "%1" exists already.', name);
      }
      const row =
        input.id === undefined
          ? await db().eavAttributeSet.create({ data: { entityType, name } })
          : await db().eavAttributeSet.update({ where: { id: input.id }, data: { name } });
      await this.arrange({ ...row, groups }, base);
      return { ...row, groups };
    });
  }

  assign(setId: number, attributeCodes: readonly string[], groupName: string): Promise<void> {
    return transaction(async () => {
      await lockMetadata();
      const set = setWithId(await loadSets(), setId);
      const present = set.groups.flatMap((group) => group.attributeCodes);
      const added = [...new Set(attributeCodes)].filter((code) => !present.includes(code));
      if (added.length === 0) return;
      const group = set.groups.find(({ name }) => name === groupName);
      if (group) group.attributeCodes.push(...added);
      else set.groups.push({ name: groupName, attributeCodes: added });
      await this.arrange(set, set);
    });
  }

  delete(id: number): Promise<void> {
    return transaction(async () => {
      const set = await this.get(id);
      if (set.isDefault) throw new UserError('The default attribute set cannot be deleted.');
      await dispatch('eav_attribute_set_delete_before', { set });
      await db().eavAttributeSet.delete({ where: { id } });
      await purge([EAV_TAG]);
    });
  }

  private async arrange(set: AttributeSet, base: AttributeSet): Promise<void> {
    await this.checkGroups(set.groups, base);
    // A group keeps its id, by which REST clients know it, for as long as it keeps its name.
    const earlier = await query<{ id: number; name: string }>(
      sql`DELETE FROM eav_attribute_group WHERE set_id = ${set.id} RETURNING id, name`,
    );
    await execute(sql`
      WITH given AS (
        SELECT item ->> 'name' AS name, item -> 'attributeCodes' AS codes, position
        FROM jsonb_array_elements(${JSON.stringify(set.groups)}) WITH ORDINALITY AS list(item, position)
      ), created AS (
        INSERT INTO eav_attribute_group (id, set_id, name, sort_order)
        SELECT coalesce(id, nextval('eav_attribute_group_id_seq')), ${set.id}, name, position
        FROM given LEFT JOIN json_to_recordset(${JSON.stringify(earlier)}) AS earlier(id int, name text) USING (name)
        RETURNING id, name
      )
      INSERT INTO eav_entity_attribute (set_id, attribute_id, group_id, sort_order)
      SELECT ${set.id}, attribute.id, created.id, member.position
      FROM given JOIN created USING (name)
      CROSS JOIN jsonb_array_elements_text(given.codes) WITH ORDINALITY AS member(code, position)
      JOIN eav_attribute attribute ON attribute.entity_type = ${set.entityType} AND attribute.code = member.code`);
    await purge([EAV_TAG]);
  }

  private async checkGroups(groups: readonly AttributeGroup[], base: AttributeSet): Promise<void> {
    const codes = groups.flatMap((group) => group.attributeCodes);
    const repeated = firstRepeat(codes) ?? firstRepeat(groups.map(({ name }) => name));
    if (repeated) throw new FieldError('groups', '"%1" is in the set twice.', repeated);

    const known = await db().eavAttribute.findMany({
      where: { entityType: base.entityType },
      select: { code: true, label: true, isSystem: true },
    });
    const unknown = codes.find((code) => !known.some((attribute) => attribute.code === code));
    if (unknown) throw new FieldError('groups', 'There is no attribute "%1".', unknown);

    const former = base.groups.flatMap((group) => group.attributeCodes);
    const lost = known.find(
      ({ code, isSystem }) => isSystem && former.includes(code) && !codes.includes(code),
    );
    if (lost) {
      throw new FieldError('groups', '"%1" is a system attribute and must stay in the set.', lost.label);
    }
  }
}

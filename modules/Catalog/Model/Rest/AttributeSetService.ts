import { z } from 'zod';
import { queryOne, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { searchCriteriaInput, searchResultsSchema } from '#framework/webapi';
import type { SearchCriteria, SearchFields, SearchResults } from '#framework/webapi';
import { AttributeSets, type AttributeGroup, type AttributeSet } from '#modules/Eav/Api/AttributeSets';
import { PRODUCT } from '../../Api/product';
import { found, placed } from '../../Api/RestProducts';
import { withoutAttribute } from '../withoutAttribute';
import { attributePayloadSchema, PRODUCT_TYPE_ID, type AttributePayload } from './attributePayload';
import AttributeService from './AttributeService';
import { searchRows } from './searchRows';

const setSchema = z.object({
  attributeSetId: z.number(),
  attributeSetName: z.string(),
  sortOrder: z.number(),
  entityTypeId: z.number(),
});
const groupSchema = z.object({
  attributeGroupId: z.string(),
  attributeGroupName: z.string(),
  attributeSetId: z.int32(),
});
const newGroupSchema = groupSchema.omit({ attributeGroupId: true });
const nameSchema = setSchema.pick({ attributeSetName: true });
const bySet = z.object({ attributeSetId: z.int32() });

type SetPayload = z.infer<typeof setSchema>;
type GroupPayload = z.infer<typeof groupSchema>;
type Named = z.infer<typeof nameSchema>;

const SETS = {
  from: sql`(SELECT * FROM eav_attribute_set WHERE entity_type = ${PRODUCT}) attribute_set`,
  fields: {
    attribute_set_id: { expression: sql`id`, type: 'number' },
    attribute_set_name: { expression: sql`name` },
    entity_type_id: { expression: sql`${PRODUCT_TYPE_ID}::int`, type: 'number' },
  } satisfies SearchFields,
};

const GROUPS = {
  from: sql`(SELECT * FROM eav_attribute_group WHERE set_id IN (SELECT id FROM ${SETS.from})) attribute_group`,
  fields: {
    attribute_group_id: { expression: sql`id`, type: 'number' },
    attribute_group_name: { expression: sql`name` },
    attribute_set_id: { expression: sql`set_id`, type: 'number' },
  } satisfies SearchFields,
};

const GROUP_PAYLOADS = sql`
  SELECT id::text AS "attributeGroupId", name AS "attributeGroupName", set_id AS "attributeSetId" FROM ${GROUPS.from}`;

function setPayload({ id, name }: AttributeSet): SetPayload {
  return { attributeSetId: id, attributeSetName: name, sortOrder: 0, entityTypeId: PRODUCT_TYPE_ID };
}

/** Product attribute sets and their groups. */
export default class AttributeSetService {
  static schemas = {
    get: { input: bySet, output: setSchema },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(setSchema) },
    create: {
      input: z.object({ attributeSet: nameSchema, skeletonId: z.int32().optional() }),
      output: setSchema,
    },
    rename: { input: bySet.extend({ attributeSet: nameSchema }), output: setSchema },
    delete: { input: bySet, output: z.boolean() },
    getAttributes: { input: bySet, output: z.array(attributePayloadSchema) },
    assign: {
      input: bySet.extend({
        attributeGroupId: z.int32(),
        attributeCode: z.string(),
        sortOrder: z.int32().optional(),
      }),
      output: z.number(),
    },
    unassign: { input: bySet.extend({ attributeCode: z.string() }), output: z.boolean() },
    getGroups: { input: searchCriteriaInput, output: searchResultsSchema(groupSchema) },
    addGroup: { input: z.object({ group: newGroupSchema }), output: groupSchema },
    deleteGroup: { input: z.object({ groupId: z.int32() }), output: z.boolean() },
  };
  static inject = { sets: AttributeSets, attributes: AttributeService };
  constructor(private readonly deps: Deps<typeof AttributeSetService>) {}

  async get(id: number): Promise<SetPayload> {
    return setPayload(await this.find(id));
  }

  getList(criteria?: SearchCriteria): Promise<SearchResults<SetPayload>> {
    return searchRows(SETS, criteria, (id) => this.get(id));
  }

  async create({ attributeSetName: name }: Named, basedOn?: number): Promise<SetPayload> {
    return setPayload(await this.deps.sets.save({ entityType: PRODUCT, name, basedOn }));
  }

  async rename(id: number, { attributeSetName: name }: Named): Promise<SetPayload> {
    return setPayload(await this.deps.sets.save({ entityType: PRODUCT, id, name }));
  }

  async delete(id: number): Promise<boolean> {
    await this.deps.sets.delete((await this.find(id)).id);
    return true;
  }

  async getAttributes(id: number): Promise<AttributePayload[]> {
    const codes = (await this.find(id)).groups.flatMap(({ attributeCodes }) => attributeCodes);
    return Promise.all(codes.map((code) => this.deps.attributes.get(code)));
  }

  /** @returns The attribute's id. */
  async assign(setId: number, groupId: number, key: string, position?: number): Promise<number> {
    const { attributeId, attributeCode } = await this.deps.attributes.get(key);
    const { attributeSetId, attributeGroupName } = await this.group(groupId);
    if (attributeSetId !== setId) {
      throw new FieldError(
        'attributeGroupId',
        'The group %1 is not in the attribute set %2.',
        groupId,
        setId,
      );
    }
    await this.arrange(setId, (groups) =>
      withoutAttribute(groups, attributeCode).map((group) => {
        if (group.name !== attributeGroupName) return group;
        return {
          ...group,
          attributeCodes: placed(group.attributeCodes, attributeCode, undefined, position || undefined),
        };
      }),
    );
    return attributeId;
  }

  async unassign(setId: number, key: string): Promise<boolean> {
    const { attributeCode } = await this.deps.attributes.get(key);
    await this.arrange(setId, (groups) => withoutAttribute(groups, attributeCode));
    return true;
  }

  getGroups(criteria?: SearchCriteria): Promise<SearchResults<GroupPayload>> {
    return searchRows(GROUPS, criteria, (id) => this.group(id));
  }

  async addGroup({
    attributeSetId,
    attributeGroupName,
  }: z.infer<typeof newGroupSchema>): Promise<GroupPayload | undefined> {
    const name = attributeGroupName.trim();
    await this.arrange(attributeSetId, (groups) => [...groups, { name, attributeCodes: [] }]);
    return queryOne(sql`${GROUP_PAYLOADS} WHERE set_id = ${attributeSetId} AND name = ${name}`);
  }

  async deleteGroup(groupId: number): Promise<boolean> {
    const { attributeSetId, attributeGroupName } = await this.group(groupId);
    await this.arrange(attributeSetId, (groups) => groups.filter(({ name }) => name !== attributeGroupName));
    return true;
  }

  private async find(setId: number): Promise<AttributeSet> {
    return found(
      (await this.deps.sets.list(PRODUCT)).find(({ id }) => id === setId),
      'attributeSetId',
      setId,
    );
  }

  private async group(id: number): Promise<GroupPayload> {
    return found(
      await queryOne<GroupPayload>(sql`${GROUP_PAYLOADS} WHERE id = ${id}`),
      'attributeGroupId',
      id,
    );
  }

  /** A save without groups takes the lock and gives the groups as they are now, so parallel calls lose nothing. */
  private arrange(id: number, decide: (groups: AttributeGroup[]) => AttributeGroup[]): Promise<unknown> {
    return transaction(async () => {
      const { name } = await this.find(id);
      const locked = await this.deps.sets.save({ entityType: PRODUCT, id, name });
      return this.deps.sets.save({ entityType: PRODUCT, id, name, groups: decide(locked.groups) });
    });
  }
}

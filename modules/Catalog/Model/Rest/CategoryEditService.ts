import { z } from 'zod';
import { db, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { searchCriteriaInput, searchResultsSchema } from '#framework/webapi';
import type { SearchCriteria, SearchField, SearchResults } from '#framework/webapi';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { Categories, CATEGORY, type Category } from '../../Api/Categories';
import { attributeField } from '../attributeField';
import ScopedValues, { customAttributesInput, customAttributesOf, valuesByCode } from './ScopedValues';
import { searchRows } from './searchRows';

const payloadSchema = z.object({
  id: z.number(),
  parentId: z.number(),
  name: z.string(),
  isActive: z.boolean(),
  position: z.number(),
  level: z.number(),
  children: z.string(),
  createdAt: z.date(),
  updatedAt: z.date(),
  path: z.string(),
  includeInMenu: z.boolean(),
  customAttributes: z.array(z.object({ attributeCode: z.string(), value: z.string() })),
});

const bodySchema = z
  .object({
    id: z.int32(),
    parentId: z.int32(),
    name: z.string(),
    isActive: z.boolean(),
    position: z.int32(),
    includeInMenu: z.boolean(),
    customAttributes: customAttributesInput,
  })
  .partial();

type Payload = z.infer<typeof payloadSchema>;
type Body = z.infer<typeof bodySchema>;

const byId = z.object({ categoryId: z.int32() });

const WITH_PATHS = sql`(
  WITH RECURSIVE tree AS (
    SELECT id AS node, id::text AS path, 0 AS level FROM catalog_category WHERE parent_id IS NULL
    UNION ALL SELECT id, path || '/' || id, level + 1 FROM catalog_category JOIN tree ON parent_id = node
  ) SELECT * FROM catalog_category JOIN tree ON id = node
) category`;

const COLUMNS: Record<string, SearchField> = {
  id: { expression: sql`id`, type: 'number' },
  entity_id: { expression: sql`id`, type: 'number' },
  parent_id: { expression: sql`parent_id`, type: 'number' },
  position: { expression: sql`position`, type: 'number' },
  level: { expression: sql`level`, type: 'number' },
  path: { expression: sql`path` },
  created_at: { expression: sql`created_at`, type: 'date' },
  updated_at: { expression: sql`updated_at`, type: 'date' },
};

/** Single categories, with all of their values. */
export default class CategoryEditService {
  static schemas = {
    get: { input: byId, output: payloadSchema },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(payloadSchema) },
    save: { input: z.object({ category: bodySchema }), output: payloadSchema },
    update: { input: byId.extend({ category: bodySchema }), output: payloadSchema },
    move: { input: byId.extend({ parentId: z.int32(), afterId: z.int32().optional() }), output: z.boolean() },
    delete: { input: byId, output: z.boolean() },
  };
  static inject = {
    categories: Categories,
    attributes: Attributes,
    values: EntityValues,
    scopes: ScopedValues,
  };
  constructor(private readonly deps: Deps<typeof CategoryEditService>) {}

  async get(id: number): Promise<Payload> {
    const category = await this.deps.categories.get(id);
    const { createdAt, updatedAt } = await db().catalogCategory.findUniqueOrThrow({ where: { id } });
    return {
      ...category,
      createdAt,
      updatedAt,
      parentId: category.parentId ?? 0,
      children: category.children.map((child) => child.id).join(','),
      path: category.path.join('/'),
      customAttributes: customAttributesOf(category.attributes, ['name', 'is_active', 'include_in_menu']),
    };
  }

  async getList(criteria?: SearchCriteria): Promise<SearchResults<Payload>> {
    const attributes = (await this.deps.attributes.list(CATEGORY)).map((attribute) => [
      attribute.code,
      attributeField(attribute, this.deps.values.expression(attribute, sql`category.id`)),
    ]);
    const fields = { ...Object.fromEntries(attributes), ...COLUMNS };
    return searchRows({ from: WITH_PATHS, fields }, criteria, (id) => this.get(id));
  }

  save(body: Body): Promise<Payload> {
    const { categories, scopes } = this.deps;
    return transaction(async () => {
      const stored = body.id ? await categories.get(body.id) : undefined;
      const fields = { name: body.name, is_active: body.isActive, include_in_menu: body.includeInMenu };
      const given = Object.entries(fields).filter(([, value]) => value !== undefined);
      const sent = { ...valuesByCode(body.customAttributes), ...Object.fromEntries(given) };
      const values = await scopes.input(CATEGORY, sent, stored?.attributes);
      const saved = await categories.save({
        ...values,
        id: stored?.id,
        parentId: body.parentId || undefined,
      });
      await this.place(saved, body);
      return this.get(saved.id);
    });
  }

  update(id: number, body: Body): Promise<Payload> {
    return this.save({ ...body, id });
  }

  /** Without `afterId` it goes last, and with 0 first. */
  async move(id: number, parentId: number, afterId?: number): Promise<boolean> {
    const after = afterId ?? (await this.siblingBefore(id, parentId, Infinity));
    await this.deps.categories.move(id, parentId, after || undefined);
    return true;
  }

  async delete(id: number): Promise<boolean> {
    await this.deps.categories.delete(id);
    return true;
  }

  private async place(category: Category, body: Body): Promise<void> {
    const parentId = body.parentId || category.parentId;
    const stays =
      parentId === category.parentId && (body.position ?? category.position) === category.position;
    if (stays || !parentId) return;
    const afterId = await this.siblingBefore(category.id, parentId, body.position ?? Infinity);
    await this.deps.categories.move(category.id, parentId, afterId);
  }

  private async siblingBefore(id: number, parentId: number, position: number): Promise<number | undefined> {
    const siblings = (await this.deps.categories.get(parentId)).children.filter((child) => child.id !== id);
    return siblings.slice(0, Math.max(position - 1, 0)).at(-1)?.id;
  }
}

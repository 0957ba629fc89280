import { z } from 'zod';
import { query, queryOne, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { criteriaSql, searchCriteriaInput, searchResultsSchema } from '#framework/webapi';
import type { SearchCriteria, SearchFields, SearchResults } from '#framework/webapi';
import { CustomerGroups, type CustomerGroup } from '#modules/CustomerGroup/Api/CustomerGroups';
import { defaultGroupId } from '../defaultGroupId';

export const GROUP_FIELDS: SearchFields = {
  id: { expression: sql`id`, type: 'number' },
  code: { expression: sql`code` },
  tax_class_id: { expression: sql`tax_class_id`, type: 'number' },
};

const group = z.object({ id: z.int32().optional(), code: z.string(), taxClassId: z.int32().optional() });
const byId = z.object({ id: z.int32() });

export default class GroupService {
  static inject = { groups: CustomerGroups };
  static schemas = {
    get: { input: byId, output: group },
    getDefault: { input: z.object({}), output: group },
    search: { input: searchCriteriaInput, output: searchResultsSchema(group) },
    save: { input: z.object({ group }), output: group },
    delete: { input: byId, output: z.boolean() },
  };

  constructor(private readonly deps: Deps<typeof GroupService>) {}

  get(id: number): Promise<CustomerGroup> {
    return this.deps.groups.get(id);
  }

  async getDefault(): Promise<CustomerGroup> {
    return this.get(await defaultGroupId());
  }

  async search(searchCriteria: SearchCriteria): Promise<SearchResults<CustomerGroup>> {
    const { where, orderBy, limit } = criteriaSql(searchCriteria, GROUP_FIELDS, sql`id`);
    const matches = sql`FROM customer_group WHERE ${where}`;
    const rows = await query<{ id: number }>(sql`SELECT id ${matches} ORDER BY ${orderBy} ${limit}`);
    const total = await queryOne<{ count: number }>(sql`SELECT count(*) ${matches}`);
    const items = await Promise.all(rows.map(({ id }) => this.get(id)));
    return { items, searchCriteria, totalCount: total?.count ?? 0 };
  }

  save(input: z.infer<typeof group>): Promise<CustomerGroup> {
    return this.deps.groups.save(input);
  }

  async delete(id: number): Promise<boolean> {
    await this.deps.groups.delete(id);
    return true;
  }
}

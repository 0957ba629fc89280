import { purge, tagPage } from 'cerise-commerce/framework/cache';
import { query, queryOne, sql, transaction } from 'cerise-commerce/framework/db';
import type { Deps } from 'cerise-commerce/framework/di';
import { NotFoundError } from 'cerise-commerce/framework/error';
import type { AttributeValues } from 'cerise-commerce/modules/Eav/Api/attribute';
import { EntityValues } from 'cerise-commerce/modules/Eav/Api/EntityValues';

/** The EAV entity type, and the cache tag. */
export const ARTICLE = 'example_article';

export interface Article {
  id: number;
  attributes: AttributeValues;
}

export default class Articles {
  static inject = { values: EntityValues };
  constructor(private readonly deps: Deps<typeof Articles>) {}

  /** Newest first, as the current store view sees them. */
  async latest(limit: number): Promise<Article[]> {
    tagPage([ARTICLE]);
    const rows = await query<{ id: number }>(
      sql`SELECT id FROM example_article ORDER BY id DESC LIMIT ${limit}`,
    );
    const ids = rows.map(({ id }) => id);
    const values = await this.deps.values.read(ARTICLE, ids);
    return ids.map((id) => ({ id, attributes: values.get(id) ?? {} }));
  }

  create(attributes: AttributeValues & { name: string }): Promise<number> {
    return transaction(async () => {
      const row = await queryOne<{ id: number }>(
        sql`INSERT INTO example_article DEFAULT VALUES RETURNING id`,
      );
      const id = Number(row?.id);
      await this.update(id, attributes);
      return id;
    });
  }

  /** With a store view's id, the values override the default ones there. */
  update(id: number, attributes: AttributeValues, storeId = 0): Promise<void> {
    return transaction(async () => {
      const exists = await queryOne(sql`SELECT id FROM example_article WHERE id = ${id} FOR UPDATE`);
      if (!exists) throw new NotFoundError('There is no article %1.', id);
      const refusals = await this.deps.values.write(ARTICLE, [{ entityId: id, storeId, attributes }]);
      const refusal = refusals.get(id);
      if (refusal) throw refusal;
      await purge([ARTICLE]);
    });
  }
}

import { z } from 'zod';
import { query, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { Categories } from '../../Api/Categories';
import { found, RestProducts } from '../../Api/RestProducts';

const linkSchema = z.object({ sku: z.string(), position: z.number(), categoryId: z.string() });
const sentLinkSchema = z.object({ sku: z.string(), position: z.int32().optional() });
const byId = z.object({ categoryId: z.int32() });

/** The products that are assigned to a category. */
export default class CategoryLinkService {
  static schemas = {
    getList: { input: byId, output: z.array(linkSchema) },
    save: { input: byId.extend({ productLink: sentLinkSchema }), output: z.boolean() },
    remove: { input: byId.extend({ sku: z.string() }), output: z.boolean() },
  };
  static inject = { categories: Categories, products: RestProducts };
  constructor(private readonly deps: Deps<typeof CategoryLinkService>) {}

  async getList(categoryId: number): Promise<z.infer<typeof linkSchema>[]> {
    const { id } = await this.deps.categories.get(categoryId);
    return query(sql`
      SELECT sku, position, category_id::text AS "categoryId"
      FROM catalog_category_product JOIN catalog_product ON id = product_id
      WHERE category_id = ${id} ORDER BY position, id`);
  }

  async save(categoryId: number, { sku, position }: z.infer<typeof sentLinkSchema>): Promise<boolean> {
    await this.deps.categories.get(categoryId);
    await this.deps.products.change(sku, ({ categories }) => ({
      categories: [...categories.filter((link) => link.categoryId !== categoryId), { categoryId, position }],
    }));
    return true;
  }

  async remove(categoryId: number, sku: string): Promise<boolean> {
    await this.deps.products.change(sku, ({ categories }) => {
      const link = found(
        categories.find((one) => one.categoryId === categoryId),
        'categoryId',
        categoryId,
      );
      return { categories: categories.filter((other) => other !== link) };
    });
    return true;
  }
}

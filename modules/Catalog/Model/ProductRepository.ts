import { tagPage } from '#framework/cache';
import { ADMIN_STORE, withStore } from '#framework/context';
import { db, escapeLike, execute, query, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { dispatch } from '#framework/event';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { Stores } from '#modules/Store/Api/Stores';
import { UrlRewrites } from '#modules/UrlRewrite/Api/UrlRewrites';
import { productTag, PRODUCT_LISTS_TAG } from '../Api/cacheTags';
import { PRODUCT, type Product, type ProductInput } from '../Api/product';
import { ProductIndex } from '../Api/ProductIndex';
import { Products, type SaveOptions, type SaveResult } from '../Api/Products';
import { ProductTypes } from '../Api/ProductTypes';
import { findIdsBySku, inBatches, isId } from './ids';
import { parentsOf, purgeListingsOf } from './Indexer/indexTables';
import { copyOf } from './Product/copyOf';
import ProductFinder from './Product/ProductFinder';
import ProductReader from './Product/ProductReader';
import BulkSaver from './Product/Save/BulkSaver';

const BATCH_SIZE = 500;
const MAX_SKU_STEM = 58;

export default class ProductRepository extends Products {
  static inject = {
    reader: ProductReader,
    finder: ProductFinder,
    saver: BulkSaver,
    types: ProductTypes,
    index: ProductIndex,
    attributes: Attributes,
    values: EntityValues,
    rewrites: UrlRewrites,
    stores: Stores,
  };
  constructor(private readonly deps: Deps<typeof ProductRepository>) {
    super();
  }

  async get(sku: string): Promise<Product> {
    const id = (await findIdsBySku([sku])).get(sku);
    if (id === undefined) throw new NotFoundError('There is no product with the SKU "%1".', sku);
    return this.getById(id);
  }

  async getById(id: number): Promise<Product> {
    const product = (await this.getMany([id])).get(id);
    if (!product) throw new NotFoundError('There is no product with the id %1.', id);
    return product;
  }

  getMany(ids: readonly number[]): Promise<Map<number, Product>> {
    tagPage(ids.map(productTag));
    return this.deps.reader.read(ids);
  }

  idsBySku(skus: readonly string[]): Promise<Map<string, number>> {
    return findIdsBySku(skus);
  }

  async getList(searchCriteria: SearchCriteria = {}): Promise<SearchResults<Product>> {
    tagPage([PRODUCT_LISTS_TAG]);
    const { ids, totalCount } = await this.deps.finder.find(searchCriteria);
    const products = await this.getMany(ids);
    return { items: ids.flatMap((id) => products.get(id) ?? []), searchCriteria, totalCount };
  }

  async save(input: ProductInput, options?: SaveOptions): Promise<Product> {
    const [result] = (await this.saveMany([input], options)) as [SaveResult];
    if (result.error) throw result.error;
    return this.getById(result.id);
  }

  saveMany(inputs: readonly ProductInput[], options: SaveOptions = {}): Promise<SaveResult[]> {
    return this.deps.saver.save(inputs, options);
  }

  async updateMany(
    ids: readonly number[],
    change: Omit<ProductInput, 'id' | 'sku' | 'version'>,
    options?: SaveOptions,
  ): Promise<SaveResult[]> {
    const results: SaveResult[] = [];
    for (const batch of inBatches(ids.filter(isId), BATCH_SIZE)) {
      const rows = await db().catalogProduct.findMany({
        where: { id: { in: batch } },
        orderBy: { id: 'asc' },
      });
      results.push(
        ...(await this.saveMany(
          rows.map(({ id, sku }) => ({ ...change, id, sku })),
          options,
        )),
      );
    }
    return results;
  }

  async duplicate(id: number): Promise<Product> {
    const product = await withStore(ADMIN_STORE, () => this.getById(id));
    const scoped = (await this.deps.values.readScopes(PRODUCT, [id])).get(id);
    return this.save({
      ...copyOf(product, scoped, await this.deps.attributes.list(PRODUCT), await this.deps.stores.list()),
      sku: await this.freeSku(product.sku.slice(0, MAX_SKU_STEM)),
      extensionAttributes: this.deps.types.get(product.typeId).duplicate(product),
    });
  }

  delete(given: readonly number[]): Promise<number> {
    return transaction(async () => {
      const rows = await query<{ id: number }>(
        sql`SELECT id FROM catalog_product WHERE id = ANY(${given.filter(isId)}) ORDER BY id FOR NO KEY UPDATE`,
      );
      const productIds = rows.map(({ id }) => id);
      await dispatch('catalog_product_delete_before', { productIds });
      const parentIds = await parentsOf(productIds);
      await purgeListingsOf(productIds);
      await this.deps.rewrites.assign(PRODUCT, productIds, []);
      await this.deps.values.delete(PRODUCT, productIds);
      await execute(sql`DELETE FROM catalog_product WHERE id = ANY(${productIds})`);
      await this.deps.index.refresh([...productIds, ...parentIds]);
      return productIds.length;
    });
  }

  private async freeSku(stem: string): Promise<string> {
    const rows = await query<{ sku: string }>(
      sql`SELECT sku FROM catalog_product WHERE sku ILIKE ${`${escapeLike(stem)}-%`}`,
    );
    const taken = new Set(rows.map(({ sku }) => sku.slice(stem.length + 1)));
    let number = 1;
    while (taken.has(String(number))) number++;
    return `${stem}-${number}`;
  }
}

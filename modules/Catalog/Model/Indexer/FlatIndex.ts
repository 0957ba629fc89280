import { purge } from '#framework/cache';
import { withStore } from '#framework/context';
import { db, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { dispatch } from '#framework/event';
import { CustomerGroups } from '#modules/CustomerGroup/Api/CustomerGroups';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { Stores } from '#modules/Store/Api/Stores';
import { productTag } from '../../Api/cacheTags';
import { TREE_ROOT_ID } from '../../Api/Categories';
import { PRODUCT, VISIBILITY, type Product } from '../../Api/product';
import { ProductIndex, type IndexBatch, type ProductsIndexed } from '../../Api/ProductIndex';
import { ProductTypes } from '../../Api/ProductTypes';
import CategoryAddresses from '../Category/CategoryAddresses';
import { inBatches } from '../ids';
import OfferLoader from '../Product/OfferLoader';
import ProductAddresses from '../Product/ProductAddresses';
import { indexRow } from './indexRow';
import { lockIndex, parentsOf, replaceRows, writeRelations } from './indexTables';

const BATCH_SIZE = 1_000;

export default class FlatIndex extends ProductIndex {
  static inject = {
    offers: OfferLoader,
    types: ProductTypes,
    attributes: Attributes,
    groups: CustomerGroups,
    stores: Stores,
    productAddresses: ProductAddresses,
    categoryAddresses: CategoryAddresses,
  };
  constructor(private readonly deps: Deps<typeof FlatIndex>) {
    super();
  }

  async refresh(changedIds: readonly number[]): Promise<void> {
    if (changedIds.length === 0) return;
    await transaction(async () => {
      await lockIndex();
      const productIds = [...new Set([...changedIds, ...(await parentsOf(changedIds))])];
      for (const batch of inBatches(productIds, BATCH_SIZE)) await this.writeBatch(batch);
      await purge(productIds.map(productTag));
      await dispatch<ProductsIndexed>('catalog_product_index_after', { productIds });
    });
  }

  async rebuild(): Promise<number> {
    await transaction(() => this.deps.categoryAddresses.assign(TREE_ROOT_ID, false));
    let count = 0;
    for (let lastId = 0; ;) {
      const rows = await db().catalogProduct.findMany({
        where: { id: { gt: lastId } },
        orderBy: { id: 'asc' },
        take: BATCH_SIZE,
      });
      if (rows.length === 0) return count;
      await transaction(async () => {
        const [error] = (
          await this.deps.productAddresses.assign(
            rows.map(({ id, sku }) => ({ id, sku, isKeyChosen: false })),
          )
        ).values();
        if (error) throw error;
        await this.refresh(rows.map(({ id }) => id));
      });
      count += rows.length;
      lastId = rows.at(-1)?.id ?? lastId;
    }
  }

  private async writeBatch(ids: readonly number[]): Promise<void> {
    const attributes = await this.deps.attributes.list(PRODUCT);
    const groupIds = (await this.deps.groups.list()).map(({ id }) => id);
    let products: readonly Product[] = [];
    for (const store of await this.deps.stores.list()) {
      await withStore(store, async () => {
        const shelf = await this.deps.offers.load(ids);
        const context = {
          types: this.deps.types,
          prices: shelf.prices,
          attributes,
          groupIds,
          now: new Date(),
        };
        const visible = [...shelf.offers.values()].filter(
          ({ product }) => product.visibility !== VISIBILITY.none,
        );
        await replaceRows(
          store.id,
          ids,
          visible.map((offer) => indexRow(offer, context)),
        );
        await dispatch<IndexBatch>('catalog_product_index_write', { productIds: [...ids], offers: visible });
        products = ids.flatMap((id) => shelf.products.get(id) ?? []);
      });
    }
    const relations = products.flatMap((product) =>
      this.deps.offers.childIds(product).map((childId) => ({ parent_id: product.id, child_id: childId })),
    );
    await writeRelations(ids, relations);
  }
}

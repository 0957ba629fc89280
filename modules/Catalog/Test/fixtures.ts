import { purge } from '#framework/cache';
import { db, transaction } from '#framework/db';
import { dispatch } from '#framework/event';
import { STORE_TAG } from '#modules/Store/Api/Stores';
import type { TestShop } from '#testing/shop';
import { Categories } from '../Api/Categories';
import type { ProductInput } from '../Api/product';
import { Products } from '../Api/Products';

let lastNumber = 0;

/** An enabled simple product that costs 10, with 100 in stock. */
export function productInput(input: Partial<ProductInput> = {}): ProductInput {
  const sku = input.sku ?? `product-${++lastNumber}`;
  return {
    ...input,
    sku,
    attributes: { name: `Name of ${sku}`, price: '10', ...input.attributes },
    stock: { qty: 100, ...input.stock },
  };
}

/** Gives the product as the default store view sees it. */
export function createProduct(shop: TestShop, input: Partial<ProductInput> = {}) {
  return shop.service(Products, { store: 'default' }).save(productInput(input));
}

export function createCategory(shop: TestShop, name: string, parentId?: number) {
  return shop.service(Categories, { store: 'default' }).save({ parentId, attributes: { name } });
}

/** A store view of the main store or, with `ownWebsite`, of a new website with the same root category. */
export function createStoreView(shop: TestShop, code: string, { ownWebsite = false } = {}) {
  return shop.run(() =>
    transaction(async () => {
      const named = { code, name: code };
      const websiteId = ownWebsite ? (await db().website.create({ data: named })).id : 1;
      const group = ownWebsite
        ? await db().storeGroup.create({ data: { ...named, websiteId, rootCategoryId: 2 } })
        : { id: 1 };
      const store = await db().store.create({ data: { ...named, groupId: group.id } });
      await purge([STORE_TAG]);
      await dispatch('store_save_after', { store, isNew: true });
      return { id: store.id, code, websiteId };
    }),
  );
}

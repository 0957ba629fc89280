import { afterEach, describe, expect, it, vi } from 'vitest';
import { pagePolicy } from '#framework/cache';
import { saveConfig } from '#framework/config';
import { currentContext, resolve } from '#framework/context';
import { captureStatements, execute, sql } from '#framework/db';
import { dispatch } from '#framework/event';
import { CustomerGroups } from '#modules/CustomerGroup/Api/CustomerGroups';
import { Stock } from '#modules/Inventory/Api/Stock';
import { useShop } from '#testing/shop';
import { CartLines } from '../Api/CartLines';
import { Categories } from '../Api/Categories';
import { ProductListing, type ListingQuery } from '../Api/ProductListing';
import { Products } from '../Api/Products';
import { ProductViews } from '../Api/ProductViews';
import { createCategory, createProduct, productInput } from './fixtures';

const shop = useShop();
const storefront = { store: 'default' };
const products = shop.service(Products);
const categories = shop.service(Categories, storefront);
const namesIn = async (query: ListingQuery) =>
  (await shop.service(ProductListing, storefront).list(query)).items.map(({ name }) => name);

/** The price on the card, on the page and in the cart, and when the page leaves the cache. */
function pricesOf(productId: number, groupId = 0) {
  return shop.run(async () => {
    currentContext().customerGroupId = groupId;
    const [card] = await resolve(ProductListing).cards([productId]);
    const view = await resolve(ProductViews).get(productId);
    const [prepared] = await resolve(CartLines).prepare([{ productId, qty: 1 }]);
    const prices = new Set([card?.price.min.final, view.price.min.final, prepared?.lines[0]?.price]);
    return [...prices, pagePolicy().expiresAt?.toISOString()];
  }, storefront);
}

/** Whether `change` would drop a page that `read` rendered from the cache. */
async function purges(read: () => Promise<unknown>, change: () => Promise<unknown>) {
  const tags = await shop.run(() => read().then(() => pagePolicy().tags), storefront);
  shop.purged.length = 0;
  await change();
  return shop.purged.some((tag) => tags.has(tag));
}

afterEach(() => void vi.useRealTimers());

describe('a listing', () => {
  it('pages and sorts, and includes the descendants of an anchor', async () => {
    const { id: categoryId } = await createCategory(shop, 'Men');
    const child = await createCategory(shop, 'Tops', categoryId);
    await products.saveMany([
      productInput({ attributes: { name: 'apple', price: 100 }, categories: [{ categoryId: child.id }] }),
      productInput({
        attributes: { name: 'Cherry', price: 9 },
        categories: [{ categoryId, position: 2 }, { categoryId: child.id }],
      }),
      productInput({ attributes: { name: 'Banana', price: 20 }, categories: [{ categoryId, position: 1 }] }),
      productInput({ attributes: { name: 'Search only', visibility: 3 }, categories: [{ categoryId }] }),
    ]);
    expect(await namesIn({ categoryId })).toEqual(['Banana', 'Cherry', 'apple']);
    expect(await namesIn({ categoryId, sort: 'name' })).toEqual(['apple', 'Banana', 'Cherry']);
    expect(await namesIn({ categoryId, sort: 'price', direction: 'desc', pageSize: 2, page: 2 })).toEqual([
      'Cherry',
    ]);
    expect(await namesIn({ categoryId, conditions: [sql`price.min_final > 50`] })).toEqual(['apple']);
    expect(
      await shop.run(() => captureStatements(() => resolve(ProductListing).list({ categoryId })), storefront),
    ).toHaveLength(2);

    const placed = await categories.products(categoryId);
    await categories.save({
      id: categoryId,
      attributes: { is_anchor: false },
      products: placed.map((link) => ({ ...link, position: -link.position })),
    });
    expect(await namesIn({ categoryId })).toEqual(['Cherry', 'Banana']);
  });

  it('is repaired by indexer:reindex', async () => {
    const before = await namesIn({});
    await shop.run(() => execute(sql`DELETE FROM catalog_product_index`));
    await shop.command('indexer:reindex');
    expect(await namesIn({})).toEqual(before);
    expect(before).not.toEqual([]);
  });
});

describe('the category tree', () => {
  it('hides an inactive branch, and refuses a cycle and the loss of a root', async () => {
    const top = await createCategory(shop, 'Hidden');
    const leaf = await createCategory(shop, 'Leaf', top.id);
    expect((await categories.breadcrumbs(leaf.id)).map(({ name }) => name)).toEqual(['Hidden', 'Leaf']);
    await categories.save({ id: top.id, attributes: { is_active: false } });
    expect((await categories.menu()).map(({ name }) => name)).not.toContain('Hidden');
    await expect(categories.getVisible(leaf.id)).rejects.toThrow('does not exist');
    await expect(categories.save({ id: top.id, version: top.version })).rejects.toThrow(
      'Somebody else changed',
    );
    await expect(categories.move(top.id, leaf.id)).rejects.toThrow('into itself');
    await expect(categories.delete(2)).rejects.toThrow('root category of a store');
    await categories.delete(top.id);
    expect((await categories.nodes()).has(leaf.id)).toBe(false);
  });
});

describe('prices', () => {
  it("ends a special price at its time, or after its last day, on the store's clock", async () => {
    const timed = await createProduct(shop, {
      attributes: { special_price: 7, special_from_date: '2090-01-10', special_to_date: '2090-01-15 17:00' },
    });
    const dated = await createProduct(shop, {
      attributes: { special_price: 8, special_to_date: '2090-01-15' },
    });
    await shop.run(async () => {
      await saveConfig('general/locale/timezone', 'America/New_York');
      await dispatch('admin_system_config_changed_section_general', {});
    });
    const at = (moment: string, id: number) => {
      vi.useFakeTimers({ toFake: ['Date'], now: new Date(moment) });
      return pricesOf(id);
    };
    expect(await at('2090-01-10T04:59:59Z', timed.id)).toEqual(['10', '2090-01-10T05:00:00.000Z']);
    expect(await at('2090-01-15T21:59:59Z', timed.id)).toEqual(['7', '2090-01-15T22:00:00.000Z']);
    expect(await at('2090-01-15T22:00:00Z', timed.id)).toEqual(['10', undefined]);
    expect(await at('2090-01-16T04:59:59Z', dated.id)).toEqual(['8', '2090-01-16T05:00:00.000Z']);
    expect(await at('2090-01-16T05:00:00Z', dated.id)).toEqual(['10', undefined]);
  });

  it('gives each customer group its own price, a new group too, and tiers by quantity', async () => {
    const { id } = await createProduct(shop, {
      tierPrices: [
        { customerGroupId: 2, value: '6' },
        { qty: 5, type: 'discount', value: '25' },
      ],
    });
    const added = await shop.service(CustomerGroups).save({ code: 'Staff' });
    expect([(await pricesOf(id, 2))[0], (await pricesOf(id))[0], (await pricesOf(id, added.id))[0]]).toEqual([
      '6',
      '10',
      '10',
    ]);
    expect((await shop.service(ProductViews, storefront).get(id)).tierPrices).toEqual([
      { qty: 5, price: '7.5' },
    ]);
    const cart = shop.service(CartLines, storefront);
    expect(await cart.prepare([{ productId: id, qty: 101 }])).toMatchObject([
      { lines: [{ price: '7.5' }], error: { message: expect.stringContaining('only 100 left') } },
    ]);
  });
});

describe('the page cache', () => {
  it('keeps what a change does not touch, and drops what it does', async () => {
    const parent = await createCategory(shop, 'Cached');
    const child = await createCategory(shop, 'Inner', parent.id);
    const { id, sku } = await createProduct(shop, {
      categories: [{ categoryId: child.id }],
      attributes: { status: 2 },
      stock: { qty: 50 },
    });
    const other = await createProduct(shop);
    const listing = () => resolve(ProductListing).list({ categoryId: parent.id });
    const page = () => resolve(ProductViews).get(id);
    const sell = (qty: number) =>
      shop.service(Stock).reserve([{ productId: id, qty, name: 'It' }], { reason: 'test' });

    expect(await purges(listing, () => products.save({ sku, attributes: { status: 1 } }))).toBe(true);
    expect(
      await purges(listing, () => products.save({ sku: other.sku, attributes: { name: 'Other' } })),
    ).toBe(false);
    expect(
      await purges(
        () => resolve(Categories).menu(),
        () => categories.save({ id: child.id, attributes: { description: 'New' } }),
      ),
    ).toBe(false);
    shop.purged.length = 0;
    await sell(1);
    expect(shop.purged).toEqual([]);
    expect(await purges(page, () => sell(49))).toBe(true);
    expect(await purges(listing, () => products.delete([id]))).toBe(true);
  });
});

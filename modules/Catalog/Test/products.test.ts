import { describe, expect, it } from 'vitest';
import { resolve } from '#framework/context';
import { captureStatements } from '#framework/db';
import { ConflictError } from '#framework/error';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { restAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { PRODUCT } from '../Api/product';
import { ProductListing } from '../Api/ProductListing';
import { Products } from '../Api/Products';
import { createCategory, createProduct, createStoreView, productInput } from './fixtures';

const shop = useShop();
const products = shop.service(Products);

describe('saving products', () => {
  it('treats a SKU as text that is unique ignoring case', async () => {
    const [first, second] = [
      await createProduct(shop, { sku: '12345' }),
      await createProduct(shop, { sku: '12345-AB' }),
    ];
    expect(first.id).not.toBe(second.id);
    expect(await products.save({ sku: '12345-ab', attributes: { price: 3 } })).toMatchObject({
      id: second.id,
      sku: '12345-AB',
    });
    await expect(products.save({ id: first.id, sku: '12345-ab' })).rejects.toThrow(
      'Another product has the SKU',
    );
  });

  it('refuses the second of two people who edit one product', async () => {
    const { id, sku, version } = await createProduct(shop);
    const edits = await Promise.allSettled(
      ['A', 'B'].map((name) => products.save({ id, sku, version, attributes: { name } })),
    );
    expect(edits.filter((edit) => edit.status === 'rejected').map(({ reason }) => reason)).toEqual([
      expect.any(ConflictError),
    ]);
  });

  it('saves each product of a batch whole, or refuses it with its cause', async () => {
    const inputs = [
      productInput({ sku: 'good', links: { related: ['later'] } }),
      productInput({ attributes: { price: 'ten' } }),
      productInput({ attributes: { price: undefined } }),
      productInput({ attributes: { flavour: 'mint' } }),
      productInput({ categories: [{ categoryId: 999 }] }),
      productInput({ typeId: 'pizza' }),
      productInput({ attributes: { name: 'a\0b' } }),
      productInput({ sku: 'GOOD' }),
      productInput({ sku: 'later' }),
    ];
    const results = await products.saveMany(inputs);
    expect(results.map(({ error }) => error?.message)).toEqual([
      undefined,
      '"Price" must be a number, and "ten" is not.',
      '"Price" is required.',
      'There is no attribute "flavour".',
      'There is no category with the id 999.',
      expect.stringContaining('There is no product type "pizza"'),
      '"Product Name" holds a character that cannot be stored.',
      'The SKU "GOOD" is in this batch twice.',
      undefined,
    ]);
    expect([...(await products.idsBySku(inputs.map(({ sku }) => sku))).keys()]).toEqual([
      'good',
      'GOOD',
      'later',
    ]);
    expect(
      await shop
        .service(ProductListing, { store: 'default' })
        .linked([(await products.get('good')).id], 'related'),
    ).toMatchObject([{ sku: 'later' }]);
  });

  it('sends as many statements for a hundred products as for two', async () => {
    const { id: categoryId } = await createCategory(shop, 'Bulk');
    const count = async (length: number) => {
      const inputs = Array.from({ length }, () =>
        productInput({ categories: [{ categoryId }], gallery: [{ file: '/a/b.jpg' }] }),
      );
      return (await shop.run(() => captureStatements(() => resolve(Products).saveMany(inputs)))).length;
    };
    await count(1);
    expect(await count(100)).toBe(await count(2));
  });

  it('replaces, appends to or starts over with lists, as the behavior says', async () => {
    const { sku, id } = await createProduct(shop, {
      attributes: { weight: 2 },
      gallery: [{ file: '/a.jpg', roles: ['image'] }, { file: '/b.jpg' }],
    });
    const files = async (gallery: string[], behavior: 'append' | 'update') =>
      (await products.save({ sku, gallery: gallery.map((file) => ({ file })) }, { behavior })).gallery.map(
        ({ file, roles }) => file + roles,
      );
    expect(await files(['/c.jpg', '/a.jpg', '/c.jpg'], 'append')).toEqual([
      '/a.jpgimage',
      '/b.jpg',
      '/c.jpg',
    ]);
    expect(await files(['/c.jpg', '/a.jpg'], 'update')).toEqual(['/c.jpg', '/a.jpgimage']);
    const replaced = await products.save(
      { sku, attributes: { name: 'Anew', price: 1 } },
      { behavior: 'replace' },
    );
    expect(replaced).toMatchObject({ id, gallery: [], stock: { qty: 100 } });
    expect(replaced.attributes.weight).toBeUndefined();
  });

  it('duplicates, updates in bulk and deletes', async () => {
    const original = await createProduct(shop, {
      sku: 'mug',
      attributes: { name: 'Mug' },
      tierPrices: [{ qty: 5, value: '8' }],
    });
    const copy = await products.duplicate(original.id);
    expect(copy).toMatchObject({
      sku: 'mug-1',
      name: 'Mug',
      isEnabled: false,
      tierPrices: original.tierPrices,
      stock: { qty: 0 },
    });
    await products.updateMany([original.id, copy.id], { attributes: { price: '12.5' } });
    expect((await products.getById(copy.id)).attributes).toMatchObject({
      price: '12.5',
      url_key: 'mug-mug-1',
    });
    expect(await products.delete([original.id, copy.id, 987_654])).toBe(2);
    await expect(products.get('mug')).rejects.toThrow('There is no product');
  });

  it('keeps a set that products use, and the system attributes of any set', async () => {
    const sets = shop.service(AttributeSets);
    const set = await sets.save({ entityType: PRODUCT, name: 'Teas' });
    await shop.service(Attributes).save({ entityType: PRODUCT, code: 'origin', isRequired: true });
    await sets.assign(set.id, ['origin'], 'Tea');
    await expect(createProduct(shop, { attributeSetId: set.id })).rejects.toThrow('"Origin" is required.');
    await createProduct(shop, { attributeSetId: set.id, attributes: { origin: 'Kenya' } });
    await expect(sets.delete(set.id)).rejects.toThrow('Move them to another set');
    await expect(sets.save({ ...set, groups: [] })).rejects.toThrow('must stay in the set');
  });
});

describe('scopes', () => {
  it('stores one override when one value is saved in a store view, until "use default"', async () => {
    const { id, sku } = await createProduct(shop, { attributes: { short_description: 'Plain' } });
    const store = await createStoreView(shop, 'second');
    const inStore = shop.service(Products, { store: 'second' });
    await products.save({ sku, storeViews: { [store.id]: { attributes: { short_description: 'Local' } } } });
    expect((await shop.service(EntityValues).readScopes(PRODUCT, [id])).get(id)?.stores).toEqual({
      [store.id]: { short_description: 'Local' },
    });

    await products.save({ sku, attributes: { name: 'Renamed' } });
    expect((await inStore.get(sku)).attributes).toMatchObject({
      name: 'Renamed',
      short_description: 'Local',
    });
    const inherited = await inStore.save({
      sku,
      storeViews: { [store.id]: { useDefault: ['short_description'] } },
    });
    expect(inherited.attributes.short_description).toBe('Plain');
  });

  it('sells a product only in its websites, each at its own price', async () => {
    const store = await createStoreView(shop, 'abroad', { ownWebsite: true });
    const atHome = await createProduct(shop);
    const both = await createProduct(shop, {
      websiteIds: [1, store.websiteId],
      storeViews: { [store.id]: { attributes: { price: '14' } } },
    });
    const prices = async (code: string) =>
      (await shop.service(ProductListing, { store: code }).cards([atHome.id, both.id])).map(
        ({ price }) => price.min.final,
      );
    expect([await prices('default'), await prices('abroad')]).toEqual([['10', '10'], ['14']]);
  });
});

describe('REST', () => {
  it("gives products, stock and categories in Magento's shape, to those with the right", async () => {
    const { id: categoryId } = await createCategory(shop, 'Remote');
    const categories = [{ categoryId }];
    await createProduct(shop, {
      sku: 'R/1',
      categories,
      attributes: { price: '9.5', description: 'Hi' },
      tierPrices: [{ qty: 2, type: 'discount', value: '10' }],
    });
    await createProduct(shop, { sku: 'R2', categories, attributes: { price: '100' } });
    const client = await restAdmin(shop);

    const { body } = await client.json('GET', '/rest/V1/products/r%2F1');
    expect(body).toMatchObject({
      sku: 'R/1',
      price: 9.5,
      status: 1,
      visibility: 4,
      type_id: 'simple',
      attribute_set_id: 4,
      tier_prices: [{ customer_group_id: 32000, qty: 2, value: 8.55 }],
      extension_attributes: {
        website_ids: [1],
        category_links: [{ category_id: String(categoryId) }],
        stock_item: { qty: 100 },
      },
    });
    expect(body.custom_attributes).toContainEqual({ attribute_code: 'description', value: 'Hi' });

    const filter = 'searchCriteria[filter_groups][0][filters][0]';
    const search = `${filter}[field]=category_id&${filter}[value]=${categoryId}&searchCriteria[sortOrders][0][field]=price&searchCriteria[pageSize]=1`;
    expect((await client.json('GET', `/rest/V1/products?${search}`)).body).toMatchObject({
      total_count: 2,
      items: [{ sku: 'R2' }],
    });
    expect((await client.json('GET', '/rest/V1/stockItems/R2')).body).toMatchObject({
      qty: 100,
      is_in_stock: true,
    });
    const tree = (await client.json('GET', '/rest/V1/categories')).body;
    expect(tree.children_data.at(-1)).toMatchObject({
      name: 'Remote',
      parent_id: 2,
      level: 2,
      product_count: 2,
    });

    expect((await client.json('GET', '/rest/V1/products/nothing')).status).toBe(404);
    expect((await shop.visitor().json('GET', '/rest/V1/products/R2')).status).toBe(401);
  });
});

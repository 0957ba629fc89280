import { describe, expect, it } from 'vitest';
import { UrlRewrites } from '#modules/UrlRewrite/Api/UrlRewrites';
import { useShop } from '#testing/shop';
import { Categories } from '../Api/Categories';
import { Products } from '../Api/Products';
import { createCategory, createProduct, createStoreView, productInput } from './fixtures';

const shop = useShop();
const products = shop.service(Products, { store: 'default' });
const categories = shop.service(Categories, { store: 'default' });
const rewrites = shop.service(UrlRewrites, { store: 'default' });

async function redirectOf(path: string) {
  const response = await shop.visitor().fetch(path);
  return `${response.status} ${response.headers.get('location')}`;
}

describe("a product's address", () => {
  it('gets a suffix when two names give one key, and later saves work', async () => {
    await products.saveMany(
      ['A', 'B'].map((sku) => productInput({ sku, attributes: { name: 'Café Crème™ ' } })),
    );
    expect((await products.get('A')).urlPath).toBe('cafe-creme.html');
    const { attributes } = await products.get('B');
    expect((await products.save({ sku: 'B', attributes })).urlPath).toBe('cafe-creme-b.html');
  });

  it('is refused, naming the owner, when a chosen key is taken', async () => {
    await createProduct(shop, { sku: 'owner', attributes: { url_key: 'taken' } });
    await createCategory(shop, 'Gear');
    await expect(createProduct(shop, { attributes: { url_key: 'Taken' } })).rejects.toThrow(
      'belongs to the product owner',
    );
    await expect(createProduct(shop, { attributes: { url_key: 'gear' } })).rejects.toThrow(
      'belongs to the category "Gear"',
    );
  });

  it('answers 301 at every former address, without chains or loops', async () => {
    const { sku, id } = await createProduct(shop, { attributes: { url_key: 'one' } });
    await rewrites.saveCustom({
      storeId: 1,
      requestPath: 'promo',
      targetPath: 'one.html',
      redirectType: 302,
    });
    const rename = (key: string) =>
      products.saveMany([{ sku, attributes: { url_key: key } }], { behavior: 'append' });
    await rename('two');
    await rename('three');
    expect(await Promise.all(['/one.html?a=1', '/two.html', '/promo'].map(redirectOf))).toEqual([
      '301 /three.html?a=1',
      '301 /three.html',
      '302 /three.html',
    ]);
    await rename('one');
    expect(await redirectOf('/three.html')).toBe('301 /one.html');
    expect(await rewrites.find('one.html')).toMatchObject({
      redirectType: 0,
      targetPath: `catalog/product/view/id/${id}`,
    });
    await products.delete([id]);
    expect(await rewrites.find('two.html')).toBeUndefined();
  });

  it("exists in a new store view, which keeps its own key when the default's changes", async () => {
    const { sku } = await createProduct(shop, { attributes: { url_key: 'shirt' } });
    const store = await createStoreView(shop, 'french');
    const french = shop.service(Products, { store: 'french' });
    expect((await french.get(sku)).urlPath).toBe('shirt.html');
    await products.save({ sku, storeViews: { [store.id]: { attributes: { url_key: 'chemise' } } } });
    expect((await products.save({ sku, attributes: { url_key: 'top' } })).urlPath).toBe('top.html');
    expect((await french.get(sku)).urlPath).toBe('chemise.html');
  });
});

describe("a category's address", () => {
  it('follows renames and moves of its ancestors', async () => {
    const [men, women] = [await createCategory(shop, 'Men'), await createCategory(shop, 'Women')];
    const tops = await createCategory(shop, 'Tops & Tees', men.id);
    const rival = await createCategory(shop, 'Tops & Tees', women.id);
    expect(tops.urlPath).toBe('men/tops-tees.html');
    await categories.save({ id: men.id, attributes: { url_key: 'him' } });
    await categories.move(tops.id, women.id, rival.id);
    expect(await redirectOf('/men/tops-tees.html')).toBe(`301 /women/tops-tees-${tops.id}.html`);
    expect((await categories.get(women.id)).children.map(({ id }) => id)).toEqual([rival.id, tops.id]);
    await expect(categories.save({ id: men.id, attributes: { url_key: 'women' } })).rejects.toThrow(
      'the category "Women"',
    );
  });
});

describe('an address that the server answers itself', () => {
  const setSuffixes = async (suffix: string) => {
    for (const entity of ['category', 'product']) {
      await shop.command('config:set', [`catalog/seo/${entity}_url_suffix`, suffix]);
    }
  };

  it("is not given to a category's children", async () => {
    const rest = await createCategory(shop, 'Rest');
    expect((await createCategory(shop, 'Pillows', rest.id)).urlPath).toBe(`rest-${rest.id}/pillows.html`);
    await expect(categories.save({ id: rest.id, attributes: { url_key: 'static' } })).rejects.toThrow(
      'The shop itself uses the address "static/".',
    );
    const media = await createCategory(shop, 'Media');
    expect((await createCategory(shop, 'Books', media.id)).urlPath).toBe('media/books.html');
  });

  it('is avoided when the URL suffix goes, and refused as a chosen key', async () => {
    const { id, urlPath } = await createCategory(shop, 'Health');
    await createProduct(shop, { sku: 'desk', attributes: { name: 'Admin' } });
    expect(urlPath).toBe('health.html');

    await setSuffixes('');
    expect(await redirectOf('/health.html')).toBe(`301 /health-${id}`);
    expect(await redirectOf('/admin.html')).toBe('301 /admin-desk');
    const refusal = { field: 'url_key', message: 'The shop itself uses the address "health".' };
    const attributes = { url_key: 'health' };
    await expect(categories.save({ id, attributes })).rejects.toMatchObject(refusal);
    await expect(createProduct(shop, { attributes })).rejects.toMatchObject(refusal);
    await setSuffixes('.html');
  });
});

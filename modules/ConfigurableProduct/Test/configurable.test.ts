import { describe, expect, it } from 'vitest';
import { resolve } from '#framework/context';
import { captureStatements, sql } from '#framework/db';
import { CartLines } from '#modules/Catalog/Api/CartLines';
import { PRODUCT, type Product } from '#modules/Catalog/Api/product';
import { ProductListing } from '#modules/Catalog/Api/ProductListing';
import { Products } from '#modules/Catalog/Api/Products';
import { ProductViews } from '#modules/Catalog/Api/ProductViews';
import { createCategory } from '#modules/Catalog/Test/fixtures';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { Stock } from '#modules/Inventory/Api/Stock';
import { restAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { configurableOf } from '../Api/configurable';
import { Variants } from '../Api/Variants';
import { createConfigurable } from './fixtures';

const shop = useShop();
const storefront = { store: 'default' };
const products = shop.service(Products);
const listing = shop.service(ProductListing, storefront);
const cart = shop.service(CartLines, storefront);
const variants = [
  { color: 'Red', size: 'S', price: '20', qty: 1 },
  { color: 'Blue', size: 'S', price: '30', qty: 1 },
];
const sell = (productId: number) =>
  shop.service(Stock).reserve([{ productId, qty: 1, name: 'It' }], { reason: 'test' });

describe('a configurable product', () => {
  it("is listed once, with its variants' prices and options", async () => {
    const { id: categoryId } = await createCategory(shop, 'Hoodies');
    const { product } = await createConfigurable(shop, { variants, categories: [{ categoryId }] });
    const { items } = await listing.list({ categoryId });
    expect(items).toMatchObject([
      { id: product.id, requiresChoice: true, price: { min: { final: '20' }, max: { final: '30' } } },
    ]);
    expect(items[0]?.axes.map(({ options }) => options.map(({ label }) => label))).toEqual([
      ['S'],
      ['Red', 'Blue'],
    ]);
  });

  it('stops offering a variant that sells out, on its page, its card and in filters', async () => {
    const { product, children } = await createConfigurable(shop, { variants });
    const red = children[0] as Product;
    const conditions = [
      sql`product.option_ids && ${[red.attributes.color]}::int[]`,
      sql`product.product_id = ${product.id}`,
    ];
    expect((await listing.list({ conditions })).totalCount).toBe(1);

    shop.purged.length = 0;
    await sell(red.id);
    expect(shop.purged).toContain(`cat_p_${product.id}`);
    expect((await listing.list({ conditions })).totalCount).toBe(0);
    expect((await listing.cards([product.id]))[0]?.price.min.final).toBe('30');
    const { axes } = await shop.run(
      async () => resolve(Variants).of(await resolve(ProductViews).get(product.id)),
      storefront,
    );
    expect(axes[1]?.options).toMatchObject([
      { label: 'Red', isSaleable: false },
      { label: 'Blue', isSaleable: true },
    ]);
  });

  it('is sold out when its last variants sell at the same moment', async () => {
    const many = ['S', 'M', 'L', 'XL'].map((size) => ({ size, qty: 1 }));
    const { product, children } = await createConfigurable(shop, { variants: many });
    await Promise.all(children.map(({ id }) => sell(id)));
    expect(await listing.cards([product.id])).toMatchObject([{ isSaleable: false }]);
  });

  it("follows a variant's price, status and deletion", async () => {
    const { product, children } = await createConfigurable(shop, { variants });
    const lowest = async () => (await listing.cards([product.id]))[0]?.price.min.final;
    await products.save({ sku: (children[1] as Product).sku, attributes: { price: '15' } });
    expect(await lowest()).toBe('15');
    await products.save({ sku: (children[1] as Product).sku, attributes: { status: 2 } });
    expect(await lowest()).toBe('20');
    await products.delete([(children[0] as Product).id]);
    expect(await listing.cards([product.id])).toMatchObject([{ isSaleable: false }]);
  });

  it('becomes a cart line for the chosen variant, and asks for a missing choice', async () => {
    const { product, children, superAttribute } = await createConfigurable(shop, {
      variants,
      attributes: { name: 'Cap' },
    });
    const request = {
      productId: product.id,
      qty: 1,
      options: { super_attribute: superAttribute(1), form_key: 'x' },
    };
    const [chosen, unchosen] = await cart.prepare([request, { productId: product.id, qty: 1 }]);
    expect(chosen?.error).toBeUndefined();
    expect(chosen?.lines).toMatchObject([
      {
        productId: product.id,
        sku: children[1]?.sku,
        price: '30',
        stockLines: [{ productId: children[1]?.id, qty: 1 }],
      },
    ]);
    expect(chosen?.lines[0]?.options).toEqual({ super_attribute: superAttribute(1) });
    expect(chosen?.lines[0]?.displayOptions).toEqual([
      { label: 'Size', value: 'S' },
      { label: 'Color', value: 'Blue' },
    ]);
    expect(unchosen?.error?.message).toBe('Choose an option for Size.');

    const [twice] = await cart.prepare([request, request]);
    expect(twice?.error?.message).toContain('Cap (S, Blue) is not available: only 1 left');
  });

  it('prepares a cart of any size in the same number of statements', async () => {
    const made = [
      await createConfigurable(shop),
      await createConfigurable(shop),
      await createConfigurable(shop),
    ];
    const requests = made.map(({ product, superAttribute }) => ({
      productId: product.id,
      qty: 1,
      options: { super_attribute: superAttribute(0) },
    }));
    const count = async (list: typeof requests) =>
      (await shop.run(() => captureStatements(() => resolve(CartLines).prepare(list)), storefront)).length;
    await count(requests);
    expect([await count(requests.slice(0, 1)), await count(requests)]).toEqual([9, 9]);
  });

  it('refuses variants that cannot be told apart, whichever side is saved', async () => {
    const { product, children } = await createConfigurable(shop, { variants });
    const sameColor = {
      sku: (children[1] as Product).sku,
      attributes: { color: children[0]?.attributes.color },
    };
    await expect(products.save(sameColor)).rejects.toThrow('have the same options');
    const configure = (configurable: object) =>
      products.save({ sku: product.sku, extensionAttributes: { configurable } });
    await expect(configure({ axes: [{ code: 'size' }] })).rejects.toThrow('have the same options');
    await expect(configure({ axes: [{ code: 'name' }] })).rejects.toThrow('only a global dropdown');
    await expect(configure({ childSkus: ['nothing'] })).rejects.toThrow('"nothing" does not exist');
    await expect(configure({ childSkus: [product.sku] })).rejects.toThrow('cannot be a variant');
    expect(configurableOf(await products.get(product.sku)).children).toHaveLength(2);
  });

  it('refuses a downloadable variant, whose buyer would get no download', async () => {
    const { children } = await createConfigurable(shop);
    const retyping = products.save({ sku: (children[0] as Product).sku, typeId: 'downloadable' });
    await expect(retyping).rejects.toThrow('is downloadable, so it cannot be a variant');
  });

  it('shows its axes and children over REST', async () => {
    const { product, children } = await createConfigurable(shop, { variants });
    const { body } = await (await restAdmin(shop)).json('GET', `/rest/V1/products/${product.sku}`);
    expect(body.extension_attributes).toMatchObject({
      configurable_product_links: children.map(({ id }) => id),
      configurable_product_options: [
        { label: 'Size', values: [{ value_index: children[0]?.attributes.size }] },
        { label: 'Color', position: 1 },
      ],
    });
  });

  it('keeps the attributes and options that its variants need', async () => {
    await createConfigurable(shop);
    const attributes = shop.service(Attributes);
    await expect(attributes.delete(PRODUCT, 'color')).rejects.toThrow('cannot be deleted');
    await expect(attributes.save({ entityType: PRODUCT, code: 'color', options: [] })).rejects.toThrow(
      'has the option',
    );
  });
});

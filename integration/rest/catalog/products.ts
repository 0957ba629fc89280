import sharp from 'sharp';
import { expect, test } from 'vitest';
import { createStoreView } from '#modules/Catalog/Test/fixtures';
import type { TestShop } from '#testing/shop';
import { customValues, filterBy, pluck, simpleProduct, type RestCalls } from '../support';
import { expectRoundTrip } from './expectRoundTrip';

async function pictureContent(background: string) {
  const bytes = await sharp({ create: { width: 8, height: 8, channels: 3, background } })
    .png()
    .toBuffer();
  return { base64_encoded_data: bytes.toString('base64'), type: 'image/png', name: `${background}.png` };
}

export function testProducts(api: RestCalls, shop: TestShop) {
  test('a product is written whole, comes back the same, and keeps what a later call leaves out', async () => {
    await api.post('products', simpleProduct('cup'));
    const category = await api.post('categories', { category: { name: 'Tea', is_active: true } });
    const product = await api.post(
      'products',
      simpleProduct('tea', {
        weight: 0.5,
        custom_attributes: [
          { attribute_code: 'description', value: '<p>Malty</p>' },
          { attribute_code: 'category_ids', value: [String(category.id)] },
          { attribute_code: 'options_container', value: 'container2' },
        ],
        product_links: [{ sku: 'tea', link_type: 'related', linked_product_sku: 'cup' }],
        tier_prices: [
          { customer_group_id: 32000, qty: 5, value: 8 },
          { customer_group_id: 1, qty: 10, extension_attributes: { percentage_value: 30 } },
        ],
        options: [{ title: 'Wrap', type: 'drop_down', values: [{ title: 'Paper', price: 1.5 }] }],
        media_gallery_entries: [
          { media_type: 'image', types: ['image'], content: await pictureContent('red') },
        ],
      }),
    );
    expect(product).toMatchObject({
      price: 10,
      weight: 0.5,
      type_id: 'simple',
      product_links: [{ linked_product_sku: 'cup', link_type: 'related' }],
      options: [{ title: 'Wrap', values: [{ title: 'Paper', price: 1.5 }] }],
      extension_attributes: { website_ids: [1], stock_item: { qty: 100 } },
    });
    expect(pluck(product.tier_prices, 'value').sort()).toEqual([7, 8]);
    expect(customValues(product)).toMatchObject({
      description: '<p>Malty</p>',
      category_ids: [String(category.id)],
      image: product.media_gallery_entries[0].file,
    });
    await expectRoundTrip(api, 'tea');

    const cheaper = await api.put('products/tea', { product: { price: '9.50' } });
    expect(cheaper).toMatchObject({ price: 9.5, name: 'Name of tea', options: product.options });
    expect((await api.get('/all/V1/products/tea')).price).toBe(9.5);
    expect((await api.post('products', { product: { id: product.id, sku: 'tea/2' } })).id).toBe(product.id);
    expect(await api.delete('products/tea%2F2')).toBe(true);
    expect((await api.send('GET', 'products/tea%2F2')).status).toBe(404);
  });

  test.each([
    [{ name: undefined }, /required/],
    [{ price: '1,5' }, /product\.price/],
    [{ custom_attributes: [{ attribute_code: 'flavour', value: 'x' }] }, /no attribute.*flavour/],
    [{ product_links: [{ link_type: 'related', linked_product_sku: 'nothing' }] }, /nothing/],
    [{ product_links: [{ link_type: 'associated', linked_product_sku: 'cup' }] }, /Only a grouped/],
    [{ options: [{ title: 'Logo', type: 'file' }] }, /options\.0\.type/],
    [{ media_gallery_entries: [{ content: { base64_encoded_data: 'data:image/png;base64,AA' } }] }, /Base64/],
    [{ media_gallery_entries: [{ file: '/a/b/ab.jpg' }] }, /needs its content/],
  ])('a product with %j is refused with the cause, and nothing of it stays', async (fault, cause) => {
    const { status, body } = await api.send('POST', 'products', simpleProduct('faulty', fault));
    expect([status, JSON.stringify(body)]).toEqual([400, expect.stringMatching(cause)]);
    expect((await api.send('GET', 'products/faulty')).status).toBe(404);
  });

  test('pictures, links, options and stock have calls of their own, and parallel ones lose nothing', async () => {
    for (const sku of ['pot', 'lid', 'tray']) await api.post('products', simpleProduct(sku));
    const add = async (color: string) =>
      api.post('products/pot/media', {
        entry: { label: color, types: ['image'], content: await pictureContent(color) },
      });
    const [red, blue] = [await add('red'), await add('blue')];
    await api.put(`products/pot/media/${blue}`, { entry: { id: blue, position: 1, disabled: true } });
    expect(await api.get('products/pot/media')).toMatchObject([
      { id: blue, label: 'blue', types: ['image'], disabled: true },
      { id: red, types: [] },
    ]);
    await api.delete(`products/pot/media/${blue}`);
    expect((await api.send('GET', `products/pot/media/${blue}`)).status).toBe(404);

    const link = (sku: string) => ({ sku: 'pot', link_type: 'upsell', linked_product_sku: sku });
    await Promise.all([
      api.post('products/pot/links', { items: [link('lid')] }),
      api.put('products/pot/links', { entity: link('tray') }),
    ]);
    expect(pluck(await api.get('products/pot/links/upsell'), 'linked_product_sku').sort()).toEqual([
      'lid',
      'tray',
    ]);
    await api.delete('products/pot/links/upsell/lid');
    expect(await api.get('products/pot/links/upsell')).toMatchObject([link('tray')]);

    const option = await api.post('products/options', {
      option: { product_sku: 'pot', title: 'Name', type: 'field' },
    });
    await api.put(`products/options/${option.option_id}`, {
      option: { ...option, title: 'Engraving', price: 4 },
    });
    expect(await api.get(`products/pot/options/${option.option_id}`)).toMatchObject({
      title: 'Engraving',
      price: 4,
    });
    await api.delete(`products/pot/options/${option.option_id}`);
    expect(await api.get('products/pot/options')).toEqual([]);

    await api.put('products/pot/stockItems/1', {
      stockItem: { qty: 0, use_config_min_sale_qty: 0, min_sale_qty: 2 },
    });
    expect(await api.get('stockItems/pot')).toMatchObject({
      qty: 0,
      min_sale_qty: 2,
      use_config_manage_stock: true,
    });
    expect((await api.get('stockStatuses/pot')).stock_status).toBe(0);
  });

  test('in one of several store views, only what differs becomes an override', async () => {
    await createStoreView(shop, 'fr');
    await api.post('products', simpleProduct('jam', { options: [{ title: 'Label', type: 'field' }] }));
    const product = await api.get('/fr/V1/products/jam');
    product.options[0].title = 'Étiquette';
    await api.put('/fr/V1/products/jam', { product: { ...product, name: 'Confiture' } });
    await api.put('/all/V1/products/jam', { product: { name: 'Jam', price: 4, visibility: 2 } });
    const seenIn = (code: string) =>
      api.get(`/${code}/V1/products/jam?fields=name,price,visibility,options[title]`);
    expect(await seenIn('fr')).toEqual({
      name: 'Confiture',
      price: 4,
      visibility: 2,
      options: [{ title: 'Étiquette' }],
    });
    expect(await seenIn('default')).toEqual({
      name: 'Jam',
      price: 4,
      visibility: 2,
      options: [{ title: 'Label' }],
    });
  });

  test('fields cuts an answer down, and a malformed list is refused before anything is done', async () => {
    await api.post('products', simpleProduct('pen'));
    const fields = 'items[sku,nothing,extension_attributes[website_ids]],total_count';
    expect(await api.get(`products?${filterBy('sku', 'pen')}&fields=${fields}`)).toEqual({
      items: [{ sku: 'pen', extension_attributes: { website_ids: [1] } }],
      total_count: 1,
    });
    for (const faulty of ['items[sku', 'a]', '[a]', 'a.b']) {
      expect((await api.send('DELETE', `products/pen?fields=${faulty}`)).status).toBe(400);
    }
    await api.get('products/pen');
  });
}

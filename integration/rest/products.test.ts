import sharp from 'sharp';
import { expect, test } from 'vitest';
import { createStoreView } from '#modules/Catalog/Test/fixtures';
import { useShop } from '#testing/shop';
import { customValues, filterBy, simpleProduct, useRestAdmin } from './support';

const shop = useShop();
const api = useRestAdmin(shop);

async function pictureContent(background: string) {
  const bytes = await sharp({ create: { width: 8, height: 8, channels: 3, background } })
    .png()
    .toBuffer();
  return { base64_encoded_data: bytes.toString('base64'), type: 'image/png', name: `${background}.png` };
}

async function expectRoundTrip(sku: string) {
  const { updated_at: _before, ...product } = await api.get(`products/${sku}`);
  const { updated_at: _after, ...saved } = await api.put(`products/${sku}`, { product, saveOptions: true });
  expect(saved).toEqual(product);
}

const pluck = (list: any[], key: string) => list.map((item) => item[key]);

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
  await expectRoundTrip('tea');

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

test('a configurable product is built call by call, or in one', async () => {
  const options = [{ label: 'S' }, { label: 'M' }];
  const attribute = await api.post('products/attributes', {
    attribute: { attribute_code: 'cut', frontend_input: 'select', default_frontend_label: 'Cut', options },
  });
  const ids: number[] = [];
  for (const { label, value } of attribute.options) {
    const custom_attributes = [{ attribute_code: 'cut', value }];
    ids.push((await api.post('products', simpleProduct(`tee-${label}`, { custom_attributes }))).id);
  }
  const option = {
    attribute_id: String(attribute.attribute_id),
    label: 'Cut',
    position: 0,
    values: [{ value_index: 1 }],
  };
  await api.post('products', simpleProduct('tee', { type_id: 'configurable', price: 0 }));
  const optionId = await api.post('configurable-products/tee/options', { option });
  for (const childSku of ['tee-S', 'tee-M']) await api.post('configurable-products/tee/child', { childSku });
  expect(pluck(await api.get('configurable-products/tee/children'), 'id')).toEqual(ids);
  expect((await api.get(`configurable-products/tee/options/${optionId}`)).values).toHaveLength(2);
  await expectRoundTrip('tee');
  await api.delete('configurable-products/tee/children/tee-S');
  expect(pluck(await api.get('configurable-products/tee/children'), 'sku')).toEqual(['tee-M']);

  const extension_attributes = { configurable_product_options: [option], configurable_product_links: ids };
  const whole = await api.post(
    'products',
    simpleProduct('top', { type_id: 'configurable', extension_attributes }),
  );
  expect(whole.extension_attributes.configurable_product_links).toEqual(ids);
  expect((await api.send('GET', 'configurable-products/tee-S/children')).status).toBe(400);
});

test('bundles, groups and downloads are written in the shape in which they are read', async () => {
  for (const sku of ['mat', 'strap']) await api.post('products', simpleProduct(sku));
  const mat = {
    title: 'Mat',
    type: 'radio',
    product_links: [{ sku: 'mat', qty: 1, price: 3, price_type: 0 }],
  };
  await api.post(
    'products',
    simpleProduct('kit', {
      type_id: 'bundle',
      custom_attributes: [{ attribute_code: 'price_type', value: '1' }],
      extension_attributes: { bundle_product_options: [mat] },
    }),
  );
  const id = await api.post('bundle-products/options/add', {
    option: { ...mat, sku: 'kit', title: 'Extra' },
  });
  const linkId = await api.post(`bundle-products/kit/links/${id}`, { linkedProduct: { sku: 'strap' } });
  await api.put(`bundle-products/kit/links/${linkId}`, {
    linkedProduct: { sku: 'strap', option_id: id, qty: 2 },
  });
  await api.delete(`bundle-products/kit/options/${id}/children/mat`);
  expect(await api.get('bundle-products/kit/children')).toMatchObject([
    { sku: 'mat', price: 3 },
    { sku: 'strap', qty: 2 },
  ]);
  await expectRoundTrip('kit');
  await api.delete(`bundle-products/kit/options/${id}`);
  expect(pluck(await api.get('bundle-products/kit/options/all'), 'title')).toEqual(['Mat']);

  const member = { link_type: 'associated', linked_product_sku: 'mat', extension_attributes: { qty: 2 } };
  await api.post('products', simpleProduct('set', { type_id: 'grouped', product_links: [member] }));
  expect(await api.get('products/set/links/associated')).toMatchObject([member]);
  await expectRoundTrip('set');

  const extension_attributes = {
    downloadable_product_links: [
      { title: 'PDF', link_type: 'file', link_file_content: { file_data: 'aGk=', name: 'a.pdf' } },
    ],
    downloadable_product_samples: [
      { title: 'Taste', sample_type: 'url', sample_url: 'https://example.com/a' },
    ],
  };
  const book = await api.post(
    'products',
    simpleProduct('book', { type_id: 'downloadable', extension_attributes }),
  );
  expect(book.extension_attributes.downloadable_product_links[0].link_file).toMatch(/\/a\.pdf$/);
  await expectRoundTrip('book');
});

test('attributes, their options and their sets', async () => {
  const attribute = {
    attribute_code: 'roast',
    frontend_input: 'select',
    is_searchable: '1',
    options: [{ label: 'Light' }],
  };
  await api.post('products/attributes', { attribute });
  expect((await api.send('POST', 'products/attributes', { attribute })).status).toBe(400);
  const add = (label: string) => api.post('products/attributes/roast/options', { option: { label } });
  const [dark, burnt] = await Promise.all([add('Dark'), add('Burnt')]);
  await api.put(`products/attributes/roast/options/${dark}`, {
    option: { label: 'French', is_default: true },
  });
  await api.delete(`products/attributes/roast/options/${burnt}`);
  const roast = await api.get('products/attributes/roast');
  expect(roast).toMatchObject({
    is_searchable: '1',
    default_value: dark,
    options: [{ label: 'Light' }, { label: 'French' }],
  });
  expect(await api.put('products/attributes/roast', { attribute: roast })).toEqual(roast);
  expect((await api.get(`products/attributes?${filterBy('attribute_code', 'roa%', 'like')}`)).items).toEqual([
    roast,
  ]);

  const set = await api.post('products/attribute-sets', {
    attributeSet: { attribute_set_name: 'Coffee' },
    skeletonId: 4,
  });
  const attributeSetId = set.attribute_set_id;
  const group = await api.post('products/attribute-sets/groups', {
    group: { attribute_group_name: 'Beans', attribute_set_id: attributeSetId },
  });
  for (const attributeCode of ['roast', 'weight']) {
    await api.post('products/attribute-sets/attributes', {
      attributeSetId,
      attributeGroupId: group.attribute_group_id,
      attributeCode,
    });
  }
  const codes = async () =>
    pluck(await api.get(`products/attribute-sets/${attributeSetId}/attributes`), 'attribute_code');
  expect((await codes()).slice(-2)).toEqual(['roast', 'weight']);
  const groups = await api.get(
    `products/attribute-sets/groups/list?${filterBy('attribute_set_id', attributeSetId)}`,
  );
  expect(groups.items).toContainEqual(group);
  await api.delete(`products/attribute-sets/${attributeSetId}/attributes/roast`);
  expect(await codes()).not.toContain('roast');
  await api.delete(`products/attribute-sets/${attributeSetId}`);
  await api.delete('products/attributes/roast');
  expect(
    pluck((await api.get('products/attribute-sets/sets/list?searchCriteria=')).items, 'attribute_set_id'),
  ).toEqual([4]);
});

test('categories are made, moved, filled and deleted', async () => {
  const make = (name: string, parent_id = 2) => api.post('categories', { category: { name, parent_id } });
  const [home, garden] = [await make('Home'), await make('Garden')];
  const [pots, seeds] = [await make('Pots', home.id), await make('Seeds', garden.id)];
  await api.put(`categories/${pots.id}/move`, { parentId: garden.id });
  expect((await api.get(`categories/${garden.id}`)).children).toBe(`${seeds.id},${pots.id}`);
  const moved = await api.put(`categories/${pots.id}`, { category: { is_active: false, position: 1 } });
  expect(moved).toMatchObject({
    name: 'Pots',
    is_active: false,
    position: 1,
    path: `1/2/${garden.id}/${pots.id}`,
  });
  expect((await api.get(`categories/list?${filterBy('name', 'Pots')}`)).items).toEqual([moved]);

  await api.post('products', simpleProduct('urn'));
  await api.post(`categories/${pots.id}/products`, { productLink: { sku: 'urn', position: 3 } });
  expect(await api.get(`categories/${pots.id}/products`)).toEqual([
    { sku: 'urn', position: 3, category_id: String(pots.id) },
  ]);
  await api.delete(`categories/${pots.id}/products/urn`);
  expect(await api.get(`categories/${pots.id}/products`)).toEqual([]);
  await api.delete(`categories/${garden.id}`);
  expect((await api.send('GET', `categories/${pots.id}`)).status).toBe(404);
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

test('countries, currency and stores', async () => {
  const { body: country } = await shop.visitor().json('GET', '/rest/V1/directory/countries/US');
  expect(country).toMatchObject({ three_letter_abbreviation: 'USA', full_name_english: 'United States' });
  expect(country.available_regions).toContainEqual({ id: '57', code: 'TX', name: 'Texas' });
  expect(await api.get('directory/countries')).toContainEqual(country);
  expect(await api.get('directory/currency')).toMatchObject({
    base_currency_symbol: '$',
    exchange_rates: [{ currency_to: 'USD', rate: 1 }],
  });
  expect(pluck(await api.get('store/websites'), 'id')).toEqual([1, 0]);
  expect((await api.get('store/storeGroups'))[0]).toMatchObject({ root_category_id: 2, default_store_id: 1 });
  expect((await api.get('store/storeViews'))[0]).toMatchObject({
    code: 'default',
    store_group_id: 1,
    is_active: 1,
  });
  expect(await api.get('store/storeConfigs?storeCodes[]=default')).toMatchObject([
    { locale: 'en_US', timezone: 'UTC' },
  ]);
});

import { expect, test } from 'vitest';
import type { TestShop } from '#testing/shop';
import { filterBy, pluck, simpleProduct, type RestCalls } from '../support';

export function testStructure(api: RestCalls, shop: TestShop) {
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
    expect(
      (await api.get(`products/attributes?${filterBy('attribute_code', 'roa%', 'like')}`)).items,
    ).toEqual([roast]);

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
    expect((await api.get('store/storeGroups'))[0]).toMatchObject({
      root_category_id: 2,
      default_store_id: 1,
    });
    expect((await api.get('store/storeViews'))[0]).toMatchObject({
      code: 'default',
      store_group_id: 1,
      is_active: 1,
    });
    expect(await api.get('store/storeConfigs?storeCodes[]=default')).toMatchObject([
      { locale: 'en_US', timezone: 'UTC' },
    ]);
  });
}

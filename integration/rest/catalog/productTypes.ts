import { expect, test } from 'vitest';
import { pluck, simpleProduct, type RestCalls } from '../support';
import { expectRoundTrip } from './expectRoundTrip';

export function testProductTypes(api: RestCalls) {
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
    for (const childSku of ['tee-S', 'tee-M']) {
      await api.post('configurable-products/tee/child', { childSku });
    }
    expect(pluck(await api.get('configurable-products/tee/children'), 'id')).toEqual(ids);
    expect((await api.get(`configurable-products/tee/options/${optionId}`)).values).toHaveLength(2);
    await expectRoundTrip(api, 'tee');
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
    await expectRoundTrip(api, 'kit');
    await api.delete(`bundle-products/kit/options/${id}`);
    expect(pluck(await api.get('bundle-products/kit/options/all'), 'title')).toEqual(['Mat']);

    const member = { link_type: 'associated', linked_product_sku: 'mat', extension_attributes: { qty: 2 } };
    await api.post('products', simpleProduct('set', { type_id: 'grouped', product_links: [member] }));
    expect(await api.get('products/set/links/associated')).toMatchObject([member]);
    await expectRoundTrip(api, 'set');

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
    await expectRoundTrip(api, 'book');
  });
}

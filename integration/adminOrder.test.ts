import { expect, test } from 'vitest';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { totalsOf } from '#modules/Quote/Test/fixtures';
import { CartRules } from '#modules/SalesRule/Api/CartRules';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';

const shop = useShop();

async function startDraft() {
  const admin = await signedInAdmin(shop);
  const { headers } = await admin.fetch('/admin/sales/order_create/index');
  const id = Number(headers.get('location').split('/').at(-1));
  const change = async (fields: object): Promise<string> =>
    ((await (await admin.post(`/admin/sales/order_create/loadBlock/quote_id/${id}`, fields)).json()) as any)
      .data;
  return { change, totals: () => totalsOf(shop, { id }) };
}

test('each kind of product can be put together in the order form', async () => {
  const { sku } = await createProduct(shop);
  const kinds = [
    ['grouped', { grouped: { items: [{ sku, qty: 2 }] } }],
    [
      'bundle',
      { bundle: { priceType: 'dynamic', options: [{ title: 'Part', selections: [{ sku, qty: 3 }] }] } },
    ],
    [
      'downloadable',
      {
        downloadable: {
          isSoldSeparately: true,
          links: [{ title: 'PDF', price: '4', url: 'http://127.0.0.1/a.pdf' }],
        },
      },
    ],
    [
      'simple',
      {
        customOptions: {
          options: [{ title: 'Wrap', type: 'checkbox', values: [{ title: 'Red', price: '1' }] }],
        },
      },
    ],
  ] as const;
  const draft = await startDraft();

  for (const [typeId, extensionAttributes] of kinds) {
    const { id } = await createProduct(shop, { typeId, extensionAttributes });
    const [panel] = /<fieldset id="order-configure".*?<\/fieldset>/s.exec(
      await draft.change({ configure: id }),
    );
    const [, name, value] = /name="(add\[[^"]+)".*?value="(\d+)"/s.exec(panel);
    await draft.change({ configuring: id, add_product: id, [name]: value });
  }
  expect((await draft.totals()).items.map((line) => line.baseRowTotal)).toEqual(['20', '30', '14', '11']);
});

test('a coupon is refused, applied and removed in the order form', async () => {
  await shop.service(CartRules).save({
    name: 'Phone',
    websiteIds: [1],
    customerGroupIds: [0],
    couponType: 'SPECIFIC_COUPON',
    couponCode: 'PHONE',
    discountAmount: '10',
  });
  const draft = await startDraft();
  await draft.change({ add_product: (await createProduct(shop)).id });
  const apply = (code: string) => draft.change({ coupon: 'apply', order: { coupon: { code } } });

  expect(await apply('WRONG')).toContain('id="order-coupon-code-error"');
  expect(await apply('PHONE')).toContain('Coupon: PHONE');
  expect((await draft.totals()).baseGrandTotal).toBe('14');
  await draft.change({ coupon: 'remove' });
  expect((await draft.totals()).baseGrandTotal).toBe('15');
});

import type { APIRequestContext } from '@playwright/test';
import { signIn } from '#testing/admin';
import { expect, test } from '#testing/playwright';
import { findViolations } from './support/accessibility';
import { checkBothWidths } from './support/widths';

const ADDRESS = {
  firstname: 'Ελένη',
  lastname: '王',
  street: ['1 Main St'],
  city: 'Austin',
  region_code: 'TX',
  postcode: '78701',
  country_id: 'US',
};

/** Two tees at $38.00, and $10.00 to ship. */
async function placeOrder(request: APIRequestContext): Promise<number> {
  const post = async (path: string, data?: object) =>
    (await request.post(`/rest/V1/guest-carts${path}`, { data, failOnStatusCode: true })).json();
  const cart = `/${await post('')}`;
  await post(`${cart}/items`, { cartItem: { sku: 'CE-MT01-L-Navy', qty: 2 } });
  const method = { shipping_carrier_code: 'flatrate', shipping_method_code: 'flatrate' };
  await post(`${cart}/shipping-information`, {
    addressInformation: { shipping_address: ADDRESS, billing_address: ADDRESS, ...method },
  });
  return post(`${cart}/payment-information`, {
    email: 'eleni@example.com',
    paymentMethod: { method: 'checkmo' },
  });
}

test('a merchant invoices and ships part of an order, cancels the rest and refunds, and the guest tracks it', async ({
  page,
  request,
}) => {
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const open = (name: string) => page.getByRole('link', { name, exact: true }).click();
  const preview = page.locator('[data-role="preview"] tr').last();
  const quantity = page.getByLabel(/^Quantity of/);
  const orderId = await placeOrder(request);
  await signIn(page);
  await page.goto(`/admin/sales/order/view/order_id/${orderId}`);

  await open('Invoice');
  await expect(preview).toContainText('$86.00');
  await quantity.fill('1');
  await expect(preview).toContainText('$48.00');
  await press('Submit Invoice');

  await open('Ship');
  await quantity.fill('1');
  await page.getByRole('textbox', { name: 'Tracking number' }).fill('JD0146');
  await press('Submit Shipment');
  await expect(page.getByText('Choose the carrier of "JD0146".')).toBeVisible();
  await page.getByRole('combobox', { name: 'Carrier' }).selectOption('DHL');
  await press('Submit Shipment');
  await expect(page.getByText('DHL JD0146')).toBeVisible();

  await page.waitForLoadState('networkidle');
  await press('Cancel the Rest');
  await page.getByRole('alertdialog').getByRole('button', { name: 'OK' }).click();
  await expect(page.locator('#order_status')).toHaveText('Complete');

  await open('Credit Memo');
  await page.getByLabel('Adjustment Refund').fill('1');
  await expect(page.getByText('The most money available to refund is $48.00.')).toBeVisible();
  await page.getByLabel('Adjustment Fee').fill('4');
  await expect(preview).toContainText('$45.00');
  await page.getByLabel('Return to stock').check();
  expect(await findViolations(page, 'form.order-view')).toEqual([]);
  await press('Refund');
  await expect(page.getByRole('row', { name: 'Total Refunded' })).toContainText('$45.00');

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: /^PDF of Invoice/ }).click();
  expect((await download).suggestedFilename()).toMatch(/^invoice-\d{9}\.pdf$/);

  const [number = ''] = /\d{9}/.exec(await page.getByRole('heading', { level: 1 }).innerText()) ?? [];
  await page.goto('/sales/guest/form');
  await page.getByLabel('Order number').fill(number);
  await page.getByLabel('Last name on the bill').fill(ADDRESS.lastname);
  await page.getByRole('main').getByLabel('Email').fill('eleni@example.com');
  await checkBothWidths(page, page.getByRole('button', { name: 'Find the order' }));
  await press('Find the order');
  const tracking = page.getByRole('link', { name: 'Track JD0146' });
  await expect(tracking).toHaveAttribute('href', /^https:.*dhl.*JD0146/);
  await checkBothWidths(page, tracking);
});

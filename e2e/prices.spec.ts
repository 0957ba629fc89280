import type { Page } from '@playwright/test';
import { expect, test } from '#testing/playwright';
import { ADMIN, startShop, type RunningShop } from '#testing/server';
import { button, textbox } from './support/catalogAdmin';
import { fillAddress, placeOrder, SHOPPER } from './support/checkout';

// A second currency and a group's price would show in every other test, so these have a shop of their own.
let shop: RunningShop;

const MEMBER = { email: 'member@example.com', firstname: 'Ada', lastname: 'Byron', group_id: 2 };
const PASSWORD = 'a long way from 1234';
const LESSON = {
  sku: 'lesson',
  name: 'Lesson',
  type_id: 'virtual',
  price: 30,
  tier_prices: [{ customer_group_id: MEMBER.group_id, qty: 1, value: 21 }],
  extension_attributes: { stock_item: { qty: 10, is_in_stock: true } },
};

test.beforeAll(async () => {
  shop = await startShop();
  await shop.sql(
    `INSERT INTO directory_currency_rate (currency_from, currency_to, rate) VALUES ('USD', 'EUR', 0.5)`,
  );
  expect(await shop.cerise('config:set', 'currency/options/allow', 'USD,EUR')).toMatchObject({ exitCode: 0 });

  const client = shop.visitor();
  const post = async (path: string, body: object) => {
    const answer = await client.json('POST', `/rest/V1/${path}`, body);
    expect(answer).toMatchObject({ status: 200 });
    return answer.body;
  };
  const token = await post('integration/admin/token', { username: ADMIN.user, password: ADMIN.password });
  client.headers['authorization'] = `Bearer ${token}`;
  await post('products', { product: LESSON });
  await post('customers', { customer: MEMBER, password: PASSWORD });
});

test.afterAll(() => shop?.stop());

test("a guest who signs in sees their group's price, and no guest ever does, though both come from the cache", async () => {
  const [member, guest] = [shop.visitor(), shop.visitor()];
  const expectPrices = (visitor: typeof guest, prices: string[]) =>
    expect
      .poll(async () => {
        const response = await visitor.fetch('/lesson.html');
        expect(new Set((await response.text()).match(/\$\d+\.00/g))).toEqual(new Set(prices));
        return response.headers.get('x-cache');
      })
      .toBe('HIT');

  await expectPrices(member, ['$30.00']);
  await member.post('/customer/account/loginPost', { login: { username: MEMBER.email, password: PASSWORD } });
  // The regular price is struck out beside theirs.
  await expectPrices(member, ['$21.00', '$30.00']);
  await expectPrices(guest, ['$30.00']);
  await member.post('/customer/account/logout');
  await expectPrices(member, ['$30.00']);
});

async function switchToEuros(page: Page) {
  await page.locator('summary:visible', { hasText: 'Currency' }).click();
  await page.getByRole('link', { name: 'EUR' }).click();
}

test('a virtual cart needs no shipping, shows in euros, and is charged in dollars', async ({ page }) => {
  await page.goto(`${shop.url}/lesson.html`, { waitUntil: 'networkidle' });
  await button(page, 'Add to cart').click();
  const drawer = page.getByRole('dialog', { name: 'Your cart' });
  await expect(drawer.locator('.subtotal')).toContainText('$30.00');
  await page.keyboard.press('Escape');
  await switchToEuros(page);
  await expect(page.locator('.price-final_price')).toHaveText('€15.00');
  await page.locator('.showcart').click();
  await expect(drawer.locator('.subtotal')).toContainText('€15.00');
  await drawer.getByRole('link', { name: 'Check out' }).click();

  await expect(page.locator('.grand.totals')).toContainText('€15.00');
  await expect(page.getByText('Charged as $30.00')).toBeVisible();
  await expect(
    page
      .getByRole('main')
      .getByText(/shipping/i)
      .filter({ visible: true }),
  ).toHaveCount(0);
  await textbox(page, 'Email').fill(SHOPPER.email);
  await fillAddress(page);
  const number = await placeOrder(page);

  await page.goto(`${shop.url}/sales/guest/form`);
  await page.locator('[name=oar_order_id]').fill(number);
  await page.locator('[name=oar_billing_lastname]').fill(SHOPPER.lastname);
  await page.locator('[name=oar_email]').fill(SHOPPER.email);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main')).toContainText(/€15\.00.*Charged as \$30\.00/s);
  await expect(page.getByRole('main')).not.toContainText('Shipping address');
});

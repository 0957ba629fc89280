import { expect } from '#testing/playwright';
import { hostile, hostileFields } from '../../integration/support/hostileText';
import { placeOrder } from '../support/checkout';
import { expectPlain } from './expectPlain';
import { ADDRESS, CHOSEN, CONTACT, EMAIL, LINE, PASSWORD, PERSON, POSTAL, REVIEW } from './fields';
import type { Visit } from './visit';

export async function browse({ page, shop, see }: Visit) {
  await see('/', ['category']);
  await page
    .getByRole('link', { name: hostile('category') })
    .first()
    .click();
  await expectPlain(page, ['category', 'name', 'brand', 'fabric', 'bundle', 'book', 'group']);
  await see(`/catalogsearch/result/?q=${encodeURIComponent(hostile('search'))}`, ['search']);

  await see('/thing.html', [
    ...['name', 'meta_title', 'meta_description', 'meta_keywords', 'brand', 'fabric'],
    ...['variation', 'color', 'question', 'menu', 'choice', 'picture', 'other picture'],
  ]);
  await expect(page.locator('.attribute.description')).toContainText('${ 7*191 }{{config}}$&%1 description');
  await expect(page.locator('main')).toContainText('${ 7*191 }{{config}}$&%1 short_description');
  await see('/kit.html', ['bundle', 'part', 'child']);
  await see('/book.html', ['book', 'link', 'sample']);
  await see('/1-1-script-x-y-7-191-config-1-set.html', ['group', 'child']);

  const path = `${shop.url}/${encodeURIComponent(hostile('request_path')).replaceAll('%2F', '/')}`;
  const { location = '' } = (await page.request.get(path, { maxRedirects: 0 })).headers();
  expect(location).not.toMatch(/[<>"]/);
  expect(decodeURIComponent(location.replace(/%(?![\da-f]{2})/gi, '%25'))).toContain(hostile('target_path'));
}

/** Each form gives its reason, and gives back what was typed. */
export async function sendRefusedForms({ page, see, post }: Visit) {
  const email = hostile('email');
  const lookUp = ['oar_order_id', 'oar_billing_lastname', 'oar_email'];
  const person = [...PERSON, 'taxvat', 'email'];
  const forms: [string, object, string, string[], string][] = [
    [
      '/customer/account/createPost',
      { ...hostileFields(...person), password: PASSWORD },
      '/customer/account/create',
      person,
      'valid email',
    ],
    [
      '/customer/account/loginPost',
      { login: { username: email, password: email } },
      '/customer/account/login',
      ['email'],
      'password is',
    ],
    [
      '/customer/account/forgotPasswordPost',
      { email },
      '/customer/account/forgotpassword',
      ['email'],
      'valid email',
    ],
    [
      '/contact/index/post',
      { ...contactMessage(), email },
      '/contact',
      [...CONTACT, 'email'],
      'Enter an email address',
    ],
    ['/sales/guest/view', hostileFields(...lookUp), '/sales/guest/form', lookUp, 'No order matches'],
  ];
  for (const [action, values, form, fields, reason] of forms) {
    await post(action, values);
    await see(form, fields);
    await expect.soft(page.locator('main'), form).toContainText(reason);
  }

  const newsletter = page.locator('form[action*="newsletter/subscriber/new"]');
  await newsletter.locator('[name=email]').fill(email);
  await newsletter.evaluate((form: HTMLFormElement) => form.submit());
  await expect(page.locator('main')).toContainText(/valid email|an email address/);
  await expectPlain(page, ['email']);
}

function contactMessage() {
  return { name: hostile('sender'), telephone: hostile('phone'), comment: hostile('comment'), email: EMAIL };
}

export async function fillInForms({ page, see, post, adminRest }: Visit) {
  const person = { ...hostileFields(...PERSON), email: EMAIL };
  await post('/customer/account/createPost', { ...person, password: PASSWORD });
  await post('/customer/account/editPost', { ...person, ...hostileFields('taxvat') });
  await see('/customer/account/edit', [...PERSON, 'taxvat']);
  const street = [hostile('street'), hostile('flat')];
  await post('/customer/address/formPost', { ...hostileFields(...ADDRESS), street, country_id: 'GB' });
  await post('/contact/index/post', contactMessage());
  await see('/customer/account', PERSON);
  await see('/customer/address', ADDRESS);
  await page.locator('main a[href*="/address/edit/"]').first().click();
  await page.waitForURL(/address\/edit/);
  await expectPlain(page, ADDRESS);

  const { id } = await adminRest('GET', 'products/parent');
  await post(`/review/product/write/id/${id}`, { ...hostileFields(...REVIEW), rating: 5 });
  await see('/review/customer', ['name', 'detail']);
  for (const list of ['wishlist', 'compare']) {
    await post(`/${list}/index/add`, { product: id });
    await see(`/${list}`, ['name']);
  }
}

/** Places order 2. */
export async function buy({ page, shop, see, post }: Visit) {
  await page.goto(`${shop.url}/thing.html`);
  await page.getByRole('radio', { name: hostile('color') }).check({ force: true });
  await page.getByLabel(hostile('question')).fill(hostile('answer'));
  await page.getByLabel('Essay').fill(hostile('essay'));
  await page.getByLabel(hostile('menu')).selectOption({ index: 1 });
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.locator('.showcart .counter')).toHaveText('1');
  await expectPlain(page, LINE);
  await post('/checkout/cart/estimatePost', { country_id: 'GB', postcode: hostile('estimate') });
  await post('/checkout/cart/couponPost', { coupon_code: hostile('coupon') });
  await see('/checkout/cart', [...LINE, 'coupon', 'estimate', 'tax title']);
  await see('/checkout', [...POSTAL, ...CHOSEN]);
  await page.getByRole('button', { name: 'Continue to payment' }).click();
  await page.getByRole('radio', { name: 'Purchase Order' }).check();
  await expectPlain(page, [...POSTAL, 'tax title']);
  await page.getByLabel('Purchase order number').fill(hostile('po_number'));
  await placeOrder(page);
  await expectPlain(page, ['po_number']);
  await see('/sales/order/view/order_id/2', [...ADDRESS, ...LINE, 'po_number']);
}

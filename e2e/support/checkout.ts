import type { Page } from '@playwright/test';
import { expect } from '#testing/playwright';

export const SHOPPER = {
  email: 'jane@example.com',
  firstname: 'Jane',
  lastname: 'Doe',
  company: '',
  street: '100 Congress Ave',
  city: 'Austin',
  country: 'United States',
  /** Leave it empty for a country without a list of regions. */
  region: 'Texas',
  postcode: '78701',
};
type Shopper = Partial<typeof SHOPPER>;

/** Fills in the address form that is on show. */
export async function fillAddress(page: Page, shopper: Shopper = {}): Promise<void> {
  const { country, firstname, lastname, company, street, city, region, postcode } = {
    ...SHOPPER,
    ...shopper,
  };
  const textbox = (name: string) => page.getByRole('textbox', { name, exact: true });
  await page.getByRole('combobox', { name: 'Country' }).selectOption({ label: country });
  await textbox('First name').fill(firstname);
  await textbox('Last name').fill(lastname);
  await textbox('Company (optional)').fill(company);
  await textbox('Address').fill(street);
  await textbox('City').fill(city);
  if (region) await page.getByRole('combobox', { name: 'State / Province' }).selectOption({ label: region });
  await page.getByRole('textbox', { name: 'Postal code' }).fill(postcode);
}

/** From a filled cart to the payment step. */
export async function goToPayment(page: Page, shopper: Shopper = {}): Promise<void> {
  await page.goto(new URL('/checkout', page.url()).href);
  await page.getByRole('textbox', { name: 'Email' }).fill(shopper.email ?? SHOPPER.email);
  await fillAddress(page, shopper);
  await page.getByRole('button', { name: 'Continue to payment' }).click();
  await expect(page.getByRole('heading', { name: 'Payment' })).toBeVisible();
}

/** From the payment step to the order number. */
export async function placeOrder(page: Page): Promise<string> {
  await page.getByRole('button', { name: 'Place order' }).click();
  return page.locator('.order-number').innerText();
}

/** From a filled cart to the order number, by the first shipping and payment methods. */
export async function checkOut(page: Page, shopper: Shopper = {}): Promise<string> {
  await goToPayment(page, shopper);
  return placeOrder(page);
}

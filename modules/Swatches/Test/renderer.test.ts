import { beforeAll, expect, test } from 'vitest';
import { captureStatements } from '#framework/db';
import { createConfigurable } from '#modules/ConfigurableProduct/Test/fixtures';
import { useShop } from '#testing/shop';

const shop = useShop();
let path: string;
let children: { sku: string }[];

const html = (query = '') => shop.visitor().html(path + query);
const priceIn = (page: string) => /data-offer="price".*?<\/div>/.exec(page)?.[0]?.replace(/^.*?>|<.*?>/g, '');
const optionsThatAre = (state: string, page: string) =>
  [...page.matchAll(/<input type="radio"[^>]*>/g)]
    .filter(([input]) => input.includes(` ${state}=""`))
    .map(([input]) => /aria-label="(.*?)"/.exec(input)?.[1]);

beforeAll(async () => {
  const created = await createConfigurable(shop, {
    variants: [
      { color: 'Red', size: 'S', price: '20', qty: 5 },
      { color: 'Red', size: 'M', price: '22', qty: 0 },
      { color: 'Blue', size: 'S', price: '30', qty: 5 },
      { color: 'Blue', size: 'M', price: '32', qty: 5 },
      { color: 'Green', size: 'S', price: '5', qty: 0 },
    ],
  });
  path = `/${created.product.urlPath}`;
  children = created.children;
});

test('the page starts from the lowest price that can be bought, and disables a sold-out colour', async () => {
  const page = await html();
  expect(priceIn(page)).toBe('From $20.00');
  expect(optionsThatAre('checked', page)).toEqual([]);
  expect(optionsThatAre('disabled', page)).toEqual(['Green']);
});

test('choices in the URL narrow the price, and a complete choice shows the variant', async () => {
  expect(priceIn(await html('?color=blue'))).toBe('From $30.00');

  const page = await html('?color=Blue&size=M');
  expect(priceIn(page)).toBe('$32.00');
  expect(optionsThatAre('checked', page)).toEqual(['Blue', 'M']);
  expect(page).toContain(`<span class="value">${children[3]?.sku}</span>`);
});

test('a choice in the URL that is sold out or unknown is dropped', async () => {
  expect(optionsThatAre('checked', await html('?color=Red&size=M'))).toEqual(['Red']);
  expect(optionsThatAre('checked', await html('?color=999&size[]=S'))).toEqual([]);
});

test('a page sends as many statements for twenty variants as for five', async () => {
  const variants = Array.from({ length: 20 }, (_, index) => ({
    color: 'Red',
    size: `${index}`,
    price: '9',
    qty: 1,
  }));
  const { product } = await createConfigurable(shop, { variants });
  const count = async (target: string) => {
    await shop.visitor().html(target);
    return (await captureStatements(() => shop.visitor().html(target))).length;
  };
  expect(await count(`/${product.urlPath}`)).toBe(await count(path));
});

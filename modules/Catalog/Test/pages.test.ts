import { beforeAll, describe, expect, test } from 'vitest';
import { saveConfig } from '#framework/config';
import { captureStatements, sql } from '#framework/db';
import { currentRequest } from '#framework/http';
import { saveCurrencyRates } from '#modules/Directory/Api/currency';
import { Decimal } from '#modules/Directory/Api/money';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';
import { PRODUCT } from '../Api/product';
import { Products } from '../Api/Products';
import { createCategory, createProduct, createStoreView } from './fixtures';
import { namesIn } from './listPage';

class CheapOnly {
  refine(query) {
    return currentRequest.get().param('cheap')
      ? { ...query, conditions: [sql`price.min_final < 13`] }
      : query;
  }
}

class AddTax {
  afterShownAmounts(_display, shown) {
    const isTaxed = currentRequest.get().param('taxed');
    return (id, amount) => new Decimal(shown(id, amount)).times(isTaxed ? '1.2' : '1');
  }
}

const shop = useShop({
  registry: (built) =>
    withModule(built, 'Acme_Shop', {
      'Model/CheapOnly.ts': CheapOnly,
      'Plugin/AddTax.ts': AddTax,
      'etc/frontend/di.xml': `<config>
        <type name="Magento\\Catalog\\Block\\Product\\ListProduct"><arguments><argument name="refiners" xsi:type="array">
          <item name="cheap" xsi:type="object">Acme\\Shop\\Model\\CheapOnly</item>
        </argument></arguments></type>
        <type name="Cerise\\Catalog\\Api\\PriceDisplay"><plugin name="tax" type="Acme\\Shop\\Plugin\\AddTax"/></type>
      </config>`,
      'view/frontend/layout/catalog_product_view_sku_CUP-1.xml':
        '<page><body><attribute name="class" value="first-cup"/></body></page>',
    }),
});

const html = (path: string) => shop.visitor().html(path);
const cups = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

async function statementCount(path: string) {
  await html(path);
  return (await captureStatements(() => html(path))).length;
}

test('an empty shop has a home page that says so', async () => {
  expect(await html('/')).toContain('Opening soon');
});

describe('with a catalog', () => {
  let categoryId: number;
  const addCups = (numbers: number[]) =>
    shop.service(Products).saveMany(
      numbers.map((number) => ({
        sku: `CUP-${number}`,
        attributes: { name: `Cup ${number}`, price: String(9 + number) },
        categories: [{ categoryId, position: number }],
        stock: { qty: 5 },
      })),
    );

  beforeAll(async () => {
    const kitchen = await createCategory(shop, 'Kitchen');
    categoryId = (await createCategory(shop, 'Cups', kitchen.id)).id;
    await createCategory(shop, 'Plates', kitchen.id);
    await addCups(cups(1, 2));
  });

  test('pages send as many statements for thirty products as for two', async () => {
    const counts = async () => [
      await statementCount('/'),
      await statementCount('/kitchen/cups.html'),
      await statementCount('/cup-1.html'),
    ];
    const relate = (numbers: number[]) =>
      shop
        .service(Products)
        .save({ sku: 'CUP-1', links: { related: numbers.map((number) => `CUP-${number}`) } });

    await relate([2]);
    const few = await counts();
    await addCups(cups(3, 30));
    await relate(cups(2, 9));

    expect(await counts()).toEqual(few);
    expect(Math.min(...few)).toBeGreaterThan(0);
    expect(Math.max(...few)).toBeLessThanOrEqual(15);
  });

  test('a category pages and sorts, and its links keep unknown parameters', async () => {
    const first = await html('/kitchen/cups.html?product_list_order=price&product_list_dir=desc&x=1');
    expect(namesIn(first)).toHaveLength(24);
    expect(namesIn(first)[0]).toBe('Cup 30');
    expect(first).toContain('product_list_dir=desc&amp;x=1&amp;p=2"');
    expect(first).toContain('<input type="hidden" name="x" value="1"/>');

    const second = await html('/kitchen/cups.html?p=2');
    expect(namesIn(second)).toEqual(cups(25, 30).map((number) => `Cup ${number}`));
    expect(second).toMatch(/rel="canonical" href="http:[^"]+\/kitchen\/cups.html\?p=2"/);
  });

  test('list parameters that make no sense give the first page', async () => {
    const page = await html('/kitchen/cups.html?p=-1&product_list_order=constructor&product_list_limit=x');
    expect(namesIn(page)[0]).toBe('Cup 1');
  });

  test('an empty category and a page past the end each say so', async () => {
    expect(await html('/kitchen/plates.html')).toContain('Nothing here yet');
    expect(await html('/kitchen/cups.html?p=2147483647')).toContain('Go to the first page');
  });

  test("another module's refiner narrows the list", async () => {
    expect(namesIn(await html('/kitchen/cups.html?cheap=1'))).toEqual(['Cup 1', 'Cup 2', 'Cup 3']);
  });

  test("another module's plugin changes the prices of lists and product pages", async () => {
    expect(await html('/kitchen/cups.html?taxed=1')).toContain('$13.20');
    expect(await html('/cup-2.html?taxed=1')).toContain('$13.20');
  });

  test('a product page has its own handle, its trail and its structured data', async () => {
    const page = await html('/cup-1.html');
    const [product, trail] = [...page.matchAll(/ld\+json">(.*?)<\/script>/g)].map((match) =>
      JSON.parse(match[1] ?? ''),
    );

    expect(page).toContain('first-cup');
    expect(product).toMatchObject({
      name: 'Cup 1',
      sku: 'CUP-1',
      offers: { price: '10.00', priceCurrency: 'USD' },
    });
    expect(trail.itemListElement.map((crumb) => crumb.name)).toEqual(['Home', 'Kitchen', 'Cups', 'Cup 1']);
  });

  test('a change to a product purges a tag of each page that shows it', async () => {
    const responses = await Promise.all(
      ['/cup-2.html', '/kitchen.html'].map((path) => shop.visitor().fetch(path)),
    );
    shop.purged.length = 0;
    await shop.service(Products).save({ sku: 'CUP-2', attributes: { price: '11.50' } });

    for (const response of responses) {
      const tags = response.headers.get('x-cache-tags')?.split(' ').map(decodeURIComponent) ?? [];
      expect(tags.filter((tag) => shop.purged.includes(tag))).not.toEqual([]);
    }
  });

  test('a product page shows its reductions, quantity rules and attributes, and no script', async () => {
    const attribute = { entityType: PRODUCT, code: 'glaze', isVisibleOnFront: true, group: 'Attributes' };
    await shop.service(Attributes).save(attribute);
    await createProduct(shop, {
      attributes: {
        name: 'Jug',
        price: '50',
        special_price: '40',
        glaze: '<i>Ash',
        description: '<p>Big<script>x()</script>',
      },
      tierPrices: [{ qty: 12, value: '30' }],
      stock: { qty: 100, minSaleQty: 5, qtyIncrements: 4 },
    });
    const page = await html('/jug.html');

    expect(page).toMatch(/special-price">\$40.00.*?\$50.00/);
    expect(page).toMatch(/Buy 12 or more for \$30.00 each.*?Save 25%/);
    expect(page).toMatch(/min="8"[^>]*step="4"/);
    expect(page).toContain('<td>&lt;i&gt;Ash</td>');
    expect(page).toContain('<p>Big</p>');
    expect(page).not.toContain('x()');
  });

  test('a sold-out product cannot be added, and a disabled or unknown one has no page', async () => {
    await createProduct(shop, { attributes: { name: 'Bowl' }, stock: { qty: 0 } });
    const disabled = await createProduct(shop, { attributes: { status: 2 } });

    expect(await html('/bowl.html')).toMatch(/disabled="">Sold out/);
    for (const path of [`product/view/id/${disabled.id}`, 'product/view/id/x', 'category/view']) {
      expect((await shop.visitor().fetch(`/catalog/${path}`)).status).toBe(404);
    }
  });

  test('a shopper switches the currency and the store view, and stays on the page', async () => {
    await createStoreView(shop, 'fr');
    await shop.run(async () => {
      await saveConfig('currency/options/allow', 'USD,EUR');
      await saveCurrencyRates([{ from: 'USD', to: 'EUR', rate: '0.5' }]);
    });
    const visitor = shop.visitor();
    const page = await visitor.html('/cup-1.html');
    const toEuros = /href="([^"]+currency=EUR)"/.exec(page)?.[1] ?? '';
    const toFrench = /href="([^"]+___store=fr)"/.exec(page)?.[1] ?? '';

    const switched = await visitor.fetch(toEuros, { headers: { referer: '/cup-1.html' } });
    expect(switched.headers.get('location')).toBe('/cup-1.html');
    expect(await visitor.html(toFrench)).toMatch(/Cup 1<\/h1>.*?€5.00/);
    expect(visitor.cookies.get('store')).toBe('fr');
  });
});

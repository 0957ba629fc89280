import { beforeAll, expect, test } from 'vitest';
import { createCategory, createProduct } from '#modules/Catalog/Test/fixtures';
import { Content } from '#modules/Widget/Api/Content';
import Places from '#modules/Widget/Model/Places';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';

const shop = useShop();
const render = (type: string, parameters = '') =>
  shop
    .service(Content, { store: 'default' })
    .render(`{{widget type="Magento\\${type}" ${parameters}}}`, 'test');
const linked = (html: string) => [
  ...new Set([...html.matchAll(/href="\/(\w+)\.html/g)].map(([, key]) => key)),
];

let admin, tea, cheap, hidden;
beforeAll(async () => {
  admin = await signedInAdmin(shop, ['Cerise_Widget::widget_instance']);
  admin.headers['x-form-submit'] = 'stay';
  tea = await createCategory(shop, 'Tea');
  await createCategory(shop, 'Coffee');
  cheap = await createProduct(shop, {
    attributes: { name: 'Cheap', price: '5', news_to_date: '2020-01-01' },
  });
  await createProduct(shop, { attributes: { name: 'Fair', price: '20', news_from_date: '2020-01-01' } });
  await createProduct(shop, { attributes: { name: 'Dear', price: '90', news_from_date: '2999-01-01' } });
  hidden = await createProduct(shop, { attributes: { name: 'Cheap but disabled', status: 2 } });
});

test('a list shows the products that meet its conditions, and none for unreadable ones', async () => {
  const list = async (parameters: string) =>
    linked(await render('CatalogWidget\\Block\\Product\\ProductsList', parameters));
  const price = '{"type":"product","attribute":"price","operator":">","value":"10"}';
  const conditions = `conditions='{"type":"combine","aggregator":"all","value":"1","conditions":[${price}]}'`;

  expect(await list(`${conditions} sort_by="price_desc"`)).toEqual(['dear', 'fair']);
  expect(await list(`${conditions} sort_by="price" products_count="1"`)).toEqual(['fair']);
  expect(await list('conditions="nonsense"')).toEqual([]);
});

test('new products are the latest, or those within their dates', async () => {
  const list = async (type: string) =>
    linked(await render('Catalog\\Block\\Product\\Widget\\NewWidget', `display_type=${type}`));
  expect(await list('all_products')).toEqual(['dear', 'fair', 'cheap']);
  expect(await list('new_products')).toEqual(['fair']);
});

test('a link names its target, and hides with it', async () => {
  const link = (id: number) => render('Catalog\\Block\\Product\\Widget\\Link', `id_path="product/${id}"`);
  expect(await link(cheap.id)).toBe('<a class="widget-link" href="/cheap.html">Cheap</a>');
  expect(await link(hidden.id)).toBe('');
});

test('tiles and the hero show what was chosen', async () => {
  expect(linked(await render('Catalog\\Block\\Home\\CategoryTiles', `category_ids="${tea.id},999"`))).toEqual(
    ['tea'],
  );
  const hero = await render(
    'Catalog\\Block\\Home\\Hero',
    'source=own heading_tag=h2 heading=Sale button_text=Go button_url="tea.html"',
  );
  expect(hero).toMatch(/>Sale<\/h2>/);
  expect(linked(hero)).toEqual(['tea']);
});

const place = (fields: object, text = 'Our pick') =>
  admin.json('POST', '/admin/admin/widget_instance/save', {
    ...{ title: 'T', widgetId: 'catalog_product_link', storeIds: [0], container: 'sidebar.main' },
    parameters: { catalog_product_link: { id_path: cheap.id, anchor_text: text } },
    ...fields,
  });

test('a widget is placed on a chosen category, but not in a sidebar that products lack', async () => {
  await place({ entities: { catalog_category_view: [tea.id] } });
  expect(await shop.visitor().html('/tea.html')).toContain('Our pick');
  expect(await shop.visitor().html('/coffee.html')).not.toContain('Our pick');
  expect((await place({ pageTypes: ['catalog_product_view'] })).body.fields[0].field).toBe('container');
});

test.each([
  ['catalog_category_view', '/tea.html'],
  ['catalog_product_view', '/fair.html'],
])('each position that %s offers shows its widget', async (pageType, path) => {
  const containers = [...(await shop.service(Places).containersOf(pageType)).keys()];
  for (const container of containers) await place({ pageTypes: [pageType], container }, `In ${container}`);

  const html = await shop.visitor().html(path);
  expect(containers.filter((container) => !html.includes(`>In ${container}<`))).toEqual([]);
  expect(containers).toContain('footer');
});

test('the product chooser offers what shoppers can see', async () => {
  const { body } = await admin.json('GET', '/admin/catalog_widget/product/search?searchKey=chea');
  expect(body.options.map(({ value }) => value)).toEqual([cheap.id]);
});

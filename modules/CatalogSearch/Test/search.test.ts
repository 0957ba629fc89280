import { beforeAll, expect, test } from 'vitest';
import { saveConfig } from '#framework/config';
import { resolve } from '#framework/context';
import { captureStatements, db } from '#framework/db';
import { dispatch } from '#framework/event';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { openForm } from '#modules/Catalog/Test/adminForms';
import { productInput } from '#modules/Catalog/Test/fixtures';
import { namesIn } from '#modules/Catalog/Test/listPage';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import SearchTerms from '../Model/SearchTerms';

const shop = useShop();
const products = shop.service(Products);
const attributes = shop.service(Attributes);
const pathOf = (text: string) => `/catalogsearch/result/?${new URLSearchParams({ q: text })}`;
const html = (text: string, more = '') => shop.visitor().html(pathOf(text) + more);
const found = async (text: string, more = '') => namesIn(await html(text, more));
const item = (sku: string, name: string, values = {}) =>
  productInput({ sku, attributes: { name, ...values } });

beforeAll(async () => {
  const { options } = await attributes.addOptions(PRODUCT, 'color', [{ label: 'Crimson' }]);
  await products.saveMany([
    item('AB-HD01-M', 'Alpine Hoodie', { price: '60', color: options[0]?.id }),
    item('AB-JK02', 'Rain Jacket', {
      description: '<p class="lead">Fits over <b>hoodies</b> &amp; knits</p>',
    }),
    item('24-MG', 'Café Crème Mug'),
    item('SH-1', 'Trail Running Shoes'),
    item('SH-2', 'Canvas Sneakers™'),
    item('JP-1', '緑色の茶碗'),
    item('FR-1', 'Cheval de bois'),
    item('HID-1', 'Catalog Hoodie', { visibility: 2 }),
    item('HID-2', 'Disabled Hoodie', { status: 2 }),
  ]);
});

test.each([
  ['hoodies', ['Alpine Hoodie', 'Rain Jacket']],
  ['hodie', ['Alpine Hoodie', 'Rain Jacket']],
  ['rain jakcet', ['Rain Jacket']],
  ['alpi', ['Alpine Hoodie']],
  ['the crimson HOODIE', ['Alpine Hoodie']],
  ['cafe creme', ['Café Crème Mug']],
  ['trâil run', ['Trail Running Shoes']],
  ['sneaker', ['Canvas Sneakers™']],
  ['茶碗', ['緑色の茶碗']],
  ['ab-hd', ['Alpine Hoodie']],
  ['hd0', ['Alpine Hoodie']],
  ['24mg', ['Café Crème Mug']],
  ['lead', []],
  ['crimson jacket', []],
  ['the', []],
  ['', []],
  [`' & !( :* \\ %`, []],
  ['x'.repeat(3000), []],
])('search %# finds its products', async (text, expected) => {
  const response = await shop.visitor().fetch(pathOf(text));
  expect(response.status).toBe(200);
  expect(namesIn(await response.text())).toEqual(expected);
});

test('the page names a correction, sorts, and keeps the text as text', async () => {
  expect(await html('jakcet')).toContain('Results for “jacket”');
  expect(await found('hoodie', '&product_list_order=price')).toEqual(['Rain Jacket', 'Alpine Hoodie']);
  const page = await html('<b>x</b>');
  expect(page).toContain('No results for “&lt;b&gt;x&lt;/b&gt;”');
  expect(page).not.toContain('<b>x');
  expect(page).toContain('noindex');
});

test('a new search sends three statements, and a repeated one two', async () => {
  await html('mug');
  expect(await captureStatements(() => html('canvas'))).toHaveLength(3);
  expect(await captureStatements(() => html('canvas'))).toHaveLength(2);
});

test('a change is found at once, and a change that no shopper sees purges no search', async () => {
  expect(await found('porcelain')).toEqual([]);
  await products.save({ sku: '24-MG', attributes: { description: 'Porcelain' } });
  expect(await found('porcelain')).toEqual(['Café Crème Mug']);

  const tags = (await shop.visitor().fetch(pathOf('hoodie'))).headers.get('x-cache-tags')?.split(' ');
  expect(tags).toContain('search');
  shop.purged.length = 0;
  await products.save({ sku: '24-MG', stock: { qty: 49 } });
  expect(shop.purged.filter((tag) => tags?.includes(tag))).toEqual([]);
});

test('suggestions complete the last word', async () => {
  const suggest = (text: string) => shop.visitor().html(`/catalogsearch/ajax/suggest?q=${text}`);
  for (const text of ['ru', 'runn', 'trail+sh', 'shoes+for']) {
    expect(await suggest(text)).toContain('Trail Running Shoes');
  }
  expect(await suggest('zzz')).toContain('No suggestions');
});

test('synonyms work both ways, for phrases and other forms of a word, until they are deleted', async () => {
  const admin = await signedInAdmin(shop, ['Cerise_Search::synonyms']);
  const { data, save } = await openForm(admin, '/admin/search/synonyms/new?term=trainers');
  expect((await save()).body.fields).toMatchObject([{ field: 'synonyms' }]);
  expect(await found('trainer')).toEqual([]);

  data.synonyms += 'sneakers, running shoes';
  await save();
  const both = ['Canvas Sneakers™', 'Trail Running Shoes'];
  for (const text of ['trainer', 'running shoe', 'snekers']) expect((await found(text)).sort()).toEqual(both);
  expect(await found('canvas trainers')).toEqual(['Canvas Sneakers™']);

  const { id } = await shop.run(() => db().searchSynonymGroup.findFirstOrThrow());
  await admin.post(`/admin/search/synonyms/delete/id/${id}`);
  expect(await found('trainer')).toEqual([]);
  expect((await admin.fetch('/admin/search/term/index')).status).toBe(403);
});

test("a search is counted by its page's picture, which no cache keeps", async () => {
  const visitor = shop.visitor();
  const counter = (page: string) => /src="([^"]*term\/log[^"]*)"/.exec(page)?.[1];
  for (const text of ['Kayak', 'kayak ', 'hodie']) {
    const response = await visitor.fetch(counter(await html(text)) ?? '');
    expect(response.headers.get('cache-control')).toContain('no-store');
  }
  expect(counter(await html('hodie', '&p=2'))).toBeUndefined();
  await shop.run(() => resolve(SearchTerms).prune());
  expect(await shop.run(() => db().searchQuery.findMany({ orderBy: { id: 'asc' } }))).toMatchObject([
    { queryText: 'kayak', popularity: 2, numResults: 0 },
    { queryText: 'hodie', popularity: 1, numResults: 2, correctedText: 'hoodie' },
  ]);
});

test('REST gives the ids, best first', async () => {
  const filter = 'searchCriteria[filter_groups][0][filters][0]';
  const path = `/rest/V1/search?${filter}[field]=search_term&${filter}[value]=hoodie&searchCriteria[page_size]=1`;
  const { id } = await products.get('AB-HD01-M');
  expect((await shop.visitor().json('GET', path)).body).toMatchObject({ items: [{ id }], total_count: 2 });
  expect((await shop.visitor().json('GET', '/rest/V1/search?searchCriteria=')).status).toBe(400);
});

test("the index follows an attribute's weight, an option's label and the locale", async () => {
  const [option] = (await attributes.get(PRODUCT, 'color')).options;
  await attributes.save({ entityType: PRODUCT, code: 'color', options: [{ ...option, label: 'Scarlet' }] });
  await attributes.save({ entityType: PRODUCT, code: 'name', searchWeight: 1 });
  await attributes.save({ entityType: PRODUCT, code: 'description', searchWeight: 5 });
  await shop.runJobs();
  expect(await found('scarlet')).toEqual(['Alpine Hoodie']);
  expect(await found('hoodie')).toEqual(['Rain Jacket', 'Alpine Hoodie']);

  expect(await found('chevaux')).toEqual([]);
  await shop.run(async () => {
    await saveConfig('general/locale/code', 'fr_FR');
    await dispatch('admin_system_config_changed_section_general', {});
  });
  expect(await found('chevaux')).toEqual(['Cheval de bois']);
});

import { beforeAll, describe, expect, test } from 'vitest';
import { saveConfig } from '#framework/config';
import { captureStatements } from '#framework/db';
import { dispatch } from '#framework/event';
import { Categories } from '#modules/Catalog/Api/Categories';
import { createProduct, createStoreView } from '#modules/Catalog/Test/fixtures';
import { restAdmin, signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { ORIGIN } from '#testing/Visitor';
import { Blocks } from '../Api/Blocks';
import { Pages } from '../Api/Pages';

const shop = useShop();
const pages = shop.service(Pages);
const blocks = shop.service(Blocks);
const get = (path: string) => shop.visitor().fetch(path);
const html = (path: string) => shop.visitor().html(path);

/** Those of the paths that a cache would have to drop after the change. */
async function purgedBy(change: () => Promise<unknown>, paths: string[]) {
  const tags = new Map<string, string[]>();
  for (const path of paths) {
    tags.set(path, (await get(path)).headers.get('x-cache-tags')?.split(/[ ,]/) ?? []);
  }
  shop.purged.length = 0;
  await change();
  return paths.filter((path) => shop.purged.some((tag) => tags.get(path)?.includes(tag)));
}

let dutch;
beforeAll(async () => {
  await pages.save({ title: 'Older than the store view' });
  dutch = await createStoreView(shop, 'nl');
  await shop.run(async () => {
    await dispatch('store_save_after', { store: dutch, isNew: true });
    await saveConfig('web/unsecure/base_url', `${ORIGIN}/nl/`, { scope: 'stores', scopeId: dutch.id });
  });
});

describe('a page', () => {
  test('has an address, a heading, meta tags and a place in the sitemap and the footer', async () => {
    await pages.save({ title: 'Tom & Co', metaDescription: 'Us', content: '<p>Hi</p>', showInFooter: true });
    const page = await html('/tom-co');
    expect(page).toMatch(/<h1[^>]*>Tom &amp; Co<\/h1>.*<p>Hi<\/p>/);
    expect(page).toMatch(/name="description" content="Us".*rel="canonical" href="[^"]*\/tom-co"/);
    expect(await html('/')).toContain('<a href="/tom-co">Tom &amp; Co</a>');

    const sitemap = await html('/sitemap-1.xml');
    expect(sitemap).toContain('/tom-co<');
    expect(sitemap).not.toMatch(/\/(home|no-route)</);
  });

  test('redirects from its old address, and is gone while disabled', async () => {
    const { id } = await pages.save({ title: 'First' });
    await pages.save({ id, identifier: 'second' });
    expect((await get('/first')).headers.get('location')).toBe('/second');
    await pages.save({ id, isActive: false });
    expect((await get('/second')).status).toBe(404);
  });

  test("gives way to a store view's own version while that is enabled", async () => {
    const inDutch = () => html('/nl/terms');
    await pages.save({ title: 'Terms', content: 'English' });
    const { id } = await pages.save({ title: 'Terms', content: 'Nederlands', storeIds: [dutch.id] });
    expect(await html('/terms')).toContain('English');
    expect(await inDutch()).toContain('Nederlands');
    await pages.save({ id, isActive: false });
    expect(await inDutch()).toContain('English');
    await pages.save({ id, isActive: true });
    await pages.delete(id);
    expect(await inDutch()).toContain('English');
    expect((await get('/nl/older-than-the-store-view')).status).toBe(200);
  });

  test.each([
    [{ identifier: 'home' }, 'already uses'],
    [{ identifier: 'admin' }, 'The shop itself uses'],
    [{ identifier: 'health' }, 'The shop itself uses'],
    [{ identifier: 'catalog/x' }, 'The shop itself uses'],
    [{ identifier: '12' }, 'not digits alone'],
    [{ identifier: 'a b' }, 'Use letters'],
    [{ pageLayout: 'wide' }, 'no page layout'],
  ])('is refused for %j', async (fields, message) => {
    await expect(pages.save({ title: 'Refused', ...fields })).rejects.toThrow(message);
  });

  test('is listed for any of the store views in a filter', async () => {
    await pages.save({ title: 'Filtered one', identifier: 'health/one', storeIds: [1] });
    await pages.save({ title: 'Filtered two', identifier: 'health/two', storeIds: [dutch.id] });
    const admin = await signedInAdmin(shop);
    const countFor = async (ids: number[]) => {
      const filters = ids.map((id) => `filters[store_ids][]=${id}`).join('&');
      const path = `/admin/mui/index/render?namespace=cms_page_listing&search=Filtered&${filters}`;
      return (await (await admin.fetch(path, { headers: { accept: 'application/json' } })).json())
        .totalRecords;
    };
    expect([await countFor([1]), await countFor([1, dutch.id])]).toEqual([1, 2]);
  });

  test('is the home page or the 404 page by a setting, and the theme stands in for a missing one', async () => {
    await pages.save({ title: 'Lost', content: 'No such thing' });
    await shop.run(() => saveConfig('web/default/cms_no_route', 'lost'));
    await shop.run(() => saveConfig('web/default/cms_home_page', 'missing'));
    const response = await get('/nothing');
    expect([response.status, await response.text()]).toEqual([404, expect.stringContaining('No such thing')]);
    expect(await html('/')).toContain('Opening soon');
  });
});

describe('a block', () => {
  test('purges the pages that show it, even before it exists, and no other', async () => {
    await pages.save({ title: 'With', content: '{{block id="promo"}}' });
    await pages.save({ title: 'Without' });
    const save = () => blocks.save({ title: 'Promo', content: 'Half price' });
    expect(await purgedBy(save, ['/with', '/without', '/'])).toEqual(['/with']);
    expect(await html('/with')).toContain('Half price');
  });

  test('is saved once when two people take one identifier at the same time', async () => {
    const saves = await Promise.allSettled([1, 2, 3, 4, 5, 6].map(() => blocks.save({ title: 'Race' })));
    expect(saves.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
  });

  test('that includes itself through another is printed once', async () => {
    await blocks.save({ title: 'Ping', content: '[ping]{{block id="pong"}}' });
    await blocks.save({ title: 'Pong', content: '[pong]{{block id="ping"}}' });
    await pages.save({ title: 'Loop', content: '{{block id="ping"}}' });
    expect((await html('/loop')).match(/\[p[io]ng\]/g)).toEqual(['[ping]', '[pong]']);
  });

  test('shows on the category that chose it, and cannot be deleted meanwhile', async () => {
    const { id } = await blocks.save({ title: 'Guide', content: 'Size guide' });
    await shop.service(Categories).save({ attributes: { name: 'Hats', landing_page: id } });
    expect(await html('/hats.html')).toContain('Size guide');
    await expect(blocks.delete(id)).rejects.toThrow('The category "Hats" shows this block');
  });
});

test("a product's text is not evaluated, and its page asks for no content", async () => {
  await createProduct(shop, { attributes: { name: 'Cap', description: '{{store url="secret"}}' } });
  expect(await html('/cap.html')).toContain('{{store url=');
  const statements = JSON.stringify(await captureStatements(() => html('/cap.html')));
  expect(statements).toContain('url_rewrite');
  expect(statements).not.toMatch(/content_heading|show_in_footer|cms_block|widget_instance/);
});

test('a role that may only see pages cannot save one', async () => {
  const admin = await signedInAdmin(shop, ['Cerise_Cms::page']);
  expect((await admin.fetch('/admin/cms/page/new')).status).toBe(200);
  expect((await admin.json('POST', '/admin/cms/page/save', { title: 'No', storeIds: [0] })).status).toBe(403);
});

test.each([
  ['cmsPage', 'page'],
  ['cmsBlock', 'block'],
])('REST creates, changes, finds and deletes a %s', async (path, key) => {
  const client = await restAdmin(shop);
  const base = `/rest/V1/${path}`;
  const { body } = await client.json('POST', base, {
    [key]: { identifier: 'rest-one', title: 'A', content: 'B' },
  });
  expect(body).toMatchObject({ active: true, creation_time: expect.stringMatching(/^\S{10} \S{8}$/) });

  const changed = await client.json('PUT', `${base}/${body.id}`, { [key]: { active: false } });
  expect(changed.body).toMatchObject({ id: body.id, title: 'A', content: 'B', active: false });

  const filter = (group: number, field: string, value: unknown) =>
    `searchCriteria[filterGroups][${group}][filters][0][field]=${field}&searchCriteria[filterGroups][${group}][filters][0][value]=${value}`;
  const count = async (storeId: number) =>
    (
      await client.json(
        'GET',
        `${base}/search?${filter(0, 'identifier', 'rest-one')}&${filter(1, 'store_id', storeId)}`,
      )
    ).body.total_count;
  expect([await count(1), await count(dutch.id)]).toEqual([1, 0]);

  expect((await client.json('DELETE', `${base}/${body.id}`)).body).toBe(true);
  expect((await client.json('GET', `${base}/${body.id}`)).status).toBe(404);
});

import { beforeAll, expect, test } from 'vitest';
import { db } from '#framework/db';
import { displayCurrency } from '#modules/Directory/Api/currency';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { withModule } from '#testing/withModule';

const events: string[] = [];
class Watch {
  execute({ store }: { store: { code: string } }, name: string) {
    if (store.code === 'broken') throw new Error('The observer failed.');
    events.push(`${name} ${store.code}`);
  }
}

const observe = (event: string) =>
  `<event name="${event}"><observer name="watch" instance="Acme\\Watch\\Observer\\Watch"/></event>`;
const shop = useShop({
  registry: (built) =>
    withModule(built, 'Acme_Watch', {
      'etc/events.xml': `<config>${observe('store_save_after')}${observe('store_delete_before')}</config>`,
      'Observer/Watch.ts': Watch,
    }),
});

let admin: Visitor;
beforeAll(async () => {
  admin = await signedInAdmin(shop);
  admin.headers['x-form-submit'] = 'navigate';
});

const send = (path: string, data: object = {}) => admin.json('POST', `/admin/admin/system_${path}`, data);
const storeOf = (code: string) => shop.run(() => db().store.findUnique({ where: { code } }));

test('a new store view serves at its own address, in its own locale and currency', async () => {
  const settings = { baseUrl: 'http://127.0.0.1:3000/fr', locale: 'fr_FR', currency: 'EUR' };
  await send('store/save', { groupId: 1, name: 'French', code: 'fr', ...settings });
  expect(events).toEqual(['store_save_after fr']);
  expect(await shop.visitor().html('/fr/')).toContain('<html lang="fr-FR"');
  expect(await shop.visitor().html('/')).toContain('<html lang="en-US"');

  const price = () => shop.run(async () => (await displayCurrency()).format('10'), { store: 'fr' });
  expect(await price()).toMatch(/^10,00\s\$US$/);
  expect((await send('currency/save', { USD_EUR: '0' })).status).toBe(400);
  await send('currency/save', { USD_EUR: '0.9255' });
  expect(await price()).toMatch(/^9,26\s€$/);
});

test.each([
  [{ code: 'default' }, 'code'],
  [{ code: 'all' }, 'code'],
  [{ code: 'No spaces' }, 'code'],
  [{ code: 'de', baseUrl: 'example.de' }, 'baseUrl'],
])('%j is refused on its field, and nothing is made', async (data, field) => {
  const { body } = await send('store/save', { groupId: 1, name: 'German', ...data });
  expect(body.fields).toMatchObject([{ field }]);
  expect(await storeOf('de')).toBeNull();
});

test('an observer that fails undoes the save', async () => {
  expect((await send('store/save', { groupId: 1, name: 'Broken', code: 'broken' })).status).toBe(500);
  expect(await storeOf('broken')).toBeNull();
});

test('the shop cannot be left without a storefront, and the admin store cannot be touched', async () => {
  const answers = [
    await send('store/delete/id/1'),
    await send('store/save/id/1', { groupId: 1, name: 'Default', code: 'default', isActive: false }),
    await send('group/delete/id/1'),
    await send('website/delete/id/1'),
    await send('website/save', { name: 'Empty', code: 'empty', isDefault: true }),
    await send('store/delete/id/0'),
  ];
  expect(answers.map(({ status }) => status)).toEqual([400, 400, 400, 400, 400, 404]);
});

test('a website is built up and taken down again, with its settings', async () => {
  await send('website/save', { name: 'Outlet', code: 'outlet', baseUrl: 'https://outlet.example' });
  const website = await shop.run(() => db().website.findUniqueOrThrow({ where: { code: 'outlet' } }));
  expect(
    await send('group/save', { websiteId: website.id, name: 'Outlet', code: 'outlet', rootCategoryId: 2 }),
  ).toMatchObject({ status: 200 });
  const group = await shop.run(() => db().storeGroup.findUniqueOrThrow({ where: { code: 'outlet' } }));
  await send('store/save', { groupId: group.id, name: 'Outlet', code: 'outlet', locale: 'en_GB' });
  expect(await shop.visitor().html('https://outlet.example/')).toContain('<html lang="en-GB"');

  const storeId = (await storeOf('outlet'))?.id;
  for (const path of [
    `store/delete/id/${storeId}`,
    `group/delete/id/${group.id}`,
    `website/delete/id/${website.id}`,
  ]) {
    expect(await send(path)).toMatchObject({ status: 200 });
  }
  expect(events.at(-1)).toBe('store_delete_before outlet');
  const values = { in: ['en_GB', 'https://outlet.example/'] };
  expect(await shop.run(() => db().configValue.count({ where: { value: values } }))).toBe(0);
});

import sharp from 'sharp';
import { beforeAll, expect, test } from 'vitest';
import { configFlag, configValue } from '#framework/config';
import { db } from '#framework/db';
import { Pictures } from '#modules/Media/Api/Pictures';
import { decrypt } from '#framework/security';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { withModule } from '#testing/withModule';
import SystemCheck from '../Model/SystemCheck';
import { structure } from '../Model/structure';

const ALL = 'showInDefault="1" showInWebsite="1" showInStore="1"';
const shop = useShop({
  registry: (built) =>
    withModule(built, 'Acme_Blog', {
      'etc/config.xml': `<config>
        <default><blog><main><enabled>1</enabled><size>10</size><motto>Default</motto></main></blog></default>
        <stores><default><blog><main><motto>From config.xml</motto></main></blog></default></stores></config>`,
      'etc/adminhtml/system.xml': `<config><system><section id="blog" ${ALL}><label>Blog</label><tab>general</tab>
        <group id="main" ${ALL}><label>Main</label>
          <field id="enabled" type="select" ${ALL}><source_model>Magento\\Config\\Model\\Config\\Source\\Yesno</source_model></field>
          <field id="size" ${ALL}><validate>required-entry validate-digits-range digits-range-1-50</validate>
            <depends><field id="enabled">1</field></depends></field>
          <field id="key" type="obscure" ${ALL}/>
          <field id="motto"/>
          <field id="banner" type="image" ${ALL}/>
          <include path="Acme_Blog::system/feed.xml"/>
        </group></section>
        <section id="broken"><tab>generl</tab><group id="main">
          <field id="kind" type="select"><depends><field id="knd">1</field></depends></field>
        </group></section></system></config>`,
      'etc/adminhtml/system/feed.xml': `<include><group id="feed" showInDefault="1">
        <field id="kinds" type="multiselect" showInDefault="1"><config_path>feed/main/kinds</config_path>
          <options><option label="RSS">rss</option><option label="Atom">atom</option></options></field>
        </group></include>`,
    }),
});

let admin: Visitor;
beforeAll(async () => {
  admin = await signedInAdmin(shop);
  admin.headers['x-form-submit'] = 'navigate';
});

const save = (data: object, scope = '') =>
  admin.json('POST', `/admin/admin/system_config/save?section=blog${scope}`, data);
const load = async (scope = '') =>
  (await admin.json('GET', `/admin/mui/index/render?namespace=system_config_form&section=blog${scope}`)).body;
const inStore = (path: string) => shop.run(() => configValue(path), { store: 'default' });
const show = async (path: string, options = {}) =>
  (await shop.command('config:show', [path], options)).output;

test('a nested, included multiselect is stored comma-joined under its config_path', async () => {
  await save({ blog__main__feed__kinds: ['rss', 'atom'] });
  expect(await inStore('feed/main/kinds')).toBe('rss,atom');
  expect((await save({ blog__main__feed__kinds: ['json'] })).body.fields[0].field).toBe(
    'blog__main__feed__kinds',
  );
});

test('a store view falls back to its website and then to the default, and "use default" deletes its value', async () => {
  await save({ blog__main__size: '20', use_default: { blog__main__size: 0 } }, '&website=1');
  expect(await inStore('blog/main/size')).toBe('20');
  await save({ blog__main__size: '30', use_default: { blog__main__size: 0 } }, '&store=1');
  expect([await inStore('blog/main/size'), await show('blog/main/size')]).toEqual(['30', '10']);
  await save({ blog__main__size: '30', use_default: { blog__main__size: 1 } }, '&store=1');
  expect(await inStore('blog/main/size')).toBe('20');
});

test('a field is neither shown nor saved in a scope that its showIn attributes leave out', async () => {
  expect(Object.keys(await load('&store=1'))).not.toContain('blog__main__feed__kinds');
  await save({ blog__main__motto: 'Sneaked in' });
  expect(await show('blog/main/motto')).toBe('Default');
});

test('a store value in config.xml beats a default in the database, and a stored empty value does not fall back', async () => {
  await shop.command('config:set', ['blog/main/motto', 'Stored']);
  expect(await inStore('blog/main/motto')).toBe('From config.xml');
  await shop.command('config:set', ['blog/main/motto', ''], { scope: 'store', scopeCode: 'default' });
  expect(await inStore('blog/main/motto')).toBe('');
});

test('a refused value saves nothing, and a field whose depends do not hold is left alone', async () => {
  const refused = await save({ blog__main__key: 'abc', blog__main__size: '51' });
  expect(refused.body.fields).toMatchObject([{ field: 'blog__main__size' }]);
  expect((await save({ blog__main__key: 'abc', blog__main__size: '' })).status).toBe(400);
  expect(await inStore('blog/main/key')).toBeUndefined();

  expect((await save({ blog__main__enabled: '0', blog__main__size: '' })).status).toBe(200);
  expect(await show('blog/main/size')).toBe('10');
  expect(await shop.run(() => configFlag('blog/main/enabled'))).toBe(false);
});

test('a secret is encrypted, never shown, and kept when the form is saved again', async () => {
  await save({ blog__main__key: 'sk_live_123' });
  const stored = (await inStore('blog/main/key')) ?? '';
  expect(await shop.run(() => decrypt(stored))).toBe('sk_live_123');

  const page = await admin.html('/admin/admin/system_config/edit/section/blog/store/1');
  const log = await shop.run(async () => JSON.stringify(await db().adminLogEntry.findMany()));
  for (const text of [page, log, await show('blog')]) {
    expect(text).toContain('******');
    expect(text).not.toContain('sk_live_123');
    expect(text).not.toContain(stored);
  }
  await save(await load());
  expect(await inStore('blog/main/key')).toBe(stored);
});

test('an image field takes a stored picture and nothing else', async () => {
  const bytes = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  const { file } = await shop.service(Pictures).store(bytes, 'banner.png');
  expect((await save({ blog__main__banner: [{ file: '/a/b/missing.png' }] })).status).toBe(400);
  await save({ blog__main__banner: [{ file }] });
  expect((await load()).blog__main__banner).toMatchObject([
    { file, url: expect.stringMatching(/^\/media\//) },
  ]);
  await save({ blog__main__banner: [] });
  expect(await inStore('blog/main/banner')).toBe('');
});

test('the check reports an unknown tab, a select without options and a depends on nothing', async () => {
  const mistakes = await shop.run(() => new SystemCheck().execute());
  expect(mistakes.map((mistake) => mistake.message)).toEqual([
    expect.stringMatching(
      /system.xml:\d+: The section "broken" needs a <tab> that exists. Did you mean "general"/,
    ),
    expect.stringContaining('There is no field "broken/main/knd". Did you mean "broken/main/kind"?'),
    expect.stringContaining('The field "broken/main/kind" needs a <source_model> or <options>.'),
  ]);
});

test('saving over what somebody else has changed is a conflict', async () => {
  const opened = await load();
  await shop.command('config:set', ['blog/main/size', '7']);
  expect((await save(opened)).status).toBe(409);
});

test('a section needs its own resource, on its page, its data and its save', async () => {
  const designer = await signedInAdmin(shop, ['Cerise_Config::config_design']);
  const landing = await designer.fetch('/admin/admin/system_config/edit');
  expect(landing.headers.get('location')).toBe('/admin/admin/system_config/edit/section/design');
  for (const section of ['web', 'blog']) {
    const answers = [
      await designer.json('GET', `/admin/admin/system_config/edit/section/${section}`),
      await designer.json('GET', `/admin/mui/index/render?namespace=system_config_form&section=${section}`),
      await designer.json('POST', `/admin/admin/system_config/save/section/${section}`, {}),
    ];
    expect(answers.map(({ status }) => status)).toEqual([403, 403, 403]);
  }
});

test('every section of every module can be saved as it was opened', async () => {
  for (const { key } of await shop.run(() => structure().sections)) {
    if (key === 'broken') continue;
    const { body } = await admin.json(
      'GET',
      `/admin/mui/index/render?namespace=system_config_form&section=${key}`,
    );
    const saved = await admin.json('POST', `/admin/admin/system_config/save/section/${key}`, body);
    expect(saved, key).toMatchObject({ status: 200 });
  }
});

test.each([
  ['general/locale/cod', 'de_DE', 'Did you mean "general/locale/code"?'],
  ['general/locale/timezone', 'Europe/Pariss', 'Did you mean "Europe/Paris"?'],
  ['design/theme/theme_id', 'Acme/missing', 'is not one of the choices'],
  ['web/unsecure/base_url', 'shop.example.com', 'Enter a full address'],
  ['web/unsecure/base_url', 'https://shop.example.com/admin/', 'is taken by the shop itself'],
  ['currency/options/default', 'EUR', 'First add EUR'],
])('config:set %s %s says what is wrong', async (path, value, message) => {
  await expect(shop.command('config:set', [path, value])).rejects.toThrow(message);
});

import { describe, expect, test } from 'vitest';
import { saveConfig } from '#framework/config';
import { addMessage, Controller } from '#framework/http';
import { page } from '#framework/layout';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';
import { safeHtml, summaryOf } from '../Api/richText';

const link = (name: string, sortOrder?: number) => `
  <block name="${name}" class="Magento\\Framework\\View\\Element\\Html\\Link\\Current"><arguments>
    <argument name="label" xsi:type="string">${name}</argument>
    <argument name="path" xsi:type="string">acme/${name}</argument>
    ${sortOrder ? `<argument name="sortOrder" xsi:type="number">${sortOrder}</argument>` : ''}
  </arguments></block>`;

const text = (name: string) => `
  <block name="${name}" class="Magento\\Framework\\View\\Element\\Text"><arguments>
    <argument name="text" xsi:type="string">[${name}]</argument>
  </arguments></block>`;

class Index extends Controller {
  async execute(request) {
    if (request.param('say')) await addMessage('error', request.param('say'));
    return page({ pageLayout: request.param('layout'), handles: [request.param('handle') ?? ''] });
  }
}

const shop = useShop({
  registry: (built) =>
    withModule(built, 'Acme_Pages', {
      'etc/frontend/routes.xml': `<config><router id="standard">
        <route id="acme" frontName="acme"><module name="Acme_Pages"/></route></router></config>`,
      'Controller/Index/Index.ts': Index,
      'view/frontend/layout/acme_sidebar.xml': `<page><body>
        <referenceContainer name="sidebar.main">${text('side')}</referenceContainer></body></page>`,
      'view/frontend/layout/acme_index_index.xml': `<page><body>
        <referenceContainer name="content">${text('body')}</referenceContainer>
        <referenceBlock name="footer_links">${link('last')}${link('low', 1)}${link('index', 9)}</referenceBlock>
        <referenceBlock name="breadcrumbs"><action method="addCrumb">
          <argument name="name" xsi:type="string">acme</argument>
          <argument name="crumb" xsi:type="array"><item name="label" xsi:type="string">Acme</item></argument>
        </action></referenceBlock>
      </body></page>`,
    }),
});

describe('page layouts', () => {
  test.each(['empty', '1column', '2columns-left', '2columns-right', '3columns', 'checkout'])(
    '%s prints the content, and a sidebar only if it has one with something in it',
    async (layout) => {
      const bare = await shop.visitor().html(`/acme?layout=${layout}`);
      const filled = await shop.visitor().html(`/acme?layout=${layout}&handle=acme_sidebar`);

      expect(bare).toContain('[body]');
      expect(bare).not.toContain('sidebar-main');
      expect(filled.includes('[side]')).toBe(layout.includes('columns'));
    },
  );

  test('the checkout keeps the logo and drops the menu', async () => {
    const html = await shop.visitor().html('/acme?layout=checkout');
    expect(html).toContain('class="logo"');
    expect(html).not.toContain('nav-sections');
  });
});

test('links are sorted from the highest sortOrder down, and the current one is marked', async () => {
  const html = await shop.visitor().html('/acme');
  expect([...html.matchAll(/href="\/acme\/(\w+)"/g)].map((match) => match[1])).toEqual([
    'index',
    'low',
    'last',
  ]);
  expect(html).toContain('<a href="/acme/index" aria-current="page">');
});

test('a layout action adds a crumb after the home page', async () => {
  expect(await shop.visitor().html('/acme')).toMatch(
    /"position":1,"name":"Home".*"position":2,"name":"Acme"/,
  );
});

test('a private page prints a message once, as text', async () => {
  const visitor = shop.visitor();
  expect(await visitor.html('/acme?say=<b>No</b>')).toContain('role="alert">&lt;b&gt;No&lt;/b&gt;');
  expect(await visitor.html('/acme?say=Other')).not.toContain('&lt;b&gt;No');
});

test('an unknown address gets a cacheable 404 page that leads home', async () => {
  const response = await shop.visitor().fetch('/nothing-here.html');
  expect(response.status).toBe(404);
  expect(response.headers.get('cache-control')).toContain('public');
  expect(await response.text()).toContain('Go to the home page');
});

test("the shop's name is its logo and the title of its home page", async () => {
  await shop.run(() => saveConfig('general/store_information/name', 'Tom & Co'));
  const html = await shop.visitor().html('/');
  expect(html).toContain('<title>Tom &amp; Co</title>');
  expect(html).toMatch(/class="logo".*?>Tom &amp; Co<\/span>/);
  expect(html).not.toContain('class="switcher"');
});

describe("a merchant's HTML", () => {
  test('keeps its formatting and loses whatever could run', async () => {
    const html = '<h1 onclick="x()">A</h1><script>x()</script><a href="javascript:x()">B</a><ul><li>C';
    expect(await safeHtml(html)).toBe('<h2>A</h2><a>B</a><ul><li>C</li></ul>');
  });

  test('is summarised as plain text that ends between words', async () => {
    expect(await summaryOf('<p>Warm&trade; &amp; dry.</p><p>Packs small</p>', 22)).toBe(
      'Warm™ & dry. Packs…',
    );
  });
});

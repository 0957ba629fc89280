import { expect, test } from '#testing/playwright';
import type { RunningShop } from '#testing/server';

export function loaderTests(shop: () => RunningShop) {
  test('a page starts what it declares, and loads no library that nothing asked for', async ({ page }) => {
    await expect(page.locator('#inline')).toHaveText('In de pagina');
    await expect
      .poll(() => page.evaluate('window.started'))
      .toEqual(
        expect.arrayContaining([
          { config: { own: 1, deep: { a: 1, b: 2 } }, element: 'P', usedNew: false },
          { config: { deep: { b: 2 } }, element: 'P', usedNew: false },
          { config: { mixed: true }, element: false, usedNew: false },
        ]),
      );
    await expect(page.locator('[data-mage-init], script[type="text/x-magento-init"]')).toHaveCount(0);
    await expect(page.locator('script[src]:not([defer], [async])')).toHaveCount(0);
    expect(await page.evaluate(`['jquery', 'knockout', 'underscore'].filter(require.specified)`)).toEqual([]);
    expect(await page.evaluate('hasRunDeps')).toBe(true);

    await page.evaluate(async () => {
      const [$] = await amd('jquery');
      const { define } = window as any;
      define('byName', () => ({ byName: (config: any, element: Element) => element.append(config.text) }));
      define(
        'plugin',
        () =>
          void ($.fn.plugin = function (config: any) {
            this.append(config.text);
          }),
      );
      $('#stage')
        .html(
          `<b data-mage-init='{"byName":{"text":"a"}}'></b><b data-mage-init='{"plugin":{"text":"b"}}'></b>`,
        )
        .trigger('contentUpdated');
    });
    await expect(page.locator('#stage')).toHaveText('ab');
    expect(await page.evaluate('started.length')).toBe(3);
  });

  test('requirejs-config.js maps ids, and its mixins apply in order, bundled or not', async ({ page }) => {
    const seen = await page.evaluate(async () => {
      const [greet, replaced, legacy, sugar] = await amd(
        'greeting',
        'Acme_Play/js/replaced',
        'legacy',
        'Acme_Play/js/sugar',
      );
      const [url, magento, cerise] = await amd(
        'mage/url',
        'Magento_Ui/js/lib/core/collection',
        'uiComponent',
      );
      const [counter, notes, template] = await amd(
        'Acme_Play/js/counter',
        'text!Acme_Play/notes.txt',
        'mage/template',
      );
      const [sortable, editor] = await amd('sortablejs', 'hugerte');
      return {
        texts: [greet(), replaced(), legacy, sugar.text, notes, template('<%- a %>', { a: '<' })],
        facts: [url.isMixed, magento === cerise, counter.STEP, typeof sortable.create, typeof editor.init],
      };
    });
    expect(seen.texts).toEqual([
      '[hello!]',
      '[hello!]',
      'legacy [hello!]',
      '[hello!]3',
      'Plain text\n',
      '&lt;',
    ]);
    expect(seen.facts).toEqual([true, true, 1, 'function', 'function']);

    const { stdout } = await shop().cerise('js:explain', 'greeting', '--theme', 'Acme/night');
    expect(stdout).toContain('extensions/Acme/Play/view/frontend/web/js/greeting.js');
    expect(stdout).toMatch(
      /shout .*switched off by extensions\/Acme\/Quiet\/view\/frontend\/requirejs-config.js:3/,
    );
  });

  test('a wrapper reaches the original, and storage answers as a promise and as jQuery does', async ({
    page,
  }) => {
    const seen = await page.evaluate(async () => {
      const [wrapper, storage, cookies] = await amd('mage/utils/wrapper', 'mage/storage', 'mage/cookies');
      const target = {
        base: 10,
        add(step: number) {
          return this.base + step;
        },
      };
      const same = wrapper.extend(target, { add: (original: any, step: number) => original() + step });
      target.add = wrapper.wrapSuper(target.add, function (this: any) {
        return this._super() + this._super(0);
      });
      const bare = () => 1;
      cookies.set('note', 'a; b=c');
      return [
        same === target,
        target.add(1),
        wrapper.wrap(undefined, bare) === bare,
        cookies.get('note'),
        await new Promise((resolve) => storage.post('play/index/add?a=1').done(resolve)),
        await new Promise((resolve) => storage.get('customer/section/load?sections=nope').fail(resolve)).then(
          ({ status, responseText }: any) => [status, responseText.includes('nope')],
        ),
      ];
    });
    expect(seen).toEqual([true, 22, true, 'a; b=c', { a: '1' }, [400, true]]);
  });

  test('a theme overrides a module, a template, a phrase, a picture and a Tailwind token', async ({
    page,
  }) => {
    expect(await page.evaluate(() => amd('Acme_Play/js/origin', 'Acme_Play/js/localised'))).toEqual([
      'theme',
      'module, Dutch',
    ]);
    await expect(page.locator('#inline')).toHaveCSS('color', 'rgb(0, 0, 255)');
    const picture = await page.locator('#inline').evaluate(async (element) => {
      const [, url] = getComputedStyle(element).backgroundImage.split('"');
      return (await fetch(url)).text();
    });
    expect(picture).toContain('id="theme"');
    expect(
      await page.evaluate(`document.fonts.load('1em "Inter Variable"').then((faces) => faces.length)`),
    ).toBeGreaterThan(0);

    await page.evaluate(() => {
      const app = { components: { counter: { component: 'Acme_Play/js/counter' } } };
      stage(`<div data-bind="scope: 'counter'"><!-- ko template: getTemplate() --><!-- /ko --></div>
        <script type="text/x-magento-init">${JSON.stringify({ '*': { 'Magento_Ui/js/core/app': app } })}</script>`);
    });
    await page.getByRole('button', { name: 'Toevoegen' }).click();
    await expect(page.locator('#stage')).toHaveText('Toevoegen 2 Samen');
  });
}

import { expect, test } from '#testing/playwright';

export function knockoutTests() {
  test('loaded templates have the shorthand syntax, and the page has not', async ({ page }) => {
    await page.evaluate(async () => {
      const [app] = await amd('Magento_Ui/js/core/app');
      stage(`<template id="in-page"><i if="false" data-bind="text: index"></i></template>
        <!-- ko scope: 'outer' --><!-- ko template: getTemplate() --><!-- /ko --><!-- /ko -->
        <p id="unbound" data-bind="text: 'bound'">as written</p>`);
      const demo = {
        component: 'uiComponent',
        template: 'Acme_Play/shorthand',
        label: '<b>',
        choice: null,
        children: { aside: { component: 'uiElement', template: 'in-page', displayArea: 'side' } },
      };
      const [ko] = await amd('ko');
      app({
        components: {
          outer: { component: 'uiComponent', children: { demo: { ...demo, choice: ko.observable('b') } } },
        },
      });
    });
    await expect(page.locator('#region')).toHaveText('aside');
    await expect(page.locator('#gone')).toHaveCount(0);
    await expect(page.locator('#emptied')).toBeEmpty();
    await expect(page.locator('#kept.on[title="a: b"]')).toHaveText('yes');
    await expect(page.locator('#each li, #outer li')).toHaveText(['a', 'b', 'a', 'b']);
    await expect(page.locator('#stage td')).toHaveText(['1x0', '1y1', '2x0', '2y1']);
    await expect(page.locator('#tags')).toHaveText('<b> Toevoegen');
    await expect(page.locator('#stage svg text')).toHaveText('drawn');
    await expect(page.locator('#unbound')).toHaveText('as written');

    await page.getByRole('button', { name: 'More', expanded: false }).click();
    await expect(page.locator('#panel._active b')).toBeVisible();
    await page.locator('#kept').click();
    await expect(page.locator('#panel b')).toBeHidden();

    await expect(page.locator('#stage optgroup option:checked')).toHaveText('B');
    await expect(page.locator('#keys')).toHaveValue('ready');
    await page.locator('#keys').press('Enter');
    await expect(page.locator('#stage optgroup option:checked')).toHaveText('A');
  });
}

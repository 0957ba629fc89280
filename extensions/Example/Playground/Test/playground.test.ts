import { expect, it } from 'vitest';
import { useShop } from 'cerise-commerce/testing/shop';

const shop = useShop();

it('declares a component in each of the three ways, and hands the jsLayout to the browser', async () => {
  const html = await shop.visitor().html('/playground');
  const scripts = [...html.matchAll(/x-magento-init">(.*?)<\/script>/gs)].map(([, json]) => JSON.parse(json));
  const counter = { component: 'Example_Playground/js/counter', config: { step: 5 } };

  expect(html).toContain('data-mage-init="{&quot;Example_Playground/js/hello&quot;');
  expect(scripts).toContainEqual({
    '#by-selector': { 'Example_Playground/js/hello': { from: 'x-magento-init' } },
  });
  expect(html).toContain("require(['Example_Playground/js/hello']");
  expect(scripts).toContainEqual({ '*': { 'Magento_Ui/js/core/app': { components: { counter } } } });
});

import { expect, it } from 'vitest';
import { runCerise } from 'cerise-commerce/testing/server';
import { useShop } from 'cerise-commerce/testing/shop';

const shop = useShop();

async function explain(id: string) {
  const variables = { CERISE_PROJECT_DIR: shop.application.settings.projectDirectory };
  return (await runCerise(['js:explain', id], variables)).stdout;
}

it("switches off one of the playground's mixins, and leaves the others on", async () => {
  const [hello, accordion] = await Promise.all([
    explain('Example_Playground/js/hello'),
    explain('mage/accordion'),
  ]);
  expect(hello).toMatch(/mixin\/shout.*off/);
  expect(accordion).toContain('mixin/accordion');
  expect(accordion).not.toContain('off');
});

import { expect, it } from 'vitest';
import { Content } from 'cerise-commerce/modules/Widget/Api/Content';
import { signedInAdmin } from 'cerise-commerce/testing/admin';
import { useShop } from 'cerise-commerce/testing/shop';

const shop = useShop();

function render(parameters: string): Promise<string> {
  const directive = String.raw`{{widget type="Example\Greeting\Block\Greeting" ${parameters}}}`;
  return shop.service(Content, { store: 'default' }).render(directive, 'test');
}

it("greets for the occasion, or in the merchant's words as text", async () => {
  expect(await render('occasion="new_year" message="Unused"')).toContain('Happy New Year');
  expect(await render('occasion="custom" message="<b>Hi</b>"')).toContain('&lt;b&gt;Hi&lt;/b&gt;');
});

it('welcomes when a directive that was typed by hand makes no sense', async () => {
  expect(await render('occasion="tuesday"')).toContain('Welcome.');
  expect(await render('occasion="custom"')).toContain('Welcome.');
});

it('asks the merchant for a message only when it will be shown', async () => {
  const admin = await signedInAdmin(shop);
  admin.headers['x-form-submit'] = 'stay';
  const build = async (values: object) => {
    const form = { widgetId: 'example_greeting', parameters: { example_greeting: values } };
    return (await admin.json('POST', '/admin/admin/widget/buildWidget', form)).body;
  };

  expect((await build({ occasion: 'welcome', message: 'Unused' })).data.id).toMatch(/occasion="welcome"}}$/);
  expect((await build({ occasion: 'custom' })).fields[0].field).toBe('parameters.example_greeting.message');
});

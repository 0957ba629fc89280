import { expect, test } from '#testing/playwright';

export function customerDataTests() {
  test('customer-data follows fetch, XHR and form posts, and asks for nothing without a session', async ({
    page,
  }) => {
    const loads: (string | null)[] = [];
    page.on('request', (request) => {
      const url = new URL(request.url());
      if (url.pathname === '/customer/section/load') loads.push(url.searchParams.get('sections'));
    });
    const section = (name: string) =>
      page.evaluate(async (name) => (await amd('Magento_Customer/js/customer-data'))[0].get(name)(), name);
    const count = async () => (await section('counter')).count;
    const reload = async () => {
      await page.reload();
      await page.evaluate(() => amd('Cerise_Customer/js/section/start'));
    };

    await reload();
    expect(await section('counter')).toEqual({});
    expect(loads).toEqual([]);

    await page.evaluate(() =>
      fetch('/play/index/add', { method: 'POST' }).then((response) => response.json()),
    );
    await expect.poll(count).toBe(1);
    expect(loads.splice(0)).toEqual([null]);

    // This observable is older than Knockout in the page.
    await page.evaluate(async () => {
      const [ko, $, customerData] = await amd('ko', 'jquery', 'Cerise_Customer/js/customer-data');
      stage('<b data-bind="with: $data.counter"><i data-bind="text: count"></i></b>');
      ko.applyBindings({ counter: customerData.get('counter') }, document.querySelector('#stage b'));
      await $.post('/play/index/add');
    });
    await expect(page.locator('#stage')).toHaveText('2');
    expect(loads.splice(0).map((names) => names?.split(',').sort())).toEqual([['counter', 'messages']]);

    await reload();
    await page.evaluate(async () => {
      const [customerData] = await amd('Cerise_Customer/js/customer-data');
      customerData.set('draft', { text: 'kept' });
      customerData.invalidate(['counter']);
      await (await fetch('/play/index/add?backUrl=/', { method: 'POST' })).json();
    });
    expect(await count()).toBe(2);
    expect(loads).toEqual([]);
    await reload();
    await expect.poll(count).toBe(3);

    await Promise.all([
      page.waitForEvent('load'),
      page.getByRole('button', { name: 'Count', exact: true }).click(),
    ]);
    await expect.poll(count).toBe(4);
    expect((await section('messages')).messages).toEqual([{ type: 'success', text: 'Counted <b>once</b>' }]);
    await reload();
    expect(await section('messages')).toEqual({});
    expect(await section('draft')).toEqual({ text: 'kept' });

    await page.context().clearCookies();
    loads.length = 0;
    await reload();
    expect([await section('counter'), await section('draft'), loads]).toEqual([{}, {}, []]);
  });
}

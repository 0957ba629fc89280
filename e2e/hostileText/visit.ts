import type { Page } from '@playwright/test';
import qs from 'qs';
import { expect } from '#testing/playwright';
import { ADMIN, type RunningShop } from '#testing/server';
import { expectPlain } from './expectPlain';

export type Visit = Awaited<ReturnType<typeof openVisit>>;

/** One browser that is both shopper and merchant. It must be showing a page of the admin. */
export async function openVisit(page: Page, shop: RunningShop) {
  const formKey = await page.evaluate<string>('FORM_KEY');
  const restClient = (token?: string) => {
    const client = shop.visitor();
    if (token) client.headers['authorization'] = `Bearer ${token}`;
    return async (method: string, path: string, data?: object, expected = 200) => {
      const { status, body } = await client.json(method, `/rest/V1/${path}`, data);
      expect(status, `${path}: ${JSON.stringify(body)}`).toBe(expected);
      return body;
    };
  };
  const credentials = { username: ADMIN.user, password: ADMIN.password };
  const adminRest = restClient(await restClient()('POST', 'integration/admin/token', credentials));

  return {
    page,
    shop,
    formKey,
    restClient,
    adminRest,
    async see(path: string, fields: string[]) {
      expect.soft((await page.goto(shop.url + path))?.status(), path).toBe(200);
      await expectPlain(page, fields);
    },
    async post(path: string, fields: object) {
      const headers = { 'content-type': 'application/x-www-form-urlencoded', 'x-form-key': formKey };
      const options = { data: qs.stringify(fields), headers, maxRedirects: 0 };
      const response = await page.request.post(shop.url + path, options);
      expect(response.status(), path).toBeLessThan(400);
      return response;
    },
    async download(path: string) {
      return (await page.request.get(shop.url + path, { failOnStatusCode: true })).body();
    },
  };
}

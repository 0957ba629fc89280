import { test as base, expect } from '@playwright/test';

export { expect };

export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1440, height: 900 };

/** Relative URLs go to the shared demo shop, and a script error or a missing file fails the test. @api */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  baseURL: async ({}, use) => use(process.env.CERISE_TEST_SHOP_URL),
  page: async ({ page }, use) => {
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
    page.on('console', (message) => {
      // A refusal by the server is logged like this too, and tests provoke those on purpose.
      const isRefusal = /Failed to load resource.* 4\d\d/.test(message.text());
      if (message.type() === 'error' && !isRefusal) problems.push(message.text());
    });
    page.on('response', (response) => {
      if (response.status() === 404 && /\/(static|media)\//.test(response.url())) {
        problems.push(response.url());
      }
    });
    await use(page);
    expect(problems, 'errors in the browser').toEqual([]);
  },
});

import { expect, test } from '#testing/playwright';

test('the server reports that it is ready', async ({ request }) => {
  expect((await request.get('/health')).status()).toBe(200);
});

test('an unknown address shows the 404 page', async ({ page }) => {
  const response = await page.goto('/no-such-page.html');
  expect(response?.status()).toBe(404);
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
});

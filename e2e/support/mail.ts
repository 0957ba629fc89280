import type { Page } from '@playwright/test';

/** The address of a link in a mail, read in the admin's log by a page that is signed in there. */
export async function mailedLink(page: Page, to: string, subject: string, name: string): Promise<string> {
  await page.goto(new URL(`/admin/email/message/index?search=${to}`, page.url()).href);
  await page.getByRole('row', { name: subject }).getByRole('link', { name: 'View' }).click();
  return (await page.frameLocator('iframe').getByRole('link', { name }).getAttribute('href')) ?? '';
}

import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect } from '#testing/playwright';

export async function expectNoSidewaysScroll(page: Page): Promise<void> {
  const excess = await page.evaluate(() => {
    const parts = [document.documentElement, ...document.querySelectorAll('.page-wrapper')];
    return Math.max(...parts.map((part) => part.scrollWidth)) - window.innerWidth;
  });
  expect(excess, `pixels by which ${page.url()} is too wide`).toBeLessThanOrEqual(0);
}

/** axe has no serious or critical finding, and the page fits its window. */
export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze();
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(', ')}`);
  expect(findings, page.url()).toEqual([]);
  await expectNoSidewaysScroll(page);
}

export async function tabTo(page: Page, target: Locator): Promise<void> {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`The keyboard cannot reach ${target}.`);
}

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Locator, Page } from '@playwright/test';
import type axe from 'axe-core';
import { expect } from '#testing/playwright';

const AXE_FILE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
/** The setting lets a frame without an origin, such as an editor's, report to its page. */
const AXE_SOURCE = `${readFileSync(AXE_FILE, 'utf8')};axe.configure({ allowedOrigins: ['<unsafe_all_origins>'] });`;

export async function expectNoSidewaysScroll(page: Page): Promise<void> {
  const excess = await page.evaluate(() => {
    const parts = [document.documentElement, ...document.querySelectorAll('.page-wrapper')];
    return Math.max(...parts.map((part) => part.scrollWidth)) - window.innerWidth;
  });
  expect(excess, `pixels by which ${page.url()} is too wide`).toBeLessThanOrEqual(0);
}

/** axe runs in the page itself, and only its findings leave it: each says its rule and its elements. */
export async function findViolations(page: Page, scope: axe.SerialContextObject | string = { exclude: [] }) {
  for (const frame of page.frames()) {
    if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(AXE_SOURCE);
  }
  return page.evaluate(async (context) => {
    const { run } = (window as unknown as { axe: typeof axe }).axe;
    const { violations } = await run(context, { resultTypes: ['violations'] });
    return violations.map(({ id, impact, nodes }) => ({ id, impact, at: nodes.map((node) => node.html) }));
  }, scope);
}

export async function expectNoSeriousViolation(page: Page, scope?: string): Promise<void> {
  const violations = await findViolations(page, scope);
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious, page.url()).toEqual([]);
}

/** axe has no serious or critical finding, and the page fits its window. */
export async function expectAccessible(page: Page): Promise<void> {
  await expectNoSeriousViolation(page);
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

import type { Locator, Page } from '@playwright/test';
import { DESKTOP, expect, PHONE } from '#testing/playwright';

async function expectUsable(page: Page, controls: Locator[]): Promise<void> {
  const width = page.viewportSize()?.width ?? 0;
  // The wrapper clips what is too wide, which the document's own width would hide.
  const contentWidth = () =>
    page
      .locator('html, .page-wrapper')
      .evaluateAll((elements) => Math.max(...elements.map((element) => element.scrollWidth)));

  for (const control of controls) await control.click({ trial: true });
  await expect.poll(contentWidth, `${page.url()} fits ${width} px`).toBeLessThanOrEqual(width);
}

/** The screen fits and the controls can be clicked, on a phone and a desktop. The journey goes on at the other width. */
export async function checkBothWidths(page: Page, ...controls: [Locator, ...Locator[]]): Promise<void> {
  await expectUsable(page, controls);
  await page.setViewportSize(page.viewportSize()?.width === PHONE.width ? DESKTOP : PHONE);
  await expectUsable(page, controls);
}

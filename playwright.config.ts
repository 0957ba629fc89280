import { defineConfig } from '@playwright/test';
import { findBrowser } from './testing/browser.js';

export default defineConfig({
  testDir: 'e2e',
  testIgnore: 'fixtures/**',
  globalSetup: './testing/playwrightSetup.ts',
  // Generous, because these only stop a test that hangs. Speed is measured in bench/.
  timeout: 300_000,
  expect: { timeout: 40_000 },
  workers: Number(process.env.CERISE_TEST_WORKERS ?? 2),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 60_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser(), args: ['--disable-gpu', '--disable-quic'] },
  },
});

import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['framework', 'server', 'modules', 'extensions', 'integration'].map(
      (root) => `${root}/**/*.test.{ts,tsx}`,
    ),
    // Tests that read the reference material beside the checkout run only when it is named.
    exclude: ['**/node_modules/**', ...(process.env.CERISE_SHARED_DIR ? [] : ['**/*.shared.test.ts'])],
    globalSetup: './testing/vitestSetup.ts',
    // Each file has its own database and application, so files can share a process and load the code once.
    isolate: false,
    maxWorkers: Number(process.env.CERISE_TEST_WORKERS ?? 2),
    testTimeout: 120_000,
    hookTimeout: 180_000,
    experimental: { fsModuleCache: true, fsModuleCachePath: 'generated/vitest' },
  },
});

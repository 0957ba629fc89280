import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

/** The folders of the modules that were off in the last build. */
function foldersOfDisabledModules(): string[] {
  const registry = readFileSync(new URL('generated/registry.json', import.meta.url), 'utf8');
  const { disabledModules } = JSON.parse(registry) as { disabledModules: string[] };
  return disabledModules.map((module) => {
    const [vendor, name] = module.split('_');
    return vendor === 'Cerise' ? `modules/${name}/**` : `extensions/${vendor}/${name}/**`;
  });
}

export default defineConfig({
  resolve: { alias: [{ find: /^cerise-commerce\//, replacement: '#' }] },
  oxc: { jsx: { runtime: 'automatic', importSource: 'cerise-commerce/framework/jsx', development: false } },
  test: {
    include: ['framework', 'server', 'modules', 'extensions', 'integration'].map(
      (root) => `${root}/**/*.test.{ts,tsx}`,
    ),
    exclude: [
      '**/node_modules/**',
      ...(process.env.CERISE_TEST_ALL_MODULES === '1' ? [] : foldersOfDisabledModules()),
      // Tests that read the reference material beside the checkout run only when it is named.
      ...(process.env.CERISE_SHARED_DIR ? [] : ['**/*.shared.test.ts']),
    ],
    globalSetup: './testing/vitestSetup.ts',
    // Each file has its own database and application, so files can share a process and load the code once.
    isolate: false,
    maxWorkers: Number(process.env.CERISE_TEST_WORKERS ?? 2),
    testTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
    hookTimeout: 180_000,
    experimental: { fsModuleCache: true, fsModuleCachePath: 'generated/vitest' },
  },
});

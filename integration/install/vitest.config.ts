import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['integration/install/journey.ts'], testTimeout: 1_200_000, hookTimeout: 300_000 },
});

import { defineConfig } from 'vitest/config';

// Many tests start the built command or a real engine. The limit only stops a hang; no test measures time.
const shared = { testTimeout: 180_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...shared,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/renderers/**', 'test/integrations/**'],
        },
      },
      {
        // Sites are built with micromark's production code. Its development code throws at pages that they accept.
        ssr: { resolve: { conditions: ['node'] } },
        test: { ...shared, name: 'renderers', include: ['test/renderers/**/*.test.ts'] },
      },
      {
        test: {
          ...shared,
          name: 'integrations',
          include: ['test/integrations/*.test.ts'],
          globalSetup: 'test/integrations/support/setup.ts',
          testTimeout: 600_000,
        },
      },
    ],
  },
});

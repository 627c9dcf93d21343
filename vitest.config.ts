import { defineConfig } from 'vitest/config';

// Many tests start the built command or a real engine. The limit only stops a hang; no test measures time.
const shared = { testTimeout: 180_000, hookTimeout: 600_000 };

// Sites are built with micromark's production code. vitest would load its development code, which refuses more pages.
const productionCode = {
  name: 'production-code',
  configResolved(config) {
    config.ssr.resolve = { ...config.ssr.resolve, conditions: ['node'] };
  },
};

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
        plugins: [productionCode],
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

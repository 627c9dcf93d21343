import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// Many tests start the built command or a real engine. The limit only stops a hang; no test measures time.
const shared = { testTimeout: 180_000, hookTimeout: 600_000, setupFiles: ['test/support/setup.ts'] };
const onEveryCore = { maxWorkers: availableParallelism() };
/** These replace a module or its state, so they cannot share the loaded source with other files. */
const WITH_MOCKS = ['test/files/write.test.ts', 'test/testing/rule-tester.test.ts'];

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
          ...onEveryCore,
          name: 'unit',
          // Loading the source anew for each file would take as long as the tests do.
          isolate: false,
          include: ['test/**/*.test.ts'],
          exclude: [...WITH_MOCKS, 'test/renderers/**', 'test/integrations/**', 'test/editors/**'],
        },
      },
      { test: { ...shared, ...onEveryCore, name: 'mocked', include: WITH_MOCKS } },
      {
        plugins: [productionCode],
        test: { ...shared, ...onEveryCore, name: 'renderers', include: ['test/renderers/**/*.test.ts'] },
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
      {
        test: {
          ...shared,
          name: 'editors',
          include: ['test/editors/*.test.ts'],
          fileParallelism: false,
          testTimeout: 600_000,
        },
      },
    ],
  },
});

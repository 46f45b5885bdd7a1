import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/system/**'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      {
        // These need system packages, or wait for long sweeps; .ci/run lists the packages.
        test: {
          name: 'system',
          include: ['test/system/*.test.ts'],
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
});

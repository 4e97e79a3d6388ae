import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    env: { STATCODER_CHECK_IR: '1' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads the built package itself, which then runs at full speed.
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: '100%',
  },
});

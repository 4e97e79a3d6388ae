import { defineConfig } from 'vitest/config';

const LONG = 'test/**/*.long.test.js';

// `npm run test:long` gives the mode `long`.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'long' ? LONG : 'test/**/*.test.{js,ts}'],
    exclude: mode === 'long' ? [] : [LONG],
    env: { STATCODER_CHECK_IR: '1' },
    testTimeout: mode === 'long' ? 600_000 : 120_000,
    hookTimeout: 120_000,
    // Node loads the built package itself, which then runs at full speed.
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: '100%',
    isolate: false,
    setupFiles: 'test/support/setup.js',
    // The compiler makes much short-lived garbage.
    execArgv: ['--max-semi-space-size=64'],
  },
}));

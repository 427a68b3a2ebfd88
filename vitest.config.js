import { defineConfig } from 'vitest/config';

const WITH_JAVA = 'test/compiler/*.test.ts';

// With COMPILER set, only the tests that ask the compiler run, against the real one and one JVM at a time.
// The end-to-end tests start the built command many times.
export default defineConfig({
  test: process.env.COMPILER
    ? {
        include: ['test/fixes/*.test.ts', WITH_JAVA],
        setupFiles: ['test/helpers/breathe.ts'],
        testTimeout: 600_000,
        fileParallelism: false,
      }
    : { include: ['test/**/*.test.ts'], exclude: [WITH_JAVA], testTimeout: 120_000 },
});

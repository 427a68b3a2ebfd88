import { defineConfig } from 'vitest/config';

// The end-to-end tests start the built command many times.
export default defineConfig({ test: { include: ['test/**/*.test.ts'], testTimeout: 120_000 } });

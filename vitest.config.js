import { defineConfig } from 'vitest/config';
import { prebuilt } from './test/support/prebuilt.js';

export default defineConfig({
  plugins: [prebuilt],
  test: {
    globalSetup: 'test/support/prebuilt.js',
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    // Importing mathjs afresh would cost each file two seconds.
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

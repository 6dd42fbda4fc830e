import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { prebuilt } from './test/support/prebuilt.js';

/** The package's tests take longest, so the others run beside them. */
class PackageFirst extends BaseSequencer {
  async sort(files) {
    const isPackage = ({ moduleId }) => Number(moduleId.includes('/test/package/'));
    return (await super.sort(files)).sort((a, b) => isPackage(b) - isPackage(a));
  }
}

export default defineConfig({
  plugins: [prebuilt],
  test: {
    globalSetup: 'test/support/prebuilt.js',
    include: ['test/**/*.test.ts'],
    tags: [{ name: 'long', description: 'Left out of npm test, to keep it short.' }],
    sequence: { sequencer: PackageFirst },
    maxWorkers: '100%',
    // Importing mathjs afresh would cost each file two seconds.
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

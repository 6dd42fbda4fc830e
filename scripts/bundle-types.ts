// Joins the library's types into one file, which needs no other package and reads the same under every module resolution.
import { rm } from 'node:fs/promises';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

const bundle = await rollup({
  input: 'dist/types/src/index.d.ts',
  plugins: [dts()],
  treeshake: { moduleSideEffects: false },
  logLevel: 'silent',
});
await bundle.write({ file: 'dist/index.d.ts' });
await rm('dist/types', { recursive: true });

// Bundles the command, the library and their workers. One file each starts far faster than a tree of modules.
import { chmod, rm } from 'node:fs/promises';
import { build, type BuildOptions, type Plugin } from 'esbuild';

/** The report is a file of its own, which a worker loads only to write one. */
const reportApart: Plugin = {
  name: 'report-apart',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\/report$/ }, ({ kind }) =>
      kind === 'dynamic-import' ? { path: './report.js', external: true } : undefined,
    ),
};
const common: BuildOptions = {
  bundle: true,
  format: 'esm',
  target: 'es2022',
  minify: true,
  legalComments: 'linked',
  plugins: [reportApart],
};
// Some dependencies are CommonJS and require Node's own modules.
const requireShim = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
const node: BuildOptions = { ...common, platform: 'node', outdir: 'dist', mainFields: ['module', 'main'] };

await rm('dist', { recursive: true, force: true });
await Promise.all([
  build({ ...node, entryPoints: { cli: 'src/cli/main.ts' }, banner: { js: `#!/usr/bin/env node\n${requireShim}` } }),
  build({
    ...node,
    entryPoints: { index: 'src/index.ts', worker: 'workers/worker-node.ts', report: 'src/report/report.ts' },
    banner: { js: requireShim },
  }),
  build({
    ...common,
    platform: 'browser',
    outdir: 'dist/browser',
    entryPoints: { index: 'src/index.ts', worker: 'workers/worker-web.ts', report: 'src/report/report.ts' },
  }),
]);
await chmod('dist/cli.js', 0o755);

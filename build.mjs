// Bundles the entry points, because loading a hundred modules would take longer than migrating a file, and compiles the grammars.
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const common = {
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};

rmSync('dist', { recursive: true, force: true });
await build({
  ...common,
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts', worker: 'src/worker.ts' },
  splitting: true,
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
});
chmodSync('dist/cli.js', 0o755);

await build({ ...common, entryPoints: ['grammar/compile.ts'], outfile: 'dist/compile.js' });
await import('./dist/compile.js');
rmSync('dist/compile.js');

// Builds dist/: the grammars' recipes, the library, and the command. docs/architecture.md says why it is bundled.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  // Otherwise such a literal becomes a `new RegExp` at each use.
  supported: { 'regexp-unicode-property-escapes': true },
  packages: 'external',
  logLevel: 'warning',
};
const commonJs = { format: 'cjs', define: { 'import.meta.url': '__filename' } };

/** Nearly every run needs these, so they go into the command's bundle and its code cache. */
const INLINED = ['commander', 'diff', 'ohm-js', 'magic-string', '@jridgewell/sourcemap-codec', 'picocolors'];
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Lets the bundler see what `load` would fetch at run time. It is still run only on first use. */
const inlineLoads = {
  name: 'inline-loads',
  setup(bundler) {
    const isInlined = (id) => INLINED.includes(id) || id.startsWith('#');
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace(/\bload\('(.+?)'\)/g, (call, id) =>
        isInlined(id) ? `require('${id}')` : call,
      ),
    }));
  },
};

async function compileGrammars() {
  await build({ ...common, entryPoints: ['grammar/compile.ts'], format: 'esm', outfile: 'dist/compile.js' });
  await import('./dist/compile.js');
  rmSync('dist/compile.js');
}

async function buildCommand() {
  await build({
    ...common,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/command.js',
    ...commonJs,
    packages: 'bundle',
    external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
    plugins: [inlineLoads],
    legalComments: 'none',
    banner: { js: '(function (require, __filename) {' },
    footer: { js: '})' },
  });
  // One wider character, even in a comment, would have Node decode the whole script and keep it at twice the size.
  const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync('dist/command.js', readFileSync('dist/command.js', 'utf8').replace(/[\u0080-\uffff]/g, escaped));
  const licences = INLINED.map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);
  writeFileSync('dist/command.licences.txt', licences.join('\n\n'));

  await build({ ...common, entryPoints: ['src/cli/launch.ts'], format: 'cjs', outfile: 'dist/cli.cjs' });
  chmodSync('dist/cli.cjs', 0o755);

  // A cache that is made after a real run also holds the functions that V8 compiles on first call.
  const warmUp = `const { script, cache } = require('./cli.cjs');
    process.on('exit', () => require('node:fs').writeFileSync(cache, script.createCachedData()));`;
  writeFileSync('dist/warm-up.cjs', warmUp);
  execFileSync(process.execPath, ['dist/warm-up.cjs', '--to', 'modern', 'examples/library'], { stdio: 'pipe' });
  rmSync('dist/warm-up.cjs');
}

rmSync('dist', { recursive: true, force: true });
await compileGrammars();
await build({
  ...common,
  entryPoints: ['src/index.ts', 'src/worker.ts'],
  format: 'esm',
  splitting: true,
  outdir: 'dist',
});
cpSync('src/compiler/helper', 'dist/helper', { recursive: true });
cpSync('src/testing/runner', 'dist/runner', { recursive: true });
await buildCommand();

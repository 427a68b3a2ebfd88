// Builds the package when npm installs it from git. Nothing goes to standard output, which pre-commit reads as the
// name of the tarball, and a global install comes without the tools of the build.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^npm_config_(global|prefix|global_prefix|local_prefix|location|omit|dry_run|install_links)$/i.test(name),
);
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2], env: Object.fromEntries(inherited) });

if (!existsSync('node_modules/esbuild') || !existsSync('node_modules/typescript'))
  run('npm ci --ignore-scripts --include=dev --no-audit --no-fund');
run('npm run build');

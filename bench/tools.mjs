// Tools that are too large for `npm ci`. They are installed on first use, outside the checkout.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** Installs an npm package into the user's cache, and gives its folder. */
export function installed(name, version) {
  const prefix = join(
    process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
    'ktmigrate',
    `${name.replace('/', '+')}-${version}`,
  );
  const folder = join(prefix, 'node_modules', name);
  if (!existsSync(folder)) {
    console.error(`installing ${name}@${version}`);
    execFileSync('npm', ['install', '--silent', '--ignore-scripts', '--prefix', prefix, `${name}@${version}`], {
      stdio: 'inherit',
    });
  }
  return folder;
}

export const kotlinHome = () => installed('kotlin-compiler', '2.4.20');

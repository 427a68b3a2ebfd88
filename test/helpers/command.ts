import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = join(ROOT, 'dist/cli.cjs');

export const OLD_SOURCE = '[Test] fun f() {}\n';
export const NEW_SOURCE = '@Test fun f() {}\n';

/** A scratch folder with these files, which goes when the test ends. */
export function tree(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'ktmigrate-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), content);
  }
  return folder;
}

export const bytesOf = (folder, path) => fs.readFileSync(join(folder, path));
export const textOf = (folder, path) => bytesOf(folder, path).toString();

/** Runs the built command. */
export function ktmigrate(cwd, args = [], { env, ...options } = {}) {
  const environment = { ...process.env, NO_COLOR: '', GITHUB_WORKSPACE: '', ...env };
  const run = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd,
    env: environment,
    maxBuffer: Infinity,
    ...options,
  });
  return { status: run.status, bytes: run.stdout, stdout: String(run.stdout), stderr: String(run.stderr) };
}

export const report = (cwd, args = []) => JSON.parse(ktmigrate(cwd, ['--format', 'json', ...args]).stdout);
export const changedPaths = (cwd, args = []) => report(cwd, args).files.map(({ path }) => path);

export const git = (cwd, args, input) =>
  execFileSync(
    'git',
    [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      '-c',
      'core.autocrlf=false',
      '-c',
      'commit.gpgsign=false',
      ...args,
    ],
    { cwd, input, stdio: 'pipe' },
  );

export function repository(files) {
  const folder = tree(files);
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'start']]) git(folder, args);
  return folder;
}

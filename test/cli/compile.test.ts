// What keeps --compile from starting. None of this needs Java.
import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ktmigrate, textOf, tree } from '../helpers/command.js';

/** A folder of scripts that stand for the tools of these names. */
function tools(scripts) {
  const folder = tree(
    Object.fromEntries(Object.entries(scripts).map(([name, body]) => [name, `#!/bin/sh\n${body}\n`])),
  );
  for (const name of Object.keys(scripts)) chmodSync(join(folder, name), 0o755);
  return folder;
}

const java = (version) => `echo 'openjdk version "${version}"' >&2`;

test.each([
  ['no Java', {}, [], /found no Java; install Java 17/],
  ['an old Java', { java: java('1.8.0_292') }, [], /which is Java 8; install Java 17/],
  [
    'a failed install',
    { java: java('21'), npm: 'echo "npm error network" >&2; exit 1' },
    [],
    /cannot install kotlin-compiler@2\.4\.20.*network.*--kotlin-home/,
  ],
  ['no compiler in --kotlin-home', { java: java('21') }, ['--kotlin-home', '.'], /holds no Kotlin compiler/],
  [
    'another version there',
    { java: java('21') },
    ['--kotlin-home', 'kotlinc'],
    /holds Kotlin 1\.9\.0; .*Kotlin 2\.4\.20/,
  ],
  ['the other target', {}, ['--to', 'at-syntax'], /not with --to at-syntax/],
  ['a time-out of nothing', {}, ['--compile-timeout', '0'], /seconds above 0/],
])('%s is exit 2, and nothing is written', (_, scripts, args, message) => {
  const folder = tree({ 'A.kt': 'trait A', 'kotlinc/build.txt': '1.9.0', 'kotlinc/lib/kotlin-compiler.jar': '' });
  const cache = tree({ 'ktmigrate/other': '' });
  const run = ktmigrate(folder, ['--compile', '--write', ...args], {
    env: { PATH: tools(scripts), JAVA_HOME: '', XDG_CACHE_HOME: cache },
  });
  expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect([textOf(folder, 'A.kt'), readdirSync(join(cache, 'ktmigrate'))]).toEqual(['trait A', ['other']]);
});

test('fixes are listed and explained, and need the flag', () => {
  const folder = tree({ 'A.kt': '' });
  expect(ktmigrate(folder, ['list']).stdout).toMatch(/^operators +--compile +\S/m);
  expect(ktmigrate(folder, ['explain', 'operators']).stdout).toMatch(/^operators \(fix; --compile\)[^]*After:/);
  expect(ktmigrate(folder, ['--only', 'operators'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs --compile'),
  });
  expect(ktmigrate(folder, ['--skip', 'operators']).status).toBe(0);
});

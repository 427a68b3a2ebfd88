// Installs the package outside the checkout, as users do. Needs the npm registry, and tests the last commit.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';

const USE = `import { migrateProject, migrateSource, type SourceResult } from 'ktmigrate';
const result: SourceResult = migrateSource('trait A', { to: 'modern' });
export const files: Promise<number> = migrateProject().then(({ summary }) => summary.read + result.edits.length);`;

const SOURCES = {
  'npm pack': (folder) =>
    join(
      folder,
      execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { encoding: 'utf8' })
        .trim()
        .split('\n')
        .at(-1),
    ),
  'a git URL': () => `git+${pathToFileURL('.').href}`,
};

for (const [name, sourceFor] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the command runs and the typed library imports`, (context) => {
    const cwd = mkdtempSync(join(tmpdir(), 'ktmigrate-'));
    context.after(() => rmSync(cwd, { recursive: true }));
    const run = (command, args, input) => execFileSync(command, args, { cwd, input, encoding: 'utf8' });
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
    run('npm', ['install', '--silent', sourceFor(cwd)]);

    assert.equal(run(join(cwd, 'node_modules/.bin/ktmigrate'), ['-'], '[A] class B'), '@A class B');
    const script =
      "import { migrateSource } from 'ktmigrate'; console.log(migrateSource('trait A', { to: 'modern' }).text)";
    assert.equal(run(process.execPath, ['--input-type=module'], script), 'interface A\n');
    writeFileSync(join(cwd, 'use.ts'), USE);
    run(resolve('node_modules/.bin/tsc'), [
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'use.ts',
    ]);
  });
}

const hasPreCommit = !spawnSync('pre-commit', ['--version']).error;

test('pre-commit installs the hook, which migrates a file', { skip: !hasPreCommit }, (context) => {
  const cwd = mkdtempSync(join(tmpdir(), 'ktmigrate-'));
  context.after(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'A.kt'), '[A] class B');
  for (const args of [
    ['init', '--quiet'],
    ['add', '.'],
  ])
    execFileSync('git', args, { cwd });
  const args = ['try-repo', '--ref', 'HEAD', resolve('.'), 'ktmigrate', '--all-files'];
  const { stdout } = spawnSync('pre-commit', args, { cwd, encoding: 'utf8' });
  assert.equal(readFileSync(join(cwd, 'A.kt'), 'utf8'), '@A class B', stdout);
});

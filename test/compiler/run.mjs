// Migrates the example project, compiles it with today's Kotlin, runs it, and looks where its annotations are. Needs a JDK.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after, before, test } from 'node:test';
import { kotlinHome } from '../../bench/tools.mjs';

const home = kotlinHome();
const folder = mkdtempSync(join(tmpdir(), 'ktmigrate-'));
const [sources, classes] = [join(folder, 'src'), join(folder, 'classes')];
const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' });
const java = (...args) => run('java', '-cp', [classes, join(home, 'lib/kotlin-stdlib.jar')].join(delimiter), ...args);

before(() => {
  cpSync('examples/library', folder, { recursive: true });
  run(process.execPath, 'dist/cli.cjs', '--to', 'modern', '--write', '--strict', '--quiet', folder);
  const compiler = ['-cp', join(home, 'lib/kotlin-compiler.jar'), 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler'];
  run('java', ...compiler, '-kotlin-home', home, '-nowarn', '-java-parameters', '-d', classes, sources);
  const javaSources = readdirSync(sources, { recursive: true })
    .filter((path) => path.endsWith('.java'))
    .map((path) => join(sources, path));
  run('javac', '-d', classes, ...javaSources, 'test/compiler/Placement.java');
});

after(() => rmSync(folder, { recursive: true }));

test('the migrated example runs', () => assert.equal(java('shelf.ShelfKt').trim(), 'Austen is on a shelf of 1000 g'));

test('its annotations are on the fields and parameters where the old compiler put them', () => {
  assert.deepEqual(java('Placement').trim().split(/\r?\n/).sort(), [
    'class Book @StoredIn{store=class shelf.Shelf}',
    'class Book @Table{indexes=[title, author], name=books}',
    'constructor Shelf @Inject',
    'field Book.author @Column{length=80, name=writer}',
    'field Book.title @NotBlank',
    'field Shelf.label @Inject',
    'method Book.isPopular @Exposed',
    'parameter Book.title @NotBlank',
  ]);
});

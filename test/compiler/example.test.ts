// Migrates the example project with one command, builds it, runs it, and looks where its annotations are.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { kotlinHome } from '../../bench/tools.mjs';
import { ktmigrate, ROOT, tree } from '../helpers/command.js';

test('the example runs, with its annotations on the fields and parameters where the old compiler put them', () => {
  const folder = tree();
  cpSync(join(ROOT, 'examples/library'), folder, { recursive: true });
  expect(ktmigrate(folder, ['--test', '--write', '--classpath', '/usr/share/java/junit4.jar']).stderr).toMatch(
    /Needs a person: build-file \d+ \(see .*\nCompiles with Kotlin 2.4.20.\n3 tests pass, 0 fail/,
  );

  const [home, sources, classes] = [kotlinHome(), join(folder, 'src'), join(folder, 'classes')];
  const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' }).trim();
  const java = (main) => run('java', '-cp', [classes, join(home, 'lib/kotlin-stdlib.jar')].join(delimiter), main);
  const compiler = ['-cp', join(home, 'lib/kotlin-compiler.jar'), 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler'];
  run('java', ...compiler, '-kotlin-home', home, '-nowarn', '-java-parameters', '-d', classes, sources);
  const javaSources = readdirSync(sources, { recursive: true }).filter((path) => path.endsWith('.java'));
  run(
    'javac',
    '-d',
    classes,
    ...javaSources.map((path) => join(sources, path)),
    join(ROOT, 'test/compiler/Placement.java'),
  );

  expect(java('shelf.ShelfKt')).toBe('Austen is on a shelf of 1000 g, with 2 books in its room');
  expect(java('Placement').split(/\r?\n/).sort()).toEqual([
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

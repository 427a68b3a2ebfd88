// What reads the results of tests, without a JVM.
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { missingLaunchers } from '../../src/dependencies/launchers.js';
import { compileLines } from '../../src/report/messages.js';
import { eventIn } from '../../src/testing/events.js';
import { expandInlined } from '../../src/testing/inlined-lines.js';
import { ktmigrate, OLD_SOURCE, repository, tree } from '../helpers/command.js';

test("only a whole line with the runner's mark is an event", () => {
  const lines = [
    'm {"kind":"passed","className":"a.B"}',
    'x {"kind":"passed"}',
    'm {"kind":"pas',
    'm {"kind":"won"}',
    'm null',
  ];
  expect(lines.map((line) => eventIn(line, 'm')?.className)).toEqual([
    'a.B',
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

test('an inlined line is the line in the inline function, and that of its call', () => {
  const map =
    'SMAP\nA.kt\nKotlin\n*S Kotlin\n*F\n+ 1 A.kt\np/A\n+ 2 B.kt\np/BKt\n*L\n1#1,9:1\n3#2,2:10\n*S KotlinDebug\n*F\n+ 1 A.kt\np/A\n*L\n7#1:10,2\n*E\n';
  const classFile = Buffer.concat([Buffer.from([1, 0, map.length]), Buffer.from(map)]);
  const linesOf = (line) =>
    expandInlined({ className: 'p.A', file: 'A.kt', line }, classFile).map((each) => `${each.file}:${each.line}`);
  expect([linesOf(11), linesOf(5)]).toEqual([['B.kt:4', 'A.kt:7'], ['A.kt:5']]);
});

test("JUnit 5's engine and launcher are asked for in the versions of its API, unless they are there", () => {
  const api = ['/m/junit-jupiter-api-5.3.1.jar', '/m/junit-platform-commons-1.3.1.jar'];
  const missing = (jars) => missingLaunchers(jars, {}).map(({ artifact, version }) => `${artifact} ${version}`);
  expect(missing(api)).toEqual(['junit-jupiter-engine 5.3.1', 'junit-platform-launcher 1.3.1']);
  expect(missing([...api, '/lib/junit-jupiter-engine.jar'])).toEqual(['junit-platform-launcher 1.3.1']);
  expect(missing(['/m/junit-4.12.jar'])).toEqual([]);
});

test('the summary says when the Java was not checked, and when tests are incomplete', () => {
  const compile = { kotlin: '2.4.20', left: 0, checked: 1, isComplete: true, lacksJavac: true };
  expect(compileLines({ compile, tests: { passed: 54, failed: 2, skipped: 1, isComplete: false } }).slice(1)).toEqual([
    'The Java was not checked, as there is no javac.',
    'The tests are incomplete. Of those that ran, 54 tests pass, 2 fail, 1 skipped.',
  ]);
});

test('no config file starts tests, and they need the compiler', () => {
  const configured = ktmigrate(tree({ 'A.kt': '', 'ktmigrate.json': '{ "test": true }' }));
  expect(configured).toMatchObject({ status: 2, stderr: expect.stringContaining('only the flag --test') });
  expect(ktmigrate(tree({ 'A.kt': '' }), ['--test', '--no-compile']).stderr).toContain('not with --no-compile');
});

test.skipIf(process.platform === 'win32')("a program in the user's repository is never run", () => {
  const folder = repository({ 'A.kt': OLD_SOURCE, git: '#!/bin/sh\n: > ran\n' });
  chmodSync(join(folder, 'git'), 0o755);
  expect(ktmigrate(folder, ['--write'], { env: { PATH: `.:${process.env.PATH}` } }).status).toBe(0);
  expect(existsSync(join(folder, 'ran'))).toBe(false);
});

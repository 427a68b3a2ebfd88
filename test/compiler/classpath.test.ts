// Holds the reading of jars and class files to the JVM, javac and the Kotlin compiler.
import { execFileSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { readAnswer } from '../../src/compiler/answer.js';
import { memoized } from '../../src/lazy.js';
import { jar } from '../helpers/class-files.js';
import { CLASSPATH_CASES } from '../helpers/classpath-cases.js';
import { bytesOf, ktmigrate, report, textOf, tree } from '../helpers/command.js';
import { realCompilers } from '../helpers/compiler.js';

function javac(name, source) {
  const folder = tree({ [`${name}.java`]: `package p; ${source}` });
  execFileSync('javac', ['-encoding', 'UTF-8', '-d', '.', `${name}.java`], { cwd: folder });
  return bytesOf(folder, `p/${name}.class`);
}

const classWith = memoized((word) =>
  javac(
    'V',
    `public class V { public static int ${word}; public static void main(String[] a) { System.out.print("${word}"); } }`,
  ),
);

async function errorsIn(source, classpath, output) {
  const sources = new Map([['A.kt', source]]);
  const request = { sources, javaFiles: [], classpath, hasFormerLibrary: false, output };
  const answer = await (await realCompilers.open({})).compile(request, 300);
  return readAnswer(answer, sources)
    .get('A.kt')
    .errors.map(({ message }) => message);
}

test.each(CLASSPATH_CASES)('the JVM and the compiler agree: $title', async ({ files, isFound }) => {
  const folder = tree(files(classWith('right'), classWith('wrong')));
  const classpath = ['a.jar', 'b.jar'].map((name) => join(folder, name));
  const word = isFound ? 'right' : 'wrong';
  expect(execFileSync('java', ['-cp', classpath.join(delimiter), 'p.V'], { encoding: 'utf8' })).toBe(word);
  expect(await errorsIn(`val n = p.V.${word}`, classpath)).toEqual([]);
});

test('--compile takes an .aar with its libs, a jar behind a script, and a Class-Path', () => {
  const only = (name) => ({
    [`p/${name}.class`]: javac(name, `public class ${name} { public static String s = ""; }`),
  });
  const folder = tree({
    'A.kt': 'val n = listOf(p.A.s, p.B.s, p.C.s, p.D.s).size()\n',
    'lib/a.aar': jar({ 'classes.jar': jar(only('A')), 'libs/b:1.jar': jar(only('B')) }),
    'lib/c.jar': jar({ ...only('C'), 'META-INF/MANIFEST.MF': 'Class-Path: ../d.jar\n' }, { script: '#!/bin/sh\n' }),
    'd.jar': jar(only('D')),
  });
  expect(report(folder, ['--compile', '--classpath', 'lib/*']).summary.compile).toMatchObject({
    mended: 1,
    left: 0,
    isComplete: true,
  });
});

test('arguments get the names that the compiler wants', async () => {
  const classes = tree({ 'p/Wide.class': javac('Wide', 'public @interface Wide { int 𝒳(); int é(); }') });
  const library =
    'package p\nannotation class Swap(@get:JvmName("b") val a: IntArray, @get:JvmName("a") val b: Int = 0)';
  expect(await errorsIn(library, [], classes)).toEqual([]);
  const folder = tree({ 'A.kt': 'import p.*\n[Swap(intArray(1))] class A\n[Wide(1, 2)] class B\n' });
  ktmigrate(folder, ['--to', 'modern', '--write', '--classpath', classes]);
  const migrated = textOf(folder, 'A.kt');
  expect(migrated).toBe('import p.*\n@Swap(a = [1]) class A\n@Wide(𝒳 = 1, é = 2) class B\n');
  expect(await errorsIn(migrated, [classes])).toEqual([]);
});

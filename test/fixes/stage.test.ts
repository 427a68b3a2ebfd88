// The stage around the fixes: bytes, reports, and a compiler that fails.
import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CompilerFailure, CompilerOverrun } from '../../src/compiler/protocol.js';
import { colours } from '../../src/report/colours.js';
import { printJson } from '../../src/report/json.js';
import { findingLines, summaryLines } from '../../src/report/messages.js';
import { printPatch } from '../../src/report/patch.js';
import { bytesOf, tree } from '../helpers/command.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { compileIn } from '../helpers/fix-cases.js';

const compilers = recordedCompilers('stage');
const PLAIN = colours(false);
const TWO_ROUNDS = 'class A { fun minus() = 1 }\nval a = -A()';

/** A compiler that gives so many answers, each changed by a function, and then fails. */
const tampered = (change, answers) => ({
  async open() {
    const compiler = await compilers.open();
    let round = 0;
    return {
      async compile(...args) {
        if (++round > answers) throw new CompilerFailure('it took longer than 1 s');
        return change(await compiler.compile(...args));
      },
    };
  },
});

test('a dry run is a patch of the file as it was read, in any encoding and line end', async () => {
  const before = '// é\r\ntrait A\r\nval a = "é".length() + b\r\n';
  const after = before.replace('trait', 'interface').replace('length()', 'length');
  const folder = tree({
    'A.kt': Buffer.from(before, 'latin1'),
    'B.kt': `\uFEFF${TWO_ROUNDS.replaceAll('a =', 'c =')}`.replaceAll('A', 'B'),
  });
  const result = await compileIn(folder, compilers, { paths: ['A.kt'] });
  expect(applyPatch(before, printPatch(result, { colours: PLAIN }).toString('latin1'))).toBe(after);
  const [a, b] = JSON.parse(printJson(result)).files;
  expect(a.edits.map(({ transform, line }) => [transform, line])).toEqual([
    ['traits', 2],
    ['properties', 3],
  ]);
  expect(a.findings).toMatchObject([{ code: 'compile-error', cause: 'UNRESOLVED_REFERENCE', line: 3, column: 24 }]);
  expect(b).toMatchObject({
    path: 'B.kt',
    status: 'unchanged',
    findings: [{ code: 'compile-error', line: 2, column: 9 }],
  });
  expect(result.summary).toMatchObject({ read: 1, compile: { mended: 1, left: 2 } });
  expect(summaryLines(result.summary, PLAIN)).toContain('1 error mended, 2 left.');

  await compileIn(folder, compilers, { paths: ['A.kt'], write: true });
  expect(bytesOf(folder, 'A.kt')).toEqual(Buffer.from(after, 'latin1'));
});

test('the build file is told what the result needs, and not edited', async () => {
  const folder = tree({
    'A.kt': 'package kotlin.own\nfun f() = kotlin.test.assertTrue(true)',
    'build.gradle': "\next.kotlin_version = '1.0.0'",
  });
  const { files, summary } = await compileIn(folder, compilers);
  expect(files.at(-1)).toMatchObject({
    path: 'build.gradle',
    status: 'unchanged',
    findings: [{ code: 'build-file', line: 2 }],
  });
  expect(files.at(-1).findings[0].message).toMatch(
    /needs Kotlin 2\.4\.20; add the library \S+:kotlin-test; add the compiler flag -Xallow-kotlin-package$/,
  );
  expect(summaryLines(summary, PLAIN)).toContain('Compiles with Kotlin 2.4.20.');
});

test('a missing package is one finding, and a terminal gets the first few errors of a cause', async () => {
  const unknown = Array.from({ length: 8 }, (_, index) => `val u${index} = nothing${index}`).join('\n');
  const folder = tree({
    'A.kt': 'import lib.One\nimport lib.Two\nval a = One().size() to Two()',
    'B.kt': 'import lib.One\nval b: One? = null',
    'C.kt': unknown,
  });
  const result = await compileIn(folder, compilers);
  const lines = findingLines(result, folder, PLAIN, false);
  expect(lines.filter((line) => !line.startsWith('C.kt'))).toEqual([
    expect.stringMatching(/^A\.kt:1:1: the package lib is not on the classpath, which leads to \d+ errors/),
    '… and 3 more of UNRESOLVED_REFERENCE; --format html or json has all',
  ]);
  expect(result.summary.findings).toEqual({ 'compile-error': 9 });
});

test('sources for JavaScript and Android keep their syntax rewrites, and are said to be unchecked', async () => {
  const folder = tree({
    'A.kt': 'val a = 1',
    'settings.gradle': "include 'android', 'app'",
    'app/build.gradle': "apply plugin: 'com.android.application'",
    'app/src/B.kt': 'trait B : android.View',
    'src/jsMain/C.kt': 'val c = js("1")',
  });
  const { summary } = await compileIn(folder, compilers);
  expect(summary).toMatchObject({ changed: 1, findings: {}, compile: { left: 0, checked: 1, unchecked: 2 } });
  expect(summaryLines(summary, PLAIN).join('\n')).toContain('2 files were not checked');
});

test('the errors of a separate build in the same repository are not reported', async () => {
  const folder = tree({
    'ktmigrate.json': '{}',
    'one/build.gradle': '',
    'one/A.kt': 'val a = b',
    'one/Bystander.kt': 'val c = missing',
    'two/build.gradle': '',
    'two/B.kt': 'val b = 1\nval d = missing',
  });
  const { files, summary } = await compileIn(folder, compilers, { paths: ['one/A.kt'] });
  expect(files.filter(({ findings }) => findings.length > 0).map(({ path }) => path)).toEqual(['one/Bystander.kt']);
  expect(summary.compile).toMatchObject({ left: 1, checked: 3 });
});

test('after a failure of the compiler, only the rounds that it had checked are kept', async () => {
  const failing = tampered(String, 2);
  const { files, summary } = await compileIn(tree({ 'A.kt': TWO_ROUNDS }), failing);
  expect(files[0].change.after).toBe(TWO_ROUNDS.replace('minus', 'unaryMinus'));
  expect(files[0].findings[0]).toMatchObject({
    code: 'compile-incomplete',
    message: expect.stringContaining('longer than 1 s'),
  });
  expect(summary.compile).toMatchObject({ isComplete: false, mended: 1 });
});

test('a table that the compiler overruns on is set aside and named, and the rest is mended', async () => {
  const entries = Array.from({ length: 300 }, (_, index) => `\n  "é${index}" to ${index}`);
  const source = `val bytes = intArrayOf(${entries.map((_, index) => -index)})\nval names = mapOf(${entries})\nval n = names.size()`;
  const slow = {
    async open() {
      const compiler = await compilers.open();
      const isSlow = ({ sources }) => sources.get('A.kt').includes('é299');
      return {
        compile: (...args) => (isSlow(...args) ? Promise.reject(new CompilerOverrun()) : compiler.compile(...args)),
      };
    },
  };
  const { files, summary } = await compileIn(tree({ 'A.kt': source }), slow, { test: true });
  expect(files[0].change.after).toBe(source.replace('size()', 'size'));
  expect(files[0].findings).toMatchObject([
    { code: 'compile-incomplete', line: 2, message: expect.stringContaining('out of time with names') },
  ]);
  expect(summary).toMatchObject({ compile: { isComplete: false, left: 0, setAside: 1 }, tests: { isComplete: false } });
  expect(summaryLines(summary, PLAIN)).toContain('1 error mended, 0 left. 1 long call was not checked.');
});

test('an answer that is cut short or garbled loses nothing', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), fc.constantFrom('cut', '-1', '99999', 'null', '"x"', '[]'), async (place, damage) => {
      const garbled = tampered((answer) => {
        const numbers = [...answer.matchAll(/\d+/g)];
        const { index, 0: number } = numbers[place % numbers.length];
        return answer.slice(0, index) + (damage === 'cut' ? '' : damage + answer.slice(index + number.length));
      }, 1);
      const { files } = await compileIn(tree({ 'A.kt': TWO_ROUNDS }), garbled);
      expect(files[0].status).toBe('unchanged');
      expect(files[0].findings.map(({ code }) => code)).toContain('compile-incomplete');
    }),
    { seed: 2015, numRuns: 100 },
  ));

test("a build's own Kotlin is not compiled", async () => {
  const folder = tree({
    'buildSrc/src/main/kotlin/A.kt': 'val a = gradle',
    'kobalt/src/Build.kt': 'val b = project {}',
  });
  expect((await compileIn(folder, compilers)).summary.compile).toMatchObject({ checked: 0, unchecked: 2, left: 0 });
});

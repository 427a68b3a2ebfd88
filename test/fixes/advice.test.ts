// A verdict that does not rest on the stand-ins, and findings that fit what the run did.
import { expect, test } from 'vitest';
import { SAME } from '../helpers/cases.js';
import { tree } from '../helpers/command.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { compileIn, fixCases } from '../helpers/fix-cases.js';

const compilers = recordedCompilers('advice');
const STAR = 'import kotlin.coroutines.experimental.*\n';

async function run(source, options = {}) {
  const { files, summary } = await compileIn(tree({ 'A.kt': source }), compilers, options);
  return { ...files[0], ...summary.compile, messages: files[0].findings.map(({ message }) => message) };
}

fixCases(
  compilers,
  {},
  {
    'an idle star import of a package that is gone goes': [`${STAR}import kotlin.dom.*\nval a = 1`, 'val a = 1'],
    'a star import goes after its last old call': [
      `${STAR}val a = buildSequence { yield(1) }`,
      'val a = sequence { yield(1) }',
      { shows: ['a.toList()', '[1]'] },
    ],
    'a star import that is still needed names the package of today': [
      `${STAR}fun go(next: Continuation<Int>) = next.resume(1)`,
      'import kotlin.coroutines.*\nfun go(next: Continuation<Int>) = next.resume(1)',
    ],
    'a star import that no fix may touch is an error': [
      `${STAR}val a = 1`,
      SAME,
      { skip: ['moved-names'], reports: ['compile-error'] },
    ],
    'a class of the stand-ins is an error': ['fun f(all: List<Former>) {}', SAME, { reports: ['compile-error'] }],
  },
);

test('star imports of the packages of today cost no second compilation', async () => {
  const packages = ['', '.io', '.test', '.math', '.concurrent', '.coroutines', '.reflect', '.reflect.jvm'];
  const source = packages.map((name) => `import kotlin${name}.*\n`).join('');
  expect(await run(source)).toMatchObject({ status: 'unchanged', rounds: 1, left: 0 });
});

test('a run with --compile does not suggest it', async () => {
  const source = 'trait A\nval a = unknown.max()';
  const about = ({ messages }) => messages.find((message) => message.includes('maxOrNull'));
  expect(about(await run(source))).toMatch(/write maxOrNull$/);
  const { files } = await compileIn(tree({ 'A.kt': source }), compilers, { compile: false, to: 'modern' });
  expect(files[0].findings[0].message).toMatch(/, or use --compile$/);
});

test('a finding goes when a fix has taken its cause away, though other errors are left', async () => {
  const { findings, change } = await run(
    'open data class A(val n: Int)\nfun f() { object B { val n = "".length() } }\nval c = unknown',
  );
  expect(change.after).toContain('open class A');
  expect(findings.filter(({ code }) => code === 'unsupported-syntax')).toMatchObject([
    { message: expect.stringContaining('a named object') },
  ]);
});

test("the names in a missing function's lambda are put down to its package", async () => {
  const { findings } = await run(
    'import lib.page\nval a = page { title("a"); body { text("b") } }\nfun f() { typo() }',
  );
  expect(findings).toMatchObject([{ cause: 'MISSING_PACKAGE' }, { line: 3, cause: 'UNRESOLVED_REFERENCE' }]);
});

test("a doubt about the library goes where the call is the project's own, though other errors are left", async () => {
  const source = 'class Column\nfun Column.max() = 1\nfun f(all: List<Column>) = all[0].max() + typo';
  expect((await run(source, { from: '1.3' })).findings).toMatchObject([{ cause: 'UNRESOLVED_REFERENCE' }]);
});

test('a name that its package lacks is told from a missing package', async () => {
  const { findings } = await run('import org.w3c.dom.Lost\nimport org.w3c.lost.Node\nval a: Lost? = null');
  expect(findings).toMatchObject([
    { cause: 'MISSING_NAME', message: expect.stringMatching(/^org\.w3c\.dom\.Lost is not .* 2 errors; .* version/) },
    { cause: 'MISSING_PACKAGE', message: expect.stringMatching(/^the package org\.w3c\.lost is not/) },
  ]);
});

test.each([
  ['"A".toLowerCase()', ['1.7']],
  ['kotlin.coroutines.experimental.buildSequence { yield(1) }', ['1.7']],
  ['"A".length()', ['M12', '1.7']],
  ['listOf("A").join("-")', ['M12', '1.7']],
])('of an unknown version, mending %s brings the doubts of %j', async (mended, releases) => {
  const { messages } = await run(`val a = ${mended}\nval b = listOf(1).distinct()\nval c = listOf(1).max()`);
  expect(messages.map((message) => /^before (\S+),/.exec(message)?.[1])).toEqual(releases);
});

test("a transform of one's own replaces the fix of its id", async () => {
  const own = { id: 'deprecations', summary: '', targets: ['modern'], run: () => [] };
  expect(await run('val a = "A".toLowerCase()', { transforms: [own] })).toMatchObject({ status: 'unchanged', left: 1 });
});

// --test and the verdict, with the real compilers and Debian's jars of the frameworks.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { colours } from '../../src/report/colours.js';
import { printHtml } from '../../src/report/html.js';
import { summaryLines } from '../../src/report/messages.js';
import { CATALOG } from '../../transforms/index.js';
import { COMMAND, ktmigrate, textOf, tree } from '../helpers/command.js';
import { realCompilers } from '../helpers/compiler.js';
import { compileIn } from '../helpers/fix-cases.js';

const jars = (...names) => names.map((name) => `/usr/share/java/${name}.jar`);
const JUNIT_4 = jars('junit4', 'hamcrest');
const JUPITER_API = jars('junit-jupiter-api', 'junit-platform-commons', 'opentest4j', 'apiguardian-api');
const JUPITER = [...JUPITER_API, ...jars('junit-jupiter-engine', 'junit-platform-engine', 'junit-platform-launcher')];
const TEST_NG = jars('testng', 'jcommander', 'bsh');

async function run(files, options = {}) {
  const folder = typeof files === 'string' ? files : tree(files);
  const result = await compileIn(folder, realCompilers, { test: true, classpath: JUNIT_4, ...options });
  const findings = result.files.flatMap(({ path, findings }) =>
    findings
      .filter(({ code }) => code !== 'build-file')
      .map(({ line, code, message }) => `${path}:${line} ${code} ${message}`),
  );
  return { ...result, findings, tests: result.summary.tests, lines: summaryLines(result.summary, colours(false)) };
}

const junit = (members) => `import org.junit.*\nclass ATest {\n${members}\n}\n`;

describe.skipIf(![...JUNIT_4, ...JUPITER, ...TEST_NG].every(existsSync))('--test', () => {
  test('a failure stands at its old line, and names the rewrites on its stack', async () => {
    const result = await run(
      {
        'src/Words.kt':
          'package a\nclass Words { class object {} }\ninline fun check(words: List<String>) {\n  assert(words.size() > 5)\n}\n',
        'test/ATest.kt': `package a\nimport org.junit.*\nimport kotlin.properties.Delegates\nclass ATest {
  val late by Delegates.lazy { 1 }
  [Test] fun passes() {}
  [Test] fun fails() {
    Assert.assertEquals(2, "abc".length())
  }
  [Test] fun inlined() {
    check(listOf("a"))
  }
  [Test Ignore] fun ignored() {}
  [Test] fun assumed() = Assume.assumeTrue(false)
}`,
      },
      { from: '0.11' },
    );
    expect(result.findings).toEqual([
      'test/ATest.kt:8 test-failure ATest.fails fails: expected:<2> but was:<3>. Rewrites on its stack: properties at test/ATest.kt:8',
      'test/ATest.kt:11 test-failure ATest.inlined fails: Assertion failed (at src/Words.kt:4). Rewrites on its stack: properties at src/Words.kt:4',
    ]);
    expect(result.lines).toContain('1 test passes, 2 fail, 2 skipped.');
    expect(printHtml(result, { catalog: CATALOG })).toMatch(/<table class="list"><tr><td><code>test\/ATest.kt:8:5/);
  });

  test.each([
    [
      'JUnit 3, in Java too',
      JUNIT_4,
      {
        'ATest.kt':
          'class ATest : junit.framework.TestCase() {\n fun testA() {}\n fun testB() { fail("no") } }\nclass Base : junit.framework.TestCase()',
        'BTest.java':
          'public class BTest extends junit.framework.TestCase { public void testC() { new ATest().testA(); } }',
      },
      [2, 1, 0],
    ],
    [
      'JUnit 5 and kotlin.test',
      JUPITER,
      {
        'ATest.kt': `import org.junit.jupiter.api.*\nclass ATest {\n @kotlin.test.Test fun a() {}\n @Test fun \`b c\`() { kotlin.test.fail("no") }
        @Nested inner class In { @RepeatedTest(2) fun d() {} } }\n@Disabled class BTest { @Test fun e() {}\n @Test fun f() {} }`,
      },
      [3, 1, 2],
    ],
    [
      'TestNG',
      TEST_NG,
      {
        'ATest.kt':
          'import org.testng.annotations.*\nclass ATest {\n @Test fun a() {}\n @Test fun b() { error("no") }\n @Test(dependsOnMethods = ["b"]) fun c() {} }',
      },
      [1, 1, 1],
    ],
  ])('%s', async (_, classpath, files, [passed, failed, skipped]) => {
    const { tests, findings } = await run(files, { classpath });
    expect(tests).toEqual({ passed, failed, skipped, isComplete: true });
    expect(findings).toEqual([
      expect.stringMatching(/^ATest.kt:[34] test-failure ATest\.(testB|b c|b) fails: .*no\. No line on its stack/),
    ]);
  });

  test("kotlin.test's assertions stay its own where the build binds them to nothing", async () => {
    const source = `class Ones : List<Int> by listOf(1)
      class ATest { @org.testng.annotations.Test fun a() = kotlin.test.assertEquals(Ones(), listOf(1)) }`;
    expect((await run({ 'ATest.kt': source }, { classpath: TEST_NG })).tests).toMatchObject({ passed: 1, failed: 0 });
  });

  test('a missing launcher is named', async () => {
    const { tests, findings } = await run(
      { 'ATest.kt': 'class ATest { @org.junit.jupiter.api.Test fun a() {} }' },
      { classpath: JUPITER_API },
    );
    expect(tests.isComplete).toBe(false);
    expect(findings).toEqual([
      expect.stringMatching(/test-incomplete .*lacks .*junit-jupiter-engine and .*junit-platform-launcher/),
    ]);
  });

  test('each module runs in its own folder of a copy, with its resources, even where names clash', async () => {
    const module = (name) => ({
      [`${name}/build.gradle`]: '',
      [`${name}/data.txt`]: name,
      [`${name}/src/test/resources/name.txt`]: name,
      [`${name}/src/main/java/Name.java`]: `public class Name { public static String get() { return "${name}"; } }`,
      [`${name}/src/test/kotlin/ATest.kt`]: junit(`@Test fun a() {
        Assert.assertEquals(listOf("${name}", "${name}", "${name}"), listOf(Name.get(), java.io.File("data.txt").readText(), javaClass.getResource("/name.txt").readText()))
        java.io.File("../link/data.txt").appendText(""); java.io.File("../link/new.txt").writeText("new")
      }`),
    });
    const folder = tree({ 'settings.gradle': "include 'one', 'two'", ...module('one'), ...module('two') });
    symlinkSync(join(folder, 'one'), join(folder, 'link'));
    const { tests, findings } = await run(folder);
    expect([findings, tests.passed, existsSync(join(folder, 'one/new.txt'))]).toEqual([[], 2, false]);
  });

  test.each([
    [
      'a hang',
      'Thread.sleep(1_000_000)',
      /^ATest.kt:4 test-incomplete the tests stopped in ATest.a: they took longer than 8 s/,
    ],
    ['an exit', 'System.exit(0)', /^ATest.kt:4 test-incomplete the tests stopped in ATest.a: System.exit was called/],
    ['a dead JVM', 'Runtime.getRuntime().halt(0)', /^ATest.kt:3 test-incomplete .*the JVM ended \(exit code 0/],
  ])('%s is no success', async (_, statement, finding) => {
    const { tests, findings, lines } = await run(
      { 'ATest.kt': junit(`@Test fun a() {\n${statement}\n}`) },
      { testTimeout: 8 },
    );
    expect([tests.isComplete, findings]).toEqual([false, [expect.stringMatching(finding)]]);
    expect(lines).toContain('No tests ran to their end.');
  });

  test.each(['SIGINT', 'SIGKILL'])('%s ends the tests, and leaves nothing', async (signal) => {
    const [folder, scratch] = [
      tree({ 'ATest.kt': junit('@Test fun a() { java.io.File("begun").createNewFile(); while (true) {} }') }),
      tree(),
    ];
    const child = spawn(process.execPath, [COMMAND, '--test', '--classpath', JUNIT_4[0]], {
      cwd: folder,
      env: { ...process.env, TMPDIR: scratch },
    });
    const hasBegun = () => readdirSync(scratch).some((name) => existsSync(join(scratch, name, 'project/begun')));
    await vi.waitFor(() => expect(hasBegun()).toBe(true), { timeout: 200_000 });
    child.kill(signal);
    const processes = () => spawnSync('ps', ['-eo', 'args'], { encoding: 'utf8' }).stdout;
    await vi.waitFor(() => expect([readdirSync(scratch), processes().includes(scratch)]).toEqual([[], false]), {
      timeout: 30_000,
    });
  });

  test('a batch has a column', () => {
    const folder = tree({
      'a/ATest.kt': junit('@Test fun a() {}'),
      'b/B.kt': 'val b = 1',
      'c/C.kt': 'val c = missing',
    });
    const { stdout } = ktmigrate(folder, ['batch', '--test', '--classpath', JUNIT_4[0], '--out', 'out', 'a', 'b', 'c']);
    expect(stdout).toMatch(/ tests .*\na .* 1 pass, 0 fail.*\nb .* none.*\nc .* not run/);
    expect(JSON.parse(textOf(folder, 'out/summary.json')).repositories[0].summary.tests.passed).toBe(1);
  });
});

describe('the verdict', () => {
  const verdictOf = (files, options) => run(files, { classpath: [], ...options });

  test("the project's Java must compile against the result, in any encoding", async () => {
    const { findings, lines } = await verdictOf({
      'A.kt': 'class A { private fun hidden() = 1 }',
      'B.java': Buffer.from('// é\r\nclass B { int n = new A().hidden(); }', 'latin1'),
    });
    expect(findings).toEqual(['B.java:2 compile-error javac: hidden() has private access in A']);
    expect(lines).toEqual(
      expect.arrayContaining(['0 errors mended, 1 left.', 'No tests ran, because errors are left.']),
    );
  });

  test("the build's plug-ins and flags count, and so do the user's", async () => {
    const files = {
      'build.gradle': "apply plugin: 'kotlin-allopen'\nallOpen { annotation('Open') }",
      'A.kt':
        'annotation class Open\n@Open class A\nclass B : A()\nval u = 1.toUInt().let { uintArrayOf(it) }\n@RequiresOptIn annotation class New\n@New fun f() = 1\nval n = f()',
    };
    expect((await verdictOf(files, { kotlincArgs: ['-opt-in=New'] })).lines).toEqual(
      expect.arrayContaining(['Compiles with Kotlin 2.4.20.', 'No tests were found.']),
    );
    await expect(verdictOf(files, { kotlincArgs: ['-no-such-flag'] })).rejects.toThrow(
      /--kotlinc-arg: .*-no-such-flag/,
    );
  });

  test("neither the user's collector, nor a missing locale, nor a relative cache stops the JVM", () => {
    const folder = tree({
      'проект/A.kt': 'val n = J.n()',
      'проект/J.java': 'public class J { public static int n() { return 1; } }',
    });
    symlinkSync(process.env.XDG_CACHE_HOME || join(process.env.HOME, '.cache'), join(folder, 'cache'));
    const env = { JAVA_TOOL_OPTIONS: '-XX:+UseG1GC', LC_ALL: 'C', XDG_CACHE_HOME: '../cache' };
    expect(ktmigrate(join(folder, 'проект'), ['--compile'], { env }).stderr).toContain('Compiles with');
  });
});

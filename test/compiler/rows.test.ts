// Every row of the old library is called, migrated, built and run. rows.txt has each call, what it became and its value.
import { expect, test } from 'vitest';
import { readAnswer } from '../../src/compiler/answer.js';
import { STAND_IN_IMPORTS } from '../../src/compiler/stand-ins.js';
import { CATALOG } from '../../transforms/index.js';
import { textOf, tree } from '../helpers/command.js';
import { outputOf, realCompilers } from '../helpers/compiler.js';
import { compileIn } from '../helpers/fix-cases.js';
import { sampleCall } from './samples.js';

const ROWS = CATALOG.fixes
  .flatMap(({ formerFunctions = [] }) => formerFunctions)
  .filter(({ now }) => now !== undefined);
const PACKAGES = [...new Set(ROWS.flatMap((row) => row.package ?? []))].filter(
  (name) => !name.includes('experimental'),
);

const SUPPORT = `
import java.io.File
class Sample(val n: Int)
fun file() = File("./sample").apply { writeText("b\\na") }
fun xml() = File("./sample.xml").apply { writeText("<a>x<b/><c><b/></c></a>") }
fun document() = javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml())
fun show(value: Any?): String = when (value) {
    is Sequence<*> -> "sequence " + show(value.toList())
    is Iterator<*> -> "iterator " + show(value.asSequence().toList())
    is Iterable<*> -> value.joinToString(", ", "[", "]", transform = ::show)
    is Comparator<*> -> "order " + listOf(2, 3, 1).sortedWith(value as Comparator<Int>)
    is java.io.Reader -> "reader " + value.readLines()
    is CharSequence -> "\\"" + value.replace(Regex("\\n"), " ") + "\\""
    is java.util.concurrent.Callable<*> -> "callable " + value.call()
    is MatchResult -> "match " + value.value
    is Thread, is java.util.regex.Matcher, is java.util.concurrent.Future<*> -> "an object"
    null -> "null"
    else -> when {
        value.javaClass.isArray -> "array " + List(java.lang.reflect.Array.getLength(value)) { java.lang.reflect.Array.get(value, it) }
        "@" in value.toString() -> "an object"
        else -> value.toString()
    }
}`;

test('every row compiles, and gives what the old function gave', async () => {
  const calls = ROWS.map(sampleCall);
  const imports = [
    ...PACKAGES.map((name) => `${name}.*`),
    'kotlin.coroutines.experimental.buildSequence',
    'kotlin.coroutines.experimental.buildIterator',
  ];
  const before = [
    STAND_IN_IMPORTS,
    ...imports.map((path) => `import ${path}`),
    ...calls.map((call, index) => `fun row${index}(): Any? = ${call}`),
  ].join('\n');
  const sources = new Map([
    ['Rows.kt', before],
    ['Support.kt', SUPPORT],
  ]);

  const compiler = await realCompilers.open({});
  const answer = await compiler.compile({ sources, javaFiles: [], classpath: [], hasFormerLibrary: true }, 300);
  const reached = new Set(
    readAnswer(answer, sources)
      .get('Rows.kt')
      .calls.map(({ symbol }) => symbol?.formerRow),
  );
  expect.soft(ROWS.filter(({ old }) => !reached.has(old)).map(({ old }) => old)).toEqual([]);

  const folder = tree(Object.fromEntries(sources));
  const { files } = await compileIn(folder, realCompilers, {
    write: true,
    only: ['properties', 'lazy-messages', 'old-library', 'moved-names'],
  });
  const errors = files.flatMap(({ findings }) => findings).filter(({ code }) => code !== 'changed-behaviour');
  expect(errors.map(({ line, message }) => `${before.split('\n')[line - 1]}: ${message.slice(0, 100)}`)).toEqual([]);

  const after = textOf(folder, 'Rows.kt');
  const main = `fun main() {\n${calls.map((_, index) => `println(show(row${index}()))`).join('\n')}\n}`;
  const values = (await outputOf({ 'Rows.kt': after, 'Support.kt': SUPPORT, 'Main.kt': main })).split('\n');
  const migrated = [...after.matchAll(/^fun row\d+\(\): Any\? = (.*)/gm)].map((match) => match[1]);
  await expect(
    calls.map((call, index) => `${call}\n  ${migrated[index]}\n  ${values[index]}\n`).join(''),
  ).toMatchFileSnapshot('rows.txt');
});

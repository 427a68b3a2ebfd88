import { expect, test } from 'vitest';
import { CATALOG } from '../../transforms/index.js';
import { recordedCompilers } from '../helpers/compiler.js';
import { expectFix } from '../helpers/fix-cases.js';

const compilers = recordedCompilers('examples');

/** For each example, an expression and the value that it had in old Kotlin. */
const SHOWS = {
  coroutines: [
    'finish(kotlin.coroutines.Continuation(kotlin.coroutines.EmptyCoroutineContext) { print(it) })',
    'Success(1)kotlin.Unit',
  ],
  'kotlinx-coroutines': ['answer()', '42'],
  'name-collisions': ['Shade.PALE.both()', 'lightPALE'],
  'extension-values': ['"abc".score(Rule { length })', '3'],
  properties: ['total', '3'],
  operators: ['cell', '42'],
  'operator-names': ['debt', '-5'],
  'infix-calls': ['sizes', '[3, 6]'],
  'lazy-messages': ['runCatching { half(3) }.exceptionOrNull()?.message', '3 is odd'],
  deprecations: ['name', 'ada'],
  delegates: ['title', 'title'],
  overrides: ['Ones()', '[1, 1, 1]'],
  visibility: ['twice', '42'],
  'type-arguments': ['found', 'false'],
  'implicit-nothing': ['runCatching { refuse() }.isFailure', 'true'],
  'named-varargs': ['total', '1'],
  'null-assertions': ['same(1, 1) to runCatching { same(null, null) }.isFailure', '(true, true)'],
  'type-bounds': ['open(Box(1))', '1'],
  'nullable-results': ['padded(1)', '[1, null]'],
  conversions: ['small', '2'],
  'data-classes': ['setOf(Id(1), Id(2).copy(n = 1))', '[Id(n=1)]'],
  'misplaced-modifiers': ['object : Named {}.greet()', 'Hi'],
  'inherited-members': ['C().id()', '1'],
  'exhaustive-when': ['show(false)', 'kotlin.Unit'],
  constants: ['WHY', 'old'],
  'unsafe-variance': ['Box(1).holds(1)', 'true'],
  'generic-properties': ['one', '[1]'],
  strictness: ['pair', '(1, one)'],
  'safe-call-results': ['size("ab")', '2'],
  'reified-intersections': ['row.javaClass.simpleName', 'Object[]'],
  'deferred-properties': ['Box(2).size', '4'],
  'open-tailrec': ['Walker().down(1_000_000)', '0'],
  'annotation-rules': ['one', '1'],
  'override-nullability': ['Hashes<Int>().put(7)', '7'],
  'unrelated-types': ['same', 'false'],
  'enum-rules': ['Size.S.px + Size.BASE', '16'],
  'lost-names': ['Sub().part.javaClass.simpleName', 'Part'],
  'stricter-syntax': ['pick(false, 0)', 'same'],
  'inferred-types': ['visit(1) { print(item) }', '1kotlin.Unit'],
  'inline-hints': ['total(3)', '6'],
  'inner-classes': ['Tree(4).Leaf().share()', '25'],
  'interface-rules': ['Tag()', 'named'],
  'array-types': ['Slots<String>(2).size', '2'],
  'old-scopes': ['top', '9'],
  'loose-forms': ['add(2).let { total }', '2'],
  'old-library': ['text', 'A'],
  'moved-names': ['names(sequenceOf(1 to 2)).toList()', '[2]'],
  'java-types': ['arrayListOf<Long>().also { fill(it) }', '[6]'],
  'changed-calls': ['first', '1'],
  'annotation-places': ['Account::name.annotations', '[]'],
  'null-exceptions': ['rejects(null).javaClass.simpleName', 'NullPointerException'],
  'early-constants': ['table.size', '4'],
  'rival-declarations': ['shown', '[A]'],
  'package-facades': ['Class.forName("shop.ShopPackage").getMethod("price").invoke(null)', '3'],
  'small-ranges': ['bytes(1) == listOf<Byte>(0, 1)', 'true'],
};

test.each(CATALOG.fixes.filter(({ example }) => example))('the example of $id', async ({ id, example }) => {
  expect(SHOWS).toHaveProperty(id);
  const summary = await expectFix(compilers, example.before, example.after, { files: example.files, shows: SHOWS[id] });
  expect(summary.rewrites).toHaveProperty(id);
});

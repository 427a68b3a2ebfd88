import { describe, expect, test } from 'vitest';
import { migrateSource } from '../../src/index.js';
import { cases, SAME } from '../helpers/cases.js';

describe('bracket-annotations', () =>
  cases(
    {},
    {
      'several entries, with and without commas': ['[A, B("]") c.D,E] fun f() {}', '@A @B("]") @c.D @E fun f() {}'],
      'entries that touch': ['[A(1)B`C`] fun f() {}', '@A(1) @B @`C` fun f() {}'],
      'a trailing comma': ['[A, ] fun f() {}', '@A fun f() {}'],
      'a line comment before the bracket': ['[A // why\n] fun f() {}', '@A // why\n fun f() {}'],
      'block comments': ['[/* a */ A /* b */] fun f() {}', '/* a */ @A /* b */ fun f() {}'],
      'arguments on the next line': ['[A\n(1)] fun f() {}', '@A(1) fun f() {}'],
      'a file annotation': ['[file: A B]\npackage p', '@file:A @file:B\npackage p'],
      'a constructor': ['class C [A] [B] private(x: Int)', 'class C @A @B private constructor(x: Int)'],
      'a function type': ['val f: [A] (Int) -> Unit = {}', 'val f: @A() (Int) -> Unit = {}'],
      'a returned value': ['fun f(): Int { return[A] 1 + 2 }', 'fun f(): Int { return (@A 1 + 2) }'],
      'a value returned to a label': ['val a = run { return@run [A] 1 }', 'val a = run { return@run @A 1 }'],
      'a lambda below a call with a comment': [
        'fun f() {\n  a.g { } // c\n  [A] { }\n}',
        'fun f() {\n  a.g { }; // c\n  @A { }\n}',
      ],
      'a lambda below a name': ['fun f() {\n  val a = b\n  [A] { }\n}', 'fun f() {\n  val a = b\n  @A { }\n}'],
      'a lambda as a branch': ['fun f() = if (a) [A] { 1 } else null', 'fun f() = if (a) (@A { 1 }) else null'],
      'a template': ['val s = "[A] ${ [A] f() } $a[B]"', 'val s = "[A] ${ @A f() } $a[B]"'],
      indices: ['fun f() {\n  m[A] = g()[B]!![C]\n  h(m\n  [D])\n  m[A]\n  g()\n}', SAME],
      'an index above a local declaration': [
        'fun f() {\n  g(1)[A]\n  val a = 1\n  data[B]\n  class C\n  d to open\n  fun h() {}\n}',
        SAME,
      ],
      'collection literals': [
        '@A([B.C], [d] + [e]) fun f() {\n  val x = [a, b]\n  g()\n}',
        SAME,
        { reports: ['unsupported-syntax'] },
      ],
      'a script': ['println(a[B])\n[A] fun f() {}', 'println(a[B])\n@A fun f() {}', { path: 'build.kts' }],
      'a shebang, a mark and astral text': [
        '\uFEFF#!/bin/k [A]\n/* 😀 */ [A] val 𐐀 = 1',
        '\uFEFF#!/bin/k [A]\n/* 😀 */ @A val 𐐀 = 1',
      ],
    },
  ));

describe('prefix-labels', () =>
  cases(
    {},
    {
      'a used label': ['fun f() { @a while (x) { continue @a } }', 'fun f() { a@ while (x) { continue@a } }'],
      'a label spelled like a keyword': [
        'fun f() { @for for (i in x) break@for }',
        'fun f() { `for`@ for (i in x) break@`for` }',
      ],
      'a comment before a use': [
        'fun f() { @a while (x) { break /* c */ @a } }',
        'fun f() { a@ while (x) { break@a /* c */ } }',
      ],
      'a label on an argument in parentheses': ['val a = f(@l (b))', 'val a = f(l@ (b))'],
      'a label on a block': ['fun f() { if (x) @a { return@a } }', 'fun f() { if (x) a@ { return@a } }'],
      'a new label that touches a call': ['val a = outer@run { return@outer }', SAME],
      'a use outside the expression': ['fun f() { @a g(); run { return@a } }', SAME, { reports: ['ambiguous-label'] }],
      'an annotation named like its function': ['fun f() { @G fun G() { return@G } }', SAME],
      'an imported annotation in an old file': [
        'import a.hot\n[A] fun f() { @hot g() }',
        'import a.hot\n@A fun f() { @hot g() }',
      ],
      "a project's annotation": ['fun f() { @Hot g() }', SAME, { files: { 'Hot.kt': 'annotation class Hot' } }],
      'a bracket that became an @ in this run': [
        'fun f() { [hot] g(); @l h() }',
        'fun f() { @hot g(); l@ h() }',
        { assumeOld: true },
      ],
    },
  ));

describe('local-modifiers', () => {
  cases(
    {},
    {
      'locals at any depth': [
        'val a = { object : B { fun f() { open data class C } } }',
        'val a = { object : B { fun f() { @open @data class C } } }',
      ],
      'a short annotation on the same line': ['fun f() { Named("x") val a = 1 }', 'fun f() { @Named("x") val a = 1 }'],
      'a keyword above, but no other name': [
        'fun f() {\n  open\n  class A\n  data\n  class B\n}',
        'fun f() {\n  @open\n  class A\n  data\n  class B\n}',
      ],
      'an enum': ['fun f() { enum class E { A B } }', 'fun f() { @enum class E { A B } }'],
      'members of an enum entry': ['enum class E { A { override fun f() {} } }', SAME],
      'a suspend type': ['fun f(g: suspend () -> Unit) { open class A }', SAME],
      'a value that is only a name': ['fun f(value: Int) { open class A }', 'fun f(value: Int) { @open class A }'],
    },
  );

  test('a current project gets advice in place of escapes', () => {
    const files = { 'pom.xml': '<project><properties><kotlin.version>1.9.0</kotlin.version></properties></project>' };
    const { status, advice } = migrateSource('fun f() { open class A }', { files, path: 'src/A.kt' });
    expect(status).toBe('unchanged');
    expect(advice).toEqual([expect.stringContaining('--to modern')]);
  });
});

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FileFailure } from '../../src/errors.js';
import { migrateSource } from '../../src/index.js';
import { NODE_KINDS } from '../../src/syntax/node-kinds.js';
import { Syntax } from '../../src/syntax/syntax.js';
import { tokenize } from '../../src/syntax/tokens/tokenizer.js';
import { ROOT } from '../helpers/command.js';
import { currentSource } from '../helpers/current-generator.js';
import { kotlinSource } from '../helpers/kotlin-generator.js';

const texts = (tokens) => tokens.map(({ text }) => text);

describe('tokens', () => {
  test.each([
    ['1..2 1.5e-3f 0xFFL a?.b ?: c!!', ['1', '..', '2', '1.5e-3f', '0xFFL', 'a', '?.', 'b', '?:', 'c', '!!']],
    ['!in !inside as? a /* /* ] */ */ `b c`', ['!in', '!', 'inside', 'as?', 'a', '`b c`']],
    [`'"' '\\'' "\\"" """a"""" "\${"}"}"`, [`'"'`, `'\\''`, '"\\""', '"""a""""', '"${"}"}"']],
    ['имя+é😀\uFEFFa\u00a0\u0122b', ['имя', '+', 'é😀', '\uFEFF', 'a', '\u00a0', '\u0122b']],
  ])('%s', (source, expected) => expect(texts(tokenize(source).root.children)).toEqual(expected));

  test('a word is found whatever its letters, also after a longer text', () => {
    tokenize('a'.repeat(200_000));
    tokenize('значение'.repeat(9));
    const tokens = tokenize('значение(`знак`, "$ÿ") z');
    expect(texts(tokens.named('значение', 'знак', 'ÿ', 'z'))).toEqual(['значение', '`знак`', 'ÿ', 'z']);
  });

  test('a line break counts in braces and not in parentheses', () => {
    const starts = tokenize('f(a\nb) {\nc }\rd')
      .ofKind('name')
      .map(({ startsLine }) => startsLine);
    expect(starts).toEqual([false, false, false, true, true]);
  });
});

describe('an item that does not parse', () => {
  const readable = (source) => texts(new Syntax(source, { isLenient: true }).root.children);

  test.each([
    ['val b = 1 +* 2'],
    ['class B\n    : C<,>\n{ fun d() {} }'],
    ['fun b(): = c\n    .d()'],
    ['val b = ;'],
    ['val b < 1\n> val c = 2'],
  ])('%j takes none of its neighbours along, and leaves no part of itself', (faulty) => {
    expect(readable(`val a = 1\n${faulty}\nfun z() {}`)).toEqual(['val a = 1', 'fun z() {}']);
  });

  test('fails the file only if a transform needs it', () => {
    expect(migrateSource('val a = = 1\n[A] fun f() {}').text).toBe('val a = = 1\n@A fun f() {}');
    expect(migrateSource('[A] val a = = 1\nfun f() {}').status).toBe('failed');
  });
});

test("the matcher gives the tree of Ohm's interpreter, and refuses what that refuses", () => {
  const treeOf = (node) => [node.kind, node.start, node.end, node.children.map(treeOf)];
  const outcome = (source, options) => {
    try {
      return treeOf(new Syntax(source, options).root);
    } catch (error) {
      if (error instanceof FileFailure) return error.code;
      throw error;
    }
  };
  const withoutAWord = (source, number) => {
    const words = source.split(/\b/);
    return words.toSpliced(number % words.length, 1).join('');
  };
  fc.assert(
    fc.property(
      fc.oneof(kotlinSource, currentSource),
      fc.option(fc.nat(), { freq: 2 }),
      fc.boolean(),
      (whole, gap, isScript) => {
        const source = gap === null ? whole : withoutAWord(whole, gap);
        expect(outcome(source, { isScript })).toEqual(outcome(source, { isScript, isEager: true }));
      },
    ),
    { seed: Number(process.env.SEED ?? 2015), numRuns: Number(process.env.RUNS ?? 200) },
  );
});

test('only the way to a sign is parsed', () => {
  const syntax = new Syntax('fun broken() { = = }\nfun fine() { trait A }');
  expect(texts(syntax.find('class', syntax.tokens.ofKind('trait')))).toEqual(['trait A']);
  expect(() => syntax.find('operator', syntax.tokens.ofKind('='))).toThrow('unexpected "="');
});

test('every kind of node is a rule of the grammar', () => {
  const grammar = ['kotlin', 'legacy'].map((name) => readFileSync(`${ROOT}/grammar/${name}.ohm`, 'utf8')).join('');
  expect(NODE_KINDS.filter((kind) => !new RegExp(`^  ${kind}(Content)?\\s+=`, 'm').test(grammar))).toEqual([]);
});

test.each([
  ['[A] fun f( {\n}', 1, 10, 'this ( is never closed'],
  ['[A] fun f() {\n  g(]\n}', 2, 4, 'this ( is not closed before the next ]'],
  ['val s = "a\n[A] fun f() {}', 1, 9, 'this string is not closed on its line'],
  ['/* /* */\n[A] fun f() {}', 1, 1, 'this comment is never closed'],
  ['[A] fun\u00a0f() {}', 1, 8, 'unexpected character U+00A0'],
  ['[A] fun class() {}', 1, 9, 'unexpected "class"'],
  ['fun f() {\n  val = [A] 1\n}', 2, 7, 'unexpected "="'],
])('%j fails with its place and cause', (source, line, column, cause) => {
  const { status, text, findings } = migrateSource(source);
  expect([status, text]).toEqual(['failed', source]);
  expect(findings).toMatchObject([{ code: 'parse-error', line, column, message: expect.stringContaining(cause) }]);
});

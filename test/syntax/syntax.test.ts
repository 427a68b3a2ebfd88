import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { migrateSource } from '../../src/index.js';
import { NODE_KINDS } from '../../src/syntax/node-kinds.js';
import { cutIntoPieces } from '../../src/syntax/pieces.js';
import { Syntax } from '../../src/syntax/syntax.js';
import { tokenize } from '../../src/syntax/tokenizer.js';
import { ROOT } from '../helpers/command.js';

const texts = (tokens) => tokens.map(({ text }) => text);

describe('tokens', () => {
  test.each([
    ['1..2 1.5e-3f 0xFFL a?.b ?: c!!', ['1', '..', '2', '1.5e-3f', '0xFFL', 'a', '?.', 'b', '?:', 'c', '!!']],
    ['!in !inside as? a /* /* ] */ */ `b c`', ['!in', '!', 'inside', 'as?', 'a', '`b c`']],
    [`'"' '\\'' "\\"" """a"""" "\${"}"}"`, [`'"'`, `'\\''`, '"\\""', '"""a""""', '"${"}"}"']],
  ])('%s', (source, expected) => expect(texts(tokenize(source).root.children)).toEqual(expected));

  test('a line break counts in braces and not in parentheses', () => {
    const starts = tokenize('f(a\nb) {\nc }\rd')
      .ofKind('name')
      .map(({ startsLine }) => startsLine);
    expect(starts).toEqual([false, false, false, true, true]);
  });
});

test('pieces are cut only where nothing reaches across', () => {
  const items = [
    'val a = b to\nc',
    'Test\n[A]\nfun f()\n{ }',
    'var d = 1\nprivate set',
    'class E\nprivate\n(x: Int)',
    'val g = if (h)\ni\nelse j',
  ];
  const source = items.join('\n');
  const pieces = cutIntoPieces(tokenize(source).root.children, 'members').map((piece) =>
    source.slice(piece[0].start, piece.at(-1).end),
  );
  expect(pieces).toEqual([items[0], items[1], `${items[2]}\n${items[3]}`, items[4]]);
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

import { describe, expect, test } from 'vitest';
import { insert, migrateSource, replace, rewrite, UsageError } from '../../src/index.js';
import { cases, SAME } from '../helpers/cases.js';

const own = (run) => ({ only: ['own'], transforms: [{ id: 'own', summary: '', targets: ['at-syntax'], run }] });
const named = ({ syntax }, name) => syntax.tokens.named(name);

test("a user's transform finds files by any part of their text", () => {
  const files = { 'A.kt': '// a TODO', 'B.kt': 'val noTODOs = 1', 'C.kt': 'val c = 1' };
  const options = own(function* (file) {
    for (const a of named(file, 'a'))
      yield rewrite(
        replace(
          a,
          JSON.stringify(
            file.names
              .filesWith('TODO')
              .map(({ path }) => path)
              .join(),
          ),
        ),
      );
  });
  expect(migrateSource('val x = a', { ...options, files }).text).toBe('val x = "A.kt,B.kt"');
});

describe('rewrites', () => {
  test('one that overlaps another waits for the next round, whole', () => {
    const options = own(function* (file) {
      for (const a of named(file, 'a')) yield rewrite(replace(a, 'b'));
      for (const name of [...named(file, 'a'), ...named(file, 'b')])
        yield rewrite(insert(0, '/**/'), replace(name, 'c'));
    });
    expect(migrateSource('val a = 1', options).text).toBe('/**/val c = 1');
  });

  test.each([
    [
      'a result that does not parse',
      'unsafe-result',
      (file) => named(file, 'a').map((a) => rewrite(replace(a, '= ='))),
    ],
    ['a transform that never settles', 'unsafe-result', () => [rewrite(insert(0, ' '))]],
    [
      'edits that overlap in one rewrite',
      'internal-error',
      () => [rewrite(replace({ start: 0, end: 3 }, 'x'), replace({ start: 1, end: 2 }, 'y'))],
    ],
  ])('%s keeps the original', (_, code, run) => {
    expect(migrateSource('val a = 1', own(run))).toMatchObject({
      status: 'failed',
      text: 'val a = 1',
      findings: [{ code }],
    });
  });

  test('edits of several passes are reported against the original', () => {
    const { edits, rewrites } = migrateSource(
      'import kotlin.platform.platformName\n\n[data] class A\n[Test] fun f() {}',
      { to: 'modern' },
    );
    expect(edits.map(({ transform, line, column, before, after }) => [transform, line, column, before, after])).toEqual(
      [
        ['library-imports', 1, 1, 'import kotlin.platform.platformName\n\n', ''],
        ['bracket-annotations', 3, 1, '[data]', 'data'],
        ['bracket-annotations', 4, 1, '[Test]', '@Test'],
      ],
    );
    expect(rewrites).toEqual({ 'bracket-annotations': 2, 'annotation-modifiers': 1, 'library-imports': 1 });
  });
});

describe('ignore comments', () =>
  cases(
    {},
    {
      'the next line': [
        '// ktmigrate-ignore\n[A] val a = 1\n[B] val b = 2',
        '// ktmigrate-ignore\n[A] val a = 1\n@B val b = 2',
      ],
      'its own line': [
        '[A] val a = 1 // ktmigrate-ignore\n[B] val b = 2',
        '[A] val a = 1 // ktmigrate-ignore\n@B val b = 2',
      ],
      'a rewrite that reaches the line': ['[A\n B] val a = 1 // ktmigrate-ignore', SAME],
      'with ids and a reason': [
        '// ktmigrate-ignore prefix-labels -- why\n[A] val a = f @l { return@l }',
        '// ktmigrate-ignore prefix-labels -- why\n@A val a = f @l { return@l }',
      ],
      'a finding': ['val a = f @l { } // ktmigrate-ignore ambiguous-label', SAME],
      'a file that does not even parse': ['// ktmigrate-ignore-file\n[A] fun (', SAME],
      'a file, for one transform': [
        '[A] fun f() { open class B } // ktmigrate-ignore-file local-modifiers',
        '@A fun f() { open class B } // ktmigrate-ignore-file local-modifiers',
      ],
      'no comment': ['[A] val a = "// ktmigrate-ignore"', '@A val a = "// ktmigrate-ignore"'],
    },
  ));

describe('options', () => {
  test('naming a modern transform picks its target', () =>
    expect(migrateSource('trait A\n[B] class C', { only: ['traits'] }).text).toBe('interface A\n[B] class C'));

  test.each([
    [{ skip: ['trait'] }, 'did you mean "traits"?'],
    [{ to: 'modem' }, 'did you mean "modern"?'],
    [{ to: 'at-syntax', only: ['traits'] }, 'belongs to --to modern'],
  ])('%j is refused', (options, message) => {
    expect(() => migrateSource('', options)).toThrow(UsageError);
    expect(() => migrateSource('', options)).toThrow(message);
  });
});

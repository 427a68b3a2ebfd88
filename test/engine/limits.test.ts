import { expect, test } from 'vitest';
import { migrateSource } from '../../src/index.js';

const times = (count, text, separator = '') => Array(count).fill(text).join(separator);

test.each([
  ['5,000 operands', `val a = ${times(5000, 'b', ' + ')} + @@`],
  ['5,000 calls in a chain', `val a = @@${times(5000, '.b(1)')}`],
  ['1,000 else ifs', `val a = ${times(1000, 'if (b) c else ', '\n')} @@`],
  ['60 nested lambdas', `val a = ${times(60, 'f(1) { ')}@@${times(60, ' }')}`],
  ['40 comparisons', `val a = ${times(40, 'a', ' < ')} < @@`],
  ['190 nested ifs', `fun f() { ${times(190, 'if (b) ')}@@ }`],
  ['90 nested type arguments', `val a: ${times(90, 'A<')}B${times(90, '>')} = @@`],
  ['200 brackets', `val a = ${times(199, '(')}@@${times(199, ')')}`],
  ['2,000 members on one line', `class A { ${times(2000, 'fun f() {}', ' ')} val a = @@ }`],
])('%s migrate', (_, template) => {
  for (const to of ['at-syntax', 'modern'])
    expect(migrateSource(template.replace('@@', '[A] z'), { to }).text).toBe(template.replace('@@', '@A z'));
});

test.each([
  ['brackets', `val a = ${times(201, '(')}1${times(201, ')')}`, 'limit of 200'],
  ['a file', ' '.repeat(16 * 1024 * 1024 + 1), 'limit of 16 MB'],
  ['a statement', `val a = [A] ${times(1_000_001, 'b', '+')}`, 'limit of 2000000 tokens'],
  ['nesting without brackets', `val a = [A] ${times(200, 'if (b) ')}c`, 'limit of 200;'],
  [
    'nesting with and without brackets',
    `val a = ${times(20, `${times(100, 'if (b) ')}(`)}[A] c${times(20, ')')}`,
    'limit of 2000;',
  ],
])('%s over the limit is refused', (_, source, limit) => {
  expect(migrateSource(source).findings).toMatchObject([
    { code: 'limit-exceeded', message: expect.stringContaining(limit) },
  ]);
});

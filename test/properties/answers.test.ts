import { expect, test } from 'vitest';
import { readAnswer } from '../../src/compiler/answer.js';
import { answers } from './answers.js';
import { holds } from './property.js';

test(answers.name, () => holds(answers));

const read = (tables) =>
  readAnswer(
    JSON.stringify({ files: [{ path: 'A.kt', expressions: [[0, 1, 0]] }], ...tables }),
    new Map([['A.kt', 'a']]),
  );

test.each([
  { types: [{ name: 'A', arguments: [0] }] },
  { types: [{ bounds: [1] }, { bounds: [0] }] },
  { types: [{}], symbols: [{ overridden: [0] }] },
])('an answer with the circle %j is garbled', (tables) => expect(() => read(tables)).toThrow(/made of itself/));

test('a bound may name its own type parameter', () => {
  const types = [
    { name: 'T', bounds: [1] },
    { name: 'kotlin.Comparable', arguments: [0] },
  ];
  const [{ type }] = read({ types }).get('A.kt').expressions;
  expect(type.bounds[0].arguments[0]).toBe(type);
});

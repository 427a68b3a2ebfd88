import { below, pick } from './random.js';

export const SPLINTERS = [
  ...'[]@(){}<>"\'`$\\\n\r;:,.=#? \0\uFEFF',
  '/*',
  '*/',
  '//',
  '/* c */',
  '// c\n',
  '"""',
  '${',
  '->',
  '::',
  '[A] ',
  '@l ',
  '\ud83d',
];
const piecesOf = (text) => text.match(/\w+|\s+|[^]/g) ?? [];

export function mutated(text, donor) {
  const pieces = piecesOf(text);
  for (let count = 1 + below(3); count > 0; count--) {
    const at = below(pieces.length + 1);
    const others = piecesOf(donor);
    const from = below(others.length + 1);
    const inserted = pick([
      [],
      [pick(SPLINTERS)],
      others.slice(from, from + 1 + below(6)),
      pieces.slice(at, at + below(6)),
    ]);
    pieces.splice(at, below(3), ...inserted);
  }
  return pieces.join('');
}

import type { Names } from '../../src/names/names.js';
import { likeliest } from '../../src/names/scope.js';
import { note, replace, rewrite, span } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { typeOf } from '../../src/syntax/parts/declarations.js';
import { argumentCountOf, splitPath } from '../../src/syntax/parts/expressions.js';
import { lastSegment, qualifierOf } from '../../src/syntax/parts/header.js';
import { operandsSelecting } from '../../src/syntax/questions/names.js';

const DELEGATES = 'kotlin.properties.Delegates';
const LAZY = ['lazy', 'blockingLazy'];
const NAMES = [...LAZY, 'mapVal', 'mapVar'];

export const lazyDelegates: Transform = {
  id: 'lazy-delegates',
  summary: 'Delegates.lazy and Delegates.blockingLazy are the function lazy.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'import kotlin.properties.Delegates\nval config by Delegates.lazy { load() }',
    after: 'val config by lazy { load() }',
  },
  sign: anyWord(...NAMES),

  *run({ syntax, names }) {
    for (const operand of operandsSelecting(syntax, NAMES, ({ previous }) => previous.kind === '.')) {
      const { path, rest } = splitPath(operand.children);
      const [name, owner] = [lastSegment(path), qualifierOf(path)];
      if (!NAMES.includes(name) || !rest[0]) continue;
      if (!isDelegates(owner, operand, names) || names.hasExtension(name, 'Delegates')) continue;

      // Under a declared type, or as an argument, the new type Lazy would not fit.
      const holder = operand.parent?.children.length === 1 ? operand.parent.parent : undefined;
      const isFree = holder?.is('delegate') || (holder?.is('value') && !typeOf(holder.parent as Node));
      if (LAZY.includes(name) && isFree) {
        const callee = rest[0].previous as Node;
        const spelling = names.spell('kotlin.lazy', operand, { given: argumentCountOf(callee) });
        yield { ...rewrite(replace(span(operand.start, callee.end), spelling)), staleImports: [DELEGATES] };
      } else {
        const successor = LAZY.includes(name) ? 'lazy { … }, whose type is Lazy' : 'the map itself, as in "by map"';
        yield note('removed-library', operand, `Delegates.${name} is gone; use ${successor}`);
      }
    }
  },
};

function isDelegates(path: string, place: Node, names: Names): boolean {
  if (path.includes('.')) return path === DELEGATES;
  const answer = likeliest(names.meaningOf(path, place, 'value'));
  if (answer.kind === 'imported') return answer.path === DELEGATES;
  return answer.kind === 'default' && path === 'Delegates' && names.hasStarImport(qualifierOf(DELEGATES));
}

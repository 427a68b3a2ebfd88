import { insert, rewrite } from '../../src/rewrite/edits.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { markedAnnotations } from '../../src/syntax/parts/annotations.js';
import { hasModifier, typeOf } from '../../src/syntax/parts/declarations.js';
import { lastSegment } from '../../src/syntax/parts/header.js';
import { declarationsThatOnlyThrow } from '../../src/syntax/questions/declarations.js';
import type { Syntax } from '../../src/syntax/syntax.js';

export const nothingTypes: Transform = {
  id: 'nothing-types',
  summary: 'A function or property that only throws must say that its type is Nothing.',
  targets: ['modern'],
  example: {
    before: 'fun fail(why: String) = throw Error(why)',
    after: 'fun fail(why: String): Nothing = throw Error(why)',
  },
  sign: anyToken('throw'),

  *run({ syntax }) {
    for (const declaration of declarationsThatOnlyThrow(syntax)) {
      const name = declaration.child('name');
      const needsNoType =
        hasModifier(declaration, 'override') ||
        (declaration.is('property') && declaration.parent?.is('block', 'lambda'));
      if (!name || typeOf(declaration) || needsNoType || isSuppressed(declaration, syntax)) continue;
      yield rewrite(insert((declaration.child('parameters') ?? name).end, ': Nothing'));
    }
  },
};

/** Today's compiler takes the declaration as it is if its error is suppressed, there or further out. */
function isSuppressed(declaration: Node, syntax: Syntax): boolean {
  return markedAnnotations(syntax).some(
    ({ name, owner, arguments: list }) =>
      lastSegment(name) === 'Suppress' &&
      owner.contains(declaration) &&
      !!list &&
      syntax.tokens.within(list).some(({ kind, text }) => kind === 'literal' && /^"IMPLICIT_NOTHING_\w+"$/i.test(text)),
  );
}

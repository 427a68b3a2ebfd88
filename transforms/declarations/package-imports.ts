import { declaringNodes } from '../../src/definitions/declared.js';
import { note, replace, rewrite } from '../../src/rewrite/edits.js';
import { removeImport, usesOf } from '../../src/rewrite/imports.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { headerOf } from '../../src/syntax/header.js';
import type { Token } from '../../src/syntax/tokens.js';

/** In Java, whatever can be imported has a class in its path. */
const JAVA_PACKAGE = /^(javax?|android)(\.[a-z][a-z\d]*)+$/;

export const packageImports: Transform = {
  id: 'package-imports',
  summary: 'A package cannot be imported any more, so its uses are spelled out.',
  targets: ['modern'],
  example: {
    before: 'import java.util\nval names = util.ArrayList<String>()',
    after: 'val names = java.util.ArrayList<String>()',
  },

  *run(file) {
    const { syntax } = file;
    if (!/^\s*import\s+[a-z\d_.]+\s*(;|$|as\b|\/)/m.test(syntax.text)) return;
    for (const known of headerOf(syntax).imports) {
      const { node, path, name } = known;
      if (!name || !/^[a-z\d_.]+$/.test(path)) continue;
      const uses = usesOf(syntax, name).filter((use) => !syntax.nodeAt(use).is('path'));
      const qualifiers = uses.filter(({ next }) => next.kind === '.');
      const qualifiesType = qualifiers.some((use) => syntax.nodeAt(use).is('userType'));
      const isPackage = qualifiesType || JAVA_PACKAGE.test(path) || (file.isOld() && file.names.isPackage(path));

      if (isPackage && (qualifiers.length === 0 || declaringNodes(syntax, name).length === 0)) {
        yield rewrite(
          removeImport(syntax, known),
          qualifiers.map((use) => replace(use, node.child('path')?.text ?? path)),
        );
      } else if (isPackage || (uses.length > 0 && uses.every(leadsToClass) && file.isOld())) {
        yield note(
          'ambiguous-name',
          node,
          `${path} may be a package, which cannot be imported any more; if so, import what is used from it`,
        );
      }
    }
  },
};

const leadsToClass = ({ next }: Token): boolean => next.kind === '.' && /^[A-Z][a-z]/.test(next.next.text);

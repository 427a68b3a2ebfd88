import { removeNeatly, rewrite } from '../../src/rewrite/edits.js';
import { insertImport, withItsComments } from '../../src/rewrite/imports.js';
import type { Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import { headerOf } from '../../src/syntax/parts/header.js';
import { isDeclarationKeyword } from '../../src/syntax/questions/declaration-starts.js';

export const lateImports: Transform = {
  id: 'late-imports',
  summary: 'Imports stand before all declarations.',
  targets: ['modern'],
  example: {
    before: 'import a.A\nclass B : A()\nimport c.C\nclass D : C()',
    after: 'import a.A\nimport c.C\nclass B : A()\nclass D : C()',
  },
  sign: anyToken('import'),

  *run({ syntax }) {
    const lastImport = syntax.tokens.ofKind('import').findLast(({ parent }) => !parent.exists);
    let declaration = syntax.tokens.root.firstChild;
    while (lastImport && declaration.start < lastImport.start && !isDeclarationKeyword(declaration))
      declaration = declaration.next;
    if (!lastImport || declaration.start >= lastImport.start) return;

    const { imports } = headerOf(syntax);
    const late = imports.filter(({ node }) => node.start > declaration.start);
    const early = imports.slice(0, imports.length - late.length);
    if (late.length === 0) return;
    const moved = late.map((known) => withItsComments(syntax, known));
    const lines = moved.map(({ start, end }) => syntax.text.slice(start, end));
    const removals = moved.map((each) => removeNeatly(syntax.text, each));
    yield rewrite(insertImport(syntax, lines, early), removals);
  },
};

import type { Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import { headerOf } from '../../src/syntax/parts/header.js';
import { importOfGonePackage } from './library-imports/gone-packages.js';
import { movedImport } from './library-imports/moved-imports.js';
import { requalifiedTypes } from './library-imports/type-homes.js';

export const libraryImports: Transform = {
  id: 'library-imports',
  summary: 'The packages jet and kotlin.platform are gone, and parts of the library have moved.',
  targets: ['modern'],
  provesOld: true,
  example: {
    before: 'import jet.Function0\nimport kotlin.util.measureTimeMillis\nval task: jet.Function0<Long>? = null',
    after: 'import kotlin.system.measureTimeMillis\nval task: kotlin.Function0<Long>? = null',
  },
  sign: anyWord('jet', 'kotlin'),

  *run({ syntax, names }) {
    if (!/\b(jet|kotlin)\./.test(syntax.text)) return;
    // Today anyone may have a package called jet.
    const hasOwnJet = syntax.text.includes('jet.') && names.isPackage('jet');
    for (const known of headerOf(syntax).imports) {
      if (hasOwnJet && known.path.startsWith('jet')) continue;
      const outcome = movedImport(known, syntax) ?? importOfGonePackage(known, syntax);
      if (outcome) yield outcome;
    }
    if (!hasOwnJet) yield* requalifiedTypes('jet', syntax);
    yield* requalifiedTypes('kotlin', syntax);
  },
};

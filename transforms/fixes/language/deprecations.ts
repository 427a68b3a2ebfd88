import { note } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { siteOf } from '../calls/call-site.js';
import { expansionsOf } from '../calls/expand.js';
import { namesIn, readingsOf, templateOf, type Template } from '../calls/template.js';

/** Where the replacement that the library names does not do quite the same. */
const DIFFERENCES = new Map([
  [
    'kotlin.text.appendln',
    "appendln wrote the platform's line end, and appendLine writes \\n; on Windows, append System.lineSeparator() if that matters",
  ],
]);

export const deprecations: Fix = {
  id: 'deprecations',
  summary: 'A call that is deprecated as an error gives way to its ReplaceWith, from any library.',
  example: {
    before: 'val name = "Ada".toLowerCase()',
    after: 'import java.util.Locale\nval name = "Ada".lowercase(Locale.getDefault())',
  },
  errors: ['DEPRECATION_ERROR'],

  *mend(error, file) {
    const call = file.callAt(error);
    const symbol = call?.symbol;
    const site = call && siteOf(call, file);
    if (!site || !symbol?.replaceWith) return;
    const difference = DIFFERENCES.get(symbol.qualifiedName);
    const notes = difference ? [{ ...note('changed-behaviour', error, difference), subject: difference }] : [];
    const parameters = symbol.parameters.map(({ name }) => name);
    const staleImports = symbol.receiver ? [] : [symbol.qualifiedName];
    for (const now of readingsOf(symbol.replaceWith, parameters, !!call.receiver)) {
      for (const rewrite of expansionsOf({ now, imports: symbol.imports }, site, file)) {
        const libraryNames = symbol.place ? [] : namesIn(templateOf(now) as Template, parameters);
        yield { ...rewrite, notes, staleImports, libraryNames };
      }
    }
  },
};

import { note } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { qualifierOf } from '../../../src/syntax/parts/header.js';
import { siteOf } from '../calls/call-site.js';
import { expansionsOf } from '../calls/expand.js';
import { doubtsAbout, isForeign, keepsItsMeaning, withDefaults } from '../calls/foreign-templates.js';
import { asDotCall } from '../calls/plain-calls.js';
import { referenceAsLambda } from '../calls/references.js';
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
    if (!call || !symbol?.replaceWith) return;
    const site = siteOf(call, file);
    if (!site) {
      const operator = file.nodeAt(error, 'operator');
      if (operator?.text === call.name) yield file.rewrite(asDotCall(operator, call.name));
      return yield* referenceAsLambda(call, file);
    }
    const parameters = symbol.parameters.map(({ name }) => name);
    const staleImports = symbol.receiver ? [] : [symbol.qualifiedName];
    const home = isForeign(symbol) ? undefined : qualifierOf(symbol.qualifiedName);
    const replacement = { imports: symbol.imports, isForeign: isForeign(symbol), home };
    for (const now of readingsOf(withDefaults(symbol.replaceWith, site, file), parameters, !!call.receiver)) {
      const template = templateOf(now) as Template;
      if (isForeign(symbol) && !keepsItsMeaning(template, site, file)) continue;
      const doubts = isForeign(symbol)
        ? doubtsAbout(template, site, file)
        : [DIFFERENCES.get(symbol.qualifiedName) ?? []].flat();
      const notes = doubts.map((doubt) => ({ ...note('changed-behaviour', error, doubt), subject: doubt }));
      const libraryNames = symbol.place ? [] : namesIn(template, parameters);
      for (const rewrite of expansionsOf({ ...replacement, now }, site, file))
        yield { ...rewrite, notes, staleImports, libraryNames };
    }
  },
};

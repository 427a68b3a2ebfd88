import { insert } from '../../../src/rewrite/edits.js';
import type { Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import { admitsNull, spellType } from '../../../src/rewrite/types.js';
import { siteOf, type CallSite } from '../calls/call-site.js';

export const reifiedIntersections: Fix = {
  id: 'reified-intersections',
  summary: 'A reified type that would be inferred as an intersection is written as the class that it stood for.',
  example: { before: 'val row = arrayOf("a", 1)', after: 'val row = arrayOf<Any>("a", 1)' },
  errors: ['TYPE_INTERSECTION_AS_REIFIED_ERROR'],

  *mend(error, file) {
    const call = file.callAt(error);
    const site = call && siteOf(call, file);
    if (!site || site.typeArguments) return;
    // An array of such arrays gets its type once they have theirs.
    if (call.typeArguments.some((each) => each?.name === 'kotlin.Array')) return;
    // Of several common supertypes, none was taken, unless the context asked for one.
    const top = error.types.every(admitsNull) ? 'Any?' : 'Any';
    // Since 1.4 an array's items had the members of all, and a class is likelier to be needed than an interface.
    const isArray = call.type?.name === 'kotlin.Array';
    const hadMembers = isArray && file.version().isFrom('1.4');
    const classes = hadMembers ? error.types.filter(({ symbol }) => symbol?.kind === 'class') : [];
    const likeliest = isArray ? [...typesBeforeSmartCasts(site, error.types, file), ...classes] : [];
    const open = file.errors
      .filter(({ name, start }) => name === error.name && start === error.start)
      .map(({ symbols }) => symbols[0]?.name);
    for (const type of new Set([...likeliest, top, ...error.types])) {
      const neededImports: string[] = [];
      const name = typeof type === 'string' ? type : spellType(type, site.callee, file, neededImports);
      if (!name) continue;
      const given = call.symbol?.typeParameters.map((each) => (open.includes(each.name) ? name : '_')) ?? [];
      yield { ...file.rewrite(insert(site.callee.end, `<${given.join(', ')}>`)), neededImports, picksType: true };
    }
  },
};

/** A smart cast makes an intersection too, and the items of such an array had the variable's members. */
function typesBeforeSmartCasts(
  { arguments: [only, other] }: CallSite,
  parts: readonly Type[],
  file: CompiledFile,
): Type[] {
  const declared = only && !other ? file.typeAt(only.node) : undefined;
  return declared && parts.some(({ name }) => name === declared.name) ? [declared] : [];
}

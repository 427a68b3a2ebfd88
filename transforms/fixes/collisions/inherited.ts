// A property of the project meets one that a built-in type has gained, in a class that has both.
import { note } from '../../../src/rewrite/edits.js';
import type { Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Proposal, Repair } from '../../../src/rewrite/fix.js';
import { hasModifier } from '../../../src/syntax/parts/declarations.js';
import { indexOf } from '../project-index.js';
import { addedProperties, addedProperty } from './added-properties.js';
import { merged } from './merges.js';
import { classOf, declared, isAsWritten, isPrivate, isSubclass, memberProperties, type Own } from './own.js';
import { renamed } from './renames.js';

export function* mergedOrRenamed(own: Own, heir: Sym): Iterable<Repair> {
  const old = addedProperty(own.symbol.name, heir.supertypes);
  if (!old) return;
  const merger = classOf(own) === heir && merged(own, old);
  // It already overrides the inherited one, as it did on the JVM.
  if (merger && merger.edits.length === 0) return;
  if (merger) yield merger;
  yield renamed(own, `${heir.name} inherits a property of that name`);
}

/** The compiler sees nothing wrong where the property comes from another supertype, or overrides one that does. */
export function* joinedProperties(file: CompiledFile): Iterable<Proposal> {
  for (const heir of file.declarations)
    for (const name of addedProperties(heir.kind === 'typeParameter' ? [] : heir.supertypes)) {
      const inherited = memberProperties(name, file.project).filter(
        (own) => isAsWritten(own) && !isPrivate(own) && isSubclass(heir, classOf(own)),
      );
      const isForeign = (each: Own): boolean => !addedProperty(name, classOf(each)?.supertypes ?? []);
      const isCertain = overridesOldFunction(heir, name, file);
      const own =
        inherited.find((each) => classOf(each) === heir) ??
        inherited.find((each) => isCertain || isImplemented(each, heir, file));
      const place = file.project.declarationOf(heir)?.node.first;
      if (!own || !place || !(isCertain || inherited.some(isForeign))) continue;
      // Without override, the compiler has an error for it.
      if (classOf(own) === heir && !hasModifier(own.node, 'override')) continue;
      const repairs = [...mergedOrRenamed(own, heir)];
      const message = `before 1.0, the project's ${name} and the one that ${heir.name} inherits from the library were two things, and now they are one; rename the project's`;
      const doubt = { ...note('changed-behaviour', place, message), needsOldRun: true };
      if (repairs[0]) yield { cause: place, repairs, ...(!isCertain && { validSince: 'beta', doubt }) };
    }
}

/** An abstract one is left to the subclasses, unless the class delegates it. */
function isImplemented(own: Own, heir: Sym, { project, syntax }: CompiledFile): boolean {
  const supertypes = project.declarationOf(heir)?.node.child('supertypes')?.children ?? [];
  const isDelegated = supertypes.some(
    (supertype) =>
      supertype.first.text === classOf(own)?.name && syntax.tokens.within(supertype).some(({ text }) => text === 'by'),
  );
  return !own.symbol.isAbstract || isDelegated;
}

/** That shows the class to be old, whatever is known of its file. */
const overridesOldFunction = (heir: Sym, name: string, { project }: CompiledFile): boolean =>
  declared(
    indexOf(project)
      .byName()
      .get(addedProperty(name, heir.supertypes) ?? '') ?? [],
    project,
  ).some(
    (each) =>
      each.node.is('function') &&
      hasModifier(each.node, 'override') &&
      !each.symbol.overridden[0] &&
      classOf(each) === heir,
  );

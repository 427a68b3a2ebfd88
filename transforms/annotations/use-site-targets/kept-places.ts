// The old compiler put a property's annotation on its field, and a constructor property's on the parameter too.
import { fits, type Definition, type Place } from '../../../src/definitions/annotations/definition.js';
import { insert, rewrite } from '../../../src/rewrite/edits.js';
import type { Outcome, SourceFile } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { markedAnnotations } from '../../../src/syntax/parts/annotations.js';
import { isLocal, isProperty } from '../../../src/syntax/parts/declarations.js';
import { hadOldSpelling, soleDefinition, unresolved } from '../../shared/annotation-calls.js';
import { defaultPlacesOn, hasBackingField } from '../../shared/places.js';

export function* keptPlaces(file: SourceFile): Iterable<Outcome> {
  for (const annotation of markedAnnotations(file.syntax)) {
    const { owner, entry, name, target } = annotation;
    if (target || !isProperty(owner) || isLocal(owner) || !hadOldSpelling(annotation, file)) continue;
    const definition = soleDefinition(name, entry, file);
    if (!definition) {
      const isEscape = entry.first.isModifier && entry.tokens.length === 1;
      if (hasBackingField(owner) && !isEscape)
        yield unresolved(name, entry, file, 'it got no use-site target and may no longer be on the field');
      continue;
    }
    // Kotlin's own annotations speak to the compiler, which knows where they belong.
    const [first, ...others] = definition.isBuiltIn ? [] : targetsFor(definition, owner);
    if (first)
      yield rewrite(
        insert(entry.start, `${first}:`),
        others.map((other) => insert(entry.end, ` @${other}:${entry.text}`)),
      );
  }
}

/** None if the default does what the old compiler did. */
function targetsFor(definition: Definition, property: Node): string[] {
  const allowed = defaultPlacesOn(property).filter((place) => fits(definition, place));
  const old = allowed.filter((place) => place !== 'PROPERTY');
  if (old.some((place) => place !== allowed[0]))
    return old.map((place: Place) => (place === 'FIELD' ? 'field' : 'param'));
  if (allowed.length > 0) return [];
  if (fits(definition, 'PROPERTY_GETTER')) return ['get'];
  return property.child('delegate') && fits(definition, 'FIELD') ? ['delegate'] : [];
}

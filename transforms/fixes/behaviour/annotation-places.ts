import { fits } from '../../../src/definitions/annotations/definition.js';
import { insert } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { entriesOf, markedAnnotations, type Annotation } from '../../../src/syntax/parts/annotations.js';
import { isProperty } from '../../../src/syntax/parts/declarations.js';
import { soleDefinition } from '../../shared/annotation-calls.js';
import { defaultPlacesOn } from '../../shared/places.js';
import { mayPrecede, proposal, type Change } from './changes.js';

const CHOICE = '-Xannotation-default-target=';
const MORE_PLACES: Change = { since: '2.4', flag: `${CHOICE}first-only` };

export const annotationPlaces: Fix = {
  id: 'annotation-places',
  summary: "An annotation on a constructor's property stays on the parameter alone, and says so.",
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '1.3.72'" },
    before: 'annotation class Key\nclass Account(@Key val name: String)',
    after: 'annotation class Key\nclass Account(@param:Key val name: String)',
  },

  *run(file) {
    if (!mayPrecede(MORE_PLACES, file) || file.project.flags.some((flag) => flag.startsWith(CHOICE))) return;
    // Before there were use-site targets, the field had the annotation too.
    if (!file.version().isFrom('M13')) return;
    const spreads = ({ name, entry, owner }: Annotation): boolean => {
      const definition = soleDefinition(name, entry, file);
      if (!definition || definition.isBuiltIn || !fits(definition, 'VALUE_PARAMETER')) return false;
      return defaultPlacesOn(owner).filter((place) => fits(definition, place)).length > 1;
    };
    for (const annotation of markedAnnotations(file.syntax)) {
      const { mark, entry, name, owner, target } = annotation;
      if (target || !owner.is('parameter') || !isProperty(owner) || !spreads(annotation)) continue;
      const message = `@${name} was on the parameter alone, and is now on the property or its field too; write @param:${name}`;
      const repairs = entriesOf(mark).every(spreads) ? [file.rewrite(insert(mark.first.end, 'param:'))] : [];
      yield proposal(MORE_PLACES, entry, message, ...repairs);
    }
  },
};

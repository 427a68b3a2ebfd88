import { TARGETS, type Transform } from '../../src/rewrite/transform.js';
import { anyOf, either } from '../../src/syntax/file-signs.js';
import { declaredFieldSigns } from '../../src/syntax/questions/declarations.js';
import { annotationSigns } from '../../src/syntax/questions/signs.js';
import { draftedTargets } from './use-site-targets/drafted.js';
import { keptPlaces } from './use-site-targets/kept-places.js';

export const useSiteTargets: Transform = {
  id: 'use-site-targets',
  summary:
    'A use-site target is spelled @target:Name, and an annotation on a property may need one to stay on its field.',
  targets: TARGETS,
  example: {
    before: 'class User(@field,parameter:Valid val name: String, @(Id@get) val id: Int)',
    after: 'class User(@field:Valid @param:Valid val name: String, @get:Id val id: Int)',
  },
  sign: either(anyOf(annotationSigns), anyOf(declaredFieldSigns)),

  *run(file) {
    yield* draftedTargets(file);
    if (file.target === 'modern') yield* keptPlaces(file);
  },
};

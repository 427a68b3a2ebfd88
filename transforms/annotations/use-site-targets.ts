import { TARGETS, type Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import { AT_SIGNS } from '../../src/syntax/token-kinds.js';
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

  sign: anyToken(...AT_SIGNS, 'field'),
  *run(file) {
    yield* draftedTargets(file);
    if (file.target === 'modern') yield* keptPlaces(file);
  },
};

import { KotlinVersion, type Release } from '../../../src/kotlin-version.js';
import { note, span } from '../../../src/rewrite/edits.js';
import type { ResolvedCall } from '../../../src/rewrite/facts.js';
import type { Note } from '../../../src/rewrite/transform.js';

/** Code of any age may mean what a call did after 1.0. What it did before that matters only beside pre-1.0 code. */
export function doubtAbout(call: ResolvedCall, since: Release, message: string): Note {
  const place = span(call.nameStart, call.nameStart);
  return {
    ...note('changed-behaviour', place, `before ${since === 'beta' ? '1.0' : since}, ${message}`),
    needsOldRun: KotlinVersion.CURRENT.isFrom(since) ? true : 'or-mended',
  };
}

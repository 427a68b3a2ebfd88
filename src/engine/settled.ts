// Which findings of the transforms no longer hold once the fixes have changed a file.
import type { Note, Transform } from '../rewrite/transform.js';
import { Draft } from './draft.js';
import type { SourceResult } from './result.js';
import type { Settings } from './settings.js';
import { FileViews, outcomesFor, type Input } from './source-file.js';

/** The notes that the transforms have for their own result and not for `mended`, with offsets in the original. */
export function settledNotes(
  input: Input,
  earlier: Pick<SourceResult, 'edits' | 'rewrites'>,
  mended: Draft,
  settings: Settings,
): Note[] {
  const views = new FileViews(mended.original, input, settings);
  const migrated = Draft.resuming(input, earlier);
  const notesOf = (transform: Transform, draft: Draft): Note[] =>
    outcomesFor(transform, views.ofDraft(draft)).flatMap(
      (outcome) => ('code' in outcome && draft.admit(outcome, transform.id)) || [],
    );
  return settings.transforms.flatMap((transform) => {
    try {
      const before = notesOf(transform, migrated);
      const after = before.length > 0 ? notesOf(transform, mended) : [];
      return before.filter((note) => !after.some((other) => isSame(note, other)));
    } catch {
      // A transform that cannot be asked again keeps its findings.
      return [];
    }
  });
}

/** A fix may have moved where it starts. One with a subject stands for all places of that subject. */
const isSame = (a: Note, b: Note): boolean =>
  a.code === b.code &&
  (a.subject ? a.subject === b.subject : a.offset <= (b.end ?? b.offset) && b.offset <= (a.end ?? a.offset));

import { FileFailure } from '../errors.js';
import type { Edit, Note, Outcome, Rule, SourceFile, Transform } from '../rewrite/transform.js';
import { Claims, normalize } from './apply.js';
import { Draft, type Authored } from './draft.js';
import type { Settings } from './settings.js';
import { FileViews, outcomesFor, type Input } from './source-file.js';

/** A rewrite put to a reviewer. */
export interface Question {
  readonly transform: Rule;
  /** The text that the edits apply to, which has the rewrites of earlier transforms in it. */
  readonly text: string;
  readonly edits: readonly Edit[];
  /** Set if the rewrite is only a suggestion. */
  readonly doubt: Note | undefined;
}

/** Nested forms take a round each, so this allows as deep as brackets may go and still stops transforms that fight. */
const MAX_ROUNDS = 250;

/** Runs the transforms over one text, one after another, until a whole round changes nothing. */
export class Migration {
  readonly draft: Draft;
  readonly advice = new Set<string>();

  private file: SourceFile;
  private readonly views: FileViews;
  /** Notes have offsets in the original. Each run of a transform replaces its notes from the run before. */
  private readonly openNotes = new Map<Transform, Note[]>();
  private readonly declined = new Set<string>();

  constructor(
    input: Input,
    private readonly settings: Settings,
  ) {
    this.draft = Draft.of(input);
    this.views = new FileViews(this.draft.original, input, settings);
    this.file = this.views.ofDraft(this.draft);
  }

  get isIdle(): boolean {
    return this.draft.nextNumber + this.openNotes.size + this.advice.size + this.draft.ignores.directives.length === 0;
  }

  get notes(): Note[] {
    return this.draft.notes.concat(...this.openNotes.values());
  }

  /** With `isReviewed`, each rewrite is yielded first, and applied only if the answer is true. */
  *run(isReviewed: boolean): Generator<Question, void, boolean> {
    const { ignores } = this.draft;
    const { transforms: chosen } = this.settings;
    const transforms = ignores.directives.length > 0 ? chosen.filter(({ id }) => !ignores.keepFile(id)) : chosen;
    try {
      for (let step = 0, idle = 0; idle < transforms.length; step++) {
        if (step === MAX_ROUNDS * transforms.length)
          throw new FileFailure('unsafe-result', 'the transforms never stop changing this file');
        const before = this.file;
        const transform = transforms[step % transforms.length] as Transform;
        const outcomes = outcomesFor(transform, before);
        if (this.openNotes.size > 0) this.openNotes.delete(transform);
        if (outcomes.length > 0) yield* this.pass(transform, outcomes, isReviewed);
        idle = this.file === before ? idle + 1 : 0;
      }
      this.readAgain();
    } catch (error) {
      throw error instanceof FileFailure ? this.inOriginal(error) : error;
    }
  }

  private *pass(
    transform: Transform,
    outcomes: readonly Outcome[],
    isReviewed: boolean,
  ): Generator<Question, void, boolean> {
    const { syntax } = this.file;
    const notes: Note[] = [];
    const accepted: Authored[] = [];
    let claims: Claims | undefined;

    for (const outcome of outcomes) {
      if ('advice' in outcome) {
        this.advice.add(outcome.advice);
        continue;
      }
      const doubt = 'code' in outcome ? this.draft.admit(outcome, transform.id) : undefined;
      const rewrite = 'edits' in outcome ? outcome : isReviewed ? doubt?.suggestion : undefined;
      const edits = rewrite ? normalize(rewrite.edits, syntax.tokens) : [];
      // A rewrite that overlaps an earlier one waits for the next round.
      const isPossible =
        edits.length > 0 &&
        !this.draft.isKept(edits, transform.id) &&
        (claims ??= new Claims(syntax.text.length)).areFree(edits);
      if (isPossible && (!isReviewed || (yield* this.ask({ transform, text: syntax.text, edits, doubt })))) {
        claims?.take(edits);
        accepted.push({ ...rewrite, edits, author: transform.id });
      } else if (doubt) {
        notes.push(doubt);
      }
    }
    this.openNotes.set(transform, notes);
    if (accepted.length === 0) return;
    this.draft.commit(accepted);
    this.file = this.views.ofDraft(this.draft);
  }

  private *ask(question: Question): Generator<Question, boolean, boolean> {
    const key = `${question.transform.id} ${this.draft.log.toOriginal(question.edits[0]?.start ?? 0)}`;
    if (!this.declined.has(key) && (yield question)) return true;
    this.declined.add(key);
    return false;
  }

  /** Throws if the code around any change no longer parses. */
  private readAgain(): void {
    const { syntax } = this.file;
    for (const { start, end } of this.draft.log.currentSpans)
      for (const token of [syntax.tokens.at(start), syntax.tokens.at(end), syntax.tokens.after(end)])
        syntax.nodeAt(token);
  }

  /** Tells a fault that the input had from one that the rewrites made. */
  private inOriginal(failure: FileFailure): FileFailure {
    const offset = this.draft.log.toOriginal(failure.offset);
    if (failure.code !== 'parse-error' || this.file.syntax === this.file.original)
      return new FileFailure(failure.code, failure.message, offset);
    const { original } = this.file;
    original.nodeAt(original.tokens.at(offset));
    return new FileFailure(
      'unsafe-result',
      `the rewritten code would not parse (${failure.message}); migrate this place by hand`,
      offset,
    );
  }
}

import { FileFailure } from '../errors.js';
import { closingGaps, importEdits } from '../rewrite/imports.js';
import type { Edit, Note, Outcome, Rewrite, SourceFile, Transform } from '../rewrite/transform.js';
import { Syntax } from '../syntax/syntax.js';
import { applyEdits, byPosition, Claims, normalize } from './apply.js';
import { ChangeLog, type Change } from './change-log.js';
import { Ignores } from './ignores.js';
import type { Settings } from './settings.js';
import { FileViews, outcomesFor, type Input } from './source-file.js';

/** A rewrite put to a reviewer. */
export interface Question {
  readonly transform: Transform;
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
  readonly log: ChangeLog;
  readonly ignores: Ignores;
  readonly rewriteCounts = new Map<string, number>();
  readonly advice = new Set<string>();

  private file: SourceFile;
  private readonly views: FileViews;
  /** Notes have offsets in the original. Each run of a transform replaces its notes from the run before. */
  private readonly openNotes = new Map<Transform, Note[]>();
  private readonly notesOfRewrites: Note[] = [];
  private readonly declined = new Set<string>();
  private rewriteNumber = 0;

  constructor(
    input: Input,
    private readonly settings: Settings,
  ) {
    const original = new Syntax(input.text, { isScript: input.path.endsWith('.kts'), isEager: input.isEager });
    this.log = new ChangeLog(input.text);
    this.ignores = new Ignores(original.tokens);
    this.views = new FileViews(original, input, settings);
    this.file = this.view(original);
  }

  get text(): string {
    return this.file.syntax.text;
  }

  get isIdle(): boolean {
    return this.rewriteNumber + this.openNotes.size + this.advice.size + this.ignores.directives.length === 0;
  }

  get notes(): Note[] {
    return this.notesOfRewrites.concat(...this.openNotes.values());
  }

  /** With `isReviewed`, each rewrite is yielded first, and applied only if the answer is true. */
  *run(isReviewed: boolean): Generator<Question, void, boolean> {
    const transforms = this.settings.transforms.filter(({ id }) => !this.ignores.keepFile(id));
    try {
      for (let step = 0, idle = 0; idle < transforms.length; step++) {
        if (step === MAX_ROUNDS * transforms.length)
          throw new FileFailure('unsafe-result', 'the transforms never stop changing this file');
        const before = this.file;
        const transform = transforms[step % transforms.length] as Transform;
        const outcomes = outcomesFor(transform, before);
        this.openNotes.delete(transform);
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
    const accepted: Rewrite[] = [];
    let claims: Claims | undefined;

    for (const outcome of outcomes) {
      if ('advice' in outcome) {
        this.advice.add(outcome.advice);
        continue;
      }
      const doubt = 'code' in outcome ? this.admit(outcome, transform) : undefined;
      const rewrite = 'edits' in outcome ? outcome : isReviewed ? doubt?.suggestion : undefined;
      const edits = rewrite ? normalize(rewrite.edits, syntax.tokens) : [];
      // A rewrite that overlaps an earlier one waits for the next round.
      const isPossible =
        edits.length > 0 &&
        !this.isKept(edits, transform) &&
        (claims ??= new Claims(syntax.text.length)).areFree(edits);
      if (isPossible && (!isReviewed || (yield* this.ask({ transform, text: syntax.text, edits, doubt })))) {
        claims?.take(edits);
        accepted.push({ ...rewrite, edits });
      } else if (doubt) {
        notes.push(doubt);
      }
    }
    this.openNotes.set(transform, notes);
    if (accepted.length > 0) this.commit(accepted, transform);
  }

  private *ask(question: Question): Generator<Question, boolean, boolean> {
    const key = `${question.transform.id} ${this.log.toOriginal(question.edits[0]?.start ?? 0)}`;
    if (!this.declined.has(key) && (yield question)) return true;
    this.declined.add(key);
    return false;
  }

  private commit(rewrites: readonly Rewrite[], transform: Transform): void {
    for (const note of rewrites.flatMap(({ notes = [] }) => notes)) {
      const admitted = this.admit(note, transform);
      if (admitted) this.notesOfRewrites.push(admitted);
    }
    this.rewriteCounts.set(transform.id, (this.rewriteCounts.get(transform.id) ?? 0) + rewrites.length);
    this.apply(rewrites, transform);

    const needed = new Set(rewrites.flatMap((rewrite) => rewrite.neededImports ?? []));
    const stale = new Set(rewrites.flatMap((rewrite) => rewrite.staleImports ?? []));
    if (needed.size + stale.size === 0) return;
    const edits = importEdits(this.file.syntax, needed, stale, this.file.original.text).filter(
      (edit) => edit.text || !this.isKept([edit], transform),
    );
    if (edits.length > 0) this.apply([{ edits: normalize(edits, this.file.syntax.tokens) }], transform);
  }

  private apply(rewrites: readonly Rewrite[], { id }: Transform): void {
    const changes = rewrites.flatMap(({ edits }): Change[] => {
      const rewrite = this.rewriteNumber++;
      return edits.map(({ start, end, text }) => ({ start, end, text, transform: id, rewrite }));
    });
    const sorted = closingGaps(this.text, changes.sort(byPosition));
    const text = applyEdits(this.text, sorted);
    this.log.record(sorted, text);
    this.file = this.view(new Syntax(text, this.file.syntax.options));
  }

  private view(syntax: Syntax): SourceFile {
    return this.views.of(syntax, (offset) => this.log.writerAt(offset));
  }

  private admit(note: Note, { id }: Transform): Note | undefined {
    const offset = this.log.toOriginal(note.offset);
    return this.ignores.keep({ start: offset, end: offset }, id, note.code) ? undefined : { ...note, offset };
  }

  private isKept(edits: readonly Edit[], { id }: Transform): boolean {
    if (this.ignores.directives.length === 0) return false;
    return edits.some(({ start, end }) =>
      this.ignores.keep({ start: this.log.toOriginal(start), end: this.log.toOriginal(end) }, id),
    );
  }

  /** Throws if the code around any change no longer parses. */
  private readAgain(): void {
    const { syntax } = this.file;
    for (const { start, end } of this.log.currentSpans)
      for (const token of [syntax.tokens.at(start), syntax.tokens.at(end), syntax.tokens.after(end)])
        syntax.nodeAt(token);
  }

  /** Tells a fault that the input had from one that the rewrites made. */
  private inOriginal(failure: FileFailure): FileFailure {
    const offset = this.log.toOriginal(failure.offset);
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

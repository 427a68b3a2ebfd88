import { closingGaps, importEdits } from '../rewrite/imports.js';
import type { Note, Rewrite } from '../rewrite/transform.js';
import { Syntax } from '../syntax/syntax.js';
import type { Span } from '../syntax/tokens/tokens.js';
import { applyEdits, byPosition, normalize } from './apply.js';
import { ChangeLog, type Change } from './change-log.js';
import { Ignores } from './ignores.js';
import type { SourceResult } from './result.js';
import type { Input } from './source-file.js';

/** A rewrite with sorted edits, and the id of the rule that made it. */
export interface Authored extends Rewrite {
  readonly author: string;
}

/** One file and the edits that it has had, from transforms and from fixes. */
export class Draft {
  private constructor(
    readonly original: Syntax,
    readonly ignores: Ignores,
    readonly log: ChangeLog,
    public syntax: Syntax,
    readonly rewriteCounts = new Map<string, number>(),
    /** Those of the rewrites that were applied, with offsets in the original. */
    readonly notes: Note[] = [],
    /** The number that the next rewrite gets in the log. */
    public nextNumber = 0,
    /** A fix has mended what only Kotlin before 1.0 took. */
    public isProvenOld = false,
  ) {}

  static of({ text, path, isEager }: Input): Draft {
    const original = new Syntax(text, { isScript: path.endsWith('.kts'), isEager });
    return new Draft(original, new Ignores(original.tokens), new ChangeLog(text), original);
  }

  /** Goes on from the result of an earlier stage. */
  static resuming(input: Input, { edits, rewrites }: Pick<SourceResult, 'edits' | 'rewrites'>): Draft {
    const draft = Draft.of(input);
    const changes = edits.map(({ offset, before, after, transform, group }) => ({
      start: offset,
      end: offset + before.length,
      text: after,
      transform,
      rewrite: group,
    }));
    if (changes.length > 0) draft.record(changes);
    draft.nextNumber = changes.reduce((next, { rewrite }) => Math.max(next, rewrite + 1), 0);
    for (const [id, number] of Object.entries(rewrites)) draft.rewriteCounts.set(id, number);
    return draft;
  }

  get text(): string {
    return this.syntax.text;
  }

  copy(): Draft {
    const { original, ignores, log, syntax, rewriteCounts, notes, nextNumber, isProvenOld } = this;
    return new Draft(
      original,
      ignores,
      log.copy(),
      syntax,
      new Map(rewriteCounts),
      [...notes],
      nextNumber,
      isProvenOld,
    );
  }

  /** A note with its offset in the original, unless a comment keeps its place. */
  admit(note: Note, author: string): Note | undefined {
    const offset = this.log.toOriginal(note.offset);
    const end = note.end && note.end > note.offset ? this.log.endInOriginal(note.end) : offset;
    return this.ignores.keep({ start: offset, end: offset }, author, note.code) ? undefined : { ...note, offset, end };
  }

  isKept(edits: readonly Span[], author: string): boolean {
    if (this.ignores.directives.length === 0) return false;
    return edits.some(({ start, end }) =>
      this.ignores.keep({ start: this.log.toOriginal(start), end: this.log.toOriginal(end) }, author),
    );
  }

  /** Applies rewrites that do not overlap, and then the changes to imports that they ask for. `step` is told of both. */
  commit(rewrites: readonly Authored[], step?: ChangeLog): void {
    for (const { author, notes = [] } of rewrites) {
      this.notes.push(...notes.flatMap((note) => this.admit(note, author) ?? []));
      this.rewriteCounts.set(author, (this.rewriteCounts.get(author) ?? 0) + 1);
    }
    this.apply(rewrites, step);

    const author = rewrites.find(
      ({ neededImports = [], staleImports = [] }) => neededImports.length + staleImports.length > 0,
    )?.author;
    if (author === undefined) return;
    const needed = new Set(rewrites.flatMap((rewrite) => rewrite.neededImports ?? []));
    const stale = new Set(rewrites.flatMap((rewrite) => rewrite.staleImports ?? []));
    const edits = importEdits(this.syntax, needed, stale, this.original.text).filter(
      (edit) => edit.text || !this.isKept([edit], author),
    );
    if (edits.length > 0) this.apply([{ author, edits: normalize(edits, this.syntax.tokens) }], step);
  }

  private apply(rewrites: readonly Authored[], step: ChangeLog | undefined): void {
    const changes = rewrites.flatMap(({ edits, author }): Change[] => {
      const rewrite = this.nextNumber++;
      return edits.map(({ start, end, text }) => ({ start, end, text, transform: author, rewrite }));
    });
    const sorted = closingGaps(this.text, changes.sort(byPosition));
    this.record(sorted);
    step?.record(sorted, this.text);
  }

  private record(changes: readonly Change[]): void {
    this.syntax = new Syntax(applyEdits(this.text, changes), this.syntax.options);
    this.log.record(changes, this.text);
  }
}

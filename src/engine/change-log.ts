import type { Edit } from '../rewrite/transform.js';
import type { Span } from '../syntax/tokens/tokens.js';
import { itemStartingBy } from '../text/search.js';

/** An edit with its author. Edits with the same `rewrite` number belong together. */
export interface Change extends Edit {
  readonly transform: string;
  readonly rewrite: number;
}

interface Logged extends Change {
  /** Where its text starts in the current text. `start` and `end` are offsets in the original. */
  readonly now: number;
}

const growthOf = ({ start, end, text }: Edit): number => text.length - (end - start);

/** All passes over a text, folded into one list of changes to the original. */
export class ChangeLog {
  private logged: readonly Logged[] = [];
  /** For a rewrite that was partly rewritten, the rewrite that it now belongs with. */
  private readonly absorbedBy = new Map<number, number>();

  constructor(private readonly original: string) {}

  copy(): ChangeLog {
    const copy = new ChangeLog(this.original);
    copy.logged = this.logged;
    for (const [rewrite, group] of this.absorbedBy) copy.absorbedBy.set(rewrite, group);
    return copy;
  }

  get changes(): readonly Change[] {
    return this.logged.map((change) => ({ ...change, rewrite: this.groupOf(change.rewrite) }));
  }

  /** Where each change stands in the current text. */
  get currentSpans(): Span[] {
    return this.logged.map(({ now, text }) => ({ start: now, end: now + text.length }));
  }

  /** Takes the sorted edits of one pass, and the text that they gave. An edit that rewrites an earlier one absorbs it. */
  record(edits: readonly Change[], result: string): void {
    const steps = [
      ...this.logged.map((change) => ({
        change,
        isNew: false,
        start: change.now,
        end: change.now + change.text.length,
      })),
      ...edits.map((change) => ({ change, isNew: true, start: change.start, end: change.end })),
    ].sort((a, b) => a.start - b.start || a.end - b.end);

    const merged: Logged[] = [];
    let oldGrowth = 0;
    let newGrowth = 0;
    for (let index = 0, first = steps[0]; first; first = steps[index]) {
      const start = first.start - oldGrowth;
      const now = first.start + newGrowth;
      let { end, change: author } = first;
      for (
        let step: typeof first | undefined = first;
        step && (step === first || step.start < end);
        step = steps[++index]
      ) {
        end = Math.max(end, step.end);
        this.join(first.change.rewrite, step.change.rewrite);
        if (step.isNew) [newGrowth, author] = [newGrowth + growthOf(step.change), step.change];
        else oldGrowth += growthOf(step.change);
      }
      const text = result.slice(now, end + newGrowth);
      const change = { start, end: end - oldGrowth, now, text, transform: author.transform, rewrite: author.rewrite };
      if (text !== this.original.slice(change.start, change.end)) merged.push(change);
    }
    this.logged = merged;
  }

  writerAt(offset: number): string | undefined {
    const change = this.changeBy(offset);
    return change && offset < change.now + change.text.length ? change.transform : undefined;
  }

  toOriginal(offset: number): number {
    const change = this.changeBy(offset);
    if (!change) return offset;
    const beyond = offset - (change.now + change.text.length);
    return beyond < 0 ? change.start : change.end + beyond;
  }

  /** For the end of a span, which takes in no text that was removed just after it. */
  endInOriginal(end: number): number {
    return this.writerAt(end - 1) ? this.toOriginal(end) : this.toOriginal(end - 1) + 1;
  }

  toCurrent(offset: number): number {
    const change = itemStartingBy(this.logged, offset, ({ start }) => start);
    if (!change) return offset;
    return offset < change.end || offset === change.start
      ? change.now
      : change.now + change.text.length + offset - change.end;
  }

  private groupOf(rewrite: number): number {
    let group = rewrite;
    for (let next = this.absorbedBy.get(group); next !== undefined; next = this.absorbedBy.get(group)) group = next;
    return group;
  }

  private join(one: number, other: number): void {
    const groups = [this.groupOf(one), this.groupOf(other)];
    if (groups[0] !== groups[1]) this.absorbedBy.set(Math.min(...groups), Math.max(...groups));
  }

  private changeBy(offset: number): Logged | undefined {
    return itemStartingBy(this.logged, offset, ({ now }) => now);
  }
}

import { FileFailure } from '../../errors.js';
import { MAX_NESTING } from '../../limits.js';
import { KIND_NUMBER, TOKEN_KINDS } from './token-kinds.js';
import { Field, Tokens, type Fault, type Span } from './tokens.js';
import { emptyFilter } from './word-filter.js';

/** Tables are filled in one array and then copied to a shared slab: a typed array for each would cost more than the scan. */
const SLAB_SIZE = 1 << 14;
const scratch = new Int32Array(1 << 18);

class Slabs {
  private slab = new Int32Array(0);
  private used = 0;

  store(table: Int32Array): Int32Array {
    if (table.length > SLAB_SIZE / 4) return table.slice();
    if (this.used + table.length > this.slab.length) [this.slab, this.used] = [new Int32Array(SLAB_SIZE), 0];
    this.slab.set(table, this.used);
    return this.slab.subarray(this.used, (this.used += table.length));
  }
}

/** One table that lasts would keep a whole slab of passing ones alive. */
const SLABS = { passing: new Slabs(), lasting: new Slabs() };

/** How long the tokens are kept. Those for a `glance` are valid only until the next text is tokenized. */
export type Lifetime = 'glance' | keyof typeof SLABS;

const NO_ROWS = TOKEN_KINDS.map(() => 0);

/** Collects tokens as they are scanned, and links each to its neighbours and its bracket. */
export class TokenTable {
  readonly comments: Span[] = [];
  readonly wordFilter = emptyFilter();
  /** The open bracket, and the last token directly inside it. */
  parent = 0;
  previous = 0;

  private table: Int32Array;
  private size: number = Field.Count;
  private depth = 0;
  private startsLine = 0;
  private readonly lastOfKind = NO_ROWS.slice();
  private fault: Fault | undefined = undefined;

  constructor(private readonly text: string) {
    this.table = scratch;
  }

  get(row: number, field: Field): number {
    return this.table[row + field] ?? 0;
  }

  /** Gives the end, as `open`, `close` and `addComment` do, which is where the scan goes on. */
  add(kind: number, start: number, end: number): number {
    if (this.size === this.table.length) this.grow();
    const { table, size: row } = this;
    table[row + Field.Kind] = kind;
    table[row + Field.Start] = start;
    table[row + Field.End] = end;
    table[row + Field.StartsLine] = this.startsLine;
    table[row + Field.Parent] = this.parent;
    table[row + Field.Previous] = this.previous;
    table[row + Field.Next] = 0;
    table[row + Field.PreviousOfKind] = this.lastOfKind[kind] ?? 0;
    if (this.previous) table[this.previous + Field.Next] = row;
    this.lastOfKind[kind] = this.previous = row;
    this.size += Field.Count;
    this.startsLine = 0;
    return end;
  }

  addComment(start: number, end: number): number {
    this.comments.push({ start, end });
    return end;
  }

  /** Kotlin ignores line breaks directly inside other brackets than braces. */
  breakLine(): void {
    this.startsLine = this.parentKind === KIND_NUMBER['{…}'] ? 1 : 0;
  }

  open(kind: number, start: number, length: number): number {
    if (++this.depth > MAX_NESTING) {
      throw new FileFailure(
        'limit-exceeded',
        `brackets are nested deeper than the limit of ${MAX_NESTING}; flatten this code`,
        start,
      );
    }
    this.add(kind, start, this.text.length);
    this.parent = this.previous;
    this.previous = 0;
    return start + length;
  }

  close(end: number): number {
    const row = this.parent;
    this.table[row + Field.End] = end;
    this.parent = this.get(row, Field.Parent);
    this.previous = row;
    this.depth--;
    this.startsLine = 0;
    return end;
  }

  /** Changes the kind of the newest token, once what follows it is known. */
  reclassifyNewest(kind: number): void {
    const row = this.size - Field.Count;
    this.lastOfKind[this.get(row, Field.Kind)] = this.get(row, Field.PreviousOfKind);
    this.table[row + Field.Kind] = kind;
    this.table[row + Field.PreviousOfKind] = this.lastOfKind[kind] ?? 0;
    this.lastOfKind[kind] = row;
  }

  get isInEmptyBracket(): boolean {
    return this.previous === 0 && this.parent !== 0;
  }

  get parentKind(): number {
    return this.parent ? this.get(this.parent, Field.Kind) : KIND_NUMBER['{…}'];
  }

  get parentStart(): number {
    return this.get(this.parent, Field.Start);
  }

  noteFault(message: string, offset: number): void {
    this.fault ??= { message, offset };
  }

  finish(lifetime: Lifetime): Tokens {
    const filled = this.table.subarray(0, this.size);
    const table = lifetime === 'glance' ? filled : SLABS[lifetime].store(filled);
    return new Tokens(this.text, table, this.lastOfKind, this.wordFilter, this.comments, this.fault);
  }

  private grow(): void {
    const larger = new Int32Array(this.table.length * 2);
    larger.set(this.table);
    this.table = larger;
  }
}

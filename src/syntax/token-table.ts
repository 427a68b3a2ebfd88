import { FileFailure } from '../errors.js';
import { MAX_NESTING } from '../limits.js';
import { KIND_NUMBER, TOKEN_KINDS } from './token-kinds.js';
import { Field, Tokens, type Span } from './tokens.js';

/** Collects tokens as they are scanned, and links each to its neighbours and its bracket. */
export class TokenTable {
  readonly comments: Span[] = [];
  /** The open bracket, and the last token directly inside it. */
  parent = 0;
  previous = 0;

  private table: Int32Array;
  private size: number = Field.Count;
  private depth = 0;
  private readonly lastOfKind = new Array<number>(TOKEN_KINDS.length).fill(0);
  private fault: FileFailure | undefined;

  constructor(private readonly text: string) {
    this.table = new Int32Array(Field.Count * (16 + (text.length >> 3)));
  }

  get(row: number, field: Field): number {
    return this.table[row + field] ?? 0;
  }

  add(kind: number, start: number, end: number, startsLine: boolean): void {
    if (this.size === this.table.length) this.grow();
    const { table, size: row } = this;
    table[row + Field.Kind] = kind;
    table[row + Field.Start] = start;
    table[row + Field.End] = end;
    table[row + Field.StartsLine] = startsLine ? 1 : 0;
    table[row + Field.Parent] = this.parent;
    table[row + Field.Previous] = this.previous;
    table[row + Field.PreviousOfKind] = this.lastOfKind[kind] ?? 0;
    if (this.previous) table[this.previous + Field.Next] = row;
    this.lastOfKind[kind] = this.previous = row;
    this.size += Field.Count;
  }

  open(kind: number, start: number, startsLine: boolean): void {
    if (++this.depth > MAX_NESTING) {
      throw new FileFailure(
        'limit-exceeded',
        `brackets are nested deeper than the limit of ${MAX_NESTING}; flatten this code`,
        start,
      );
    }
    this.add(kind, start, this.text.length, startsLine);
    this.parent = this.previous;
    this.previous = 0;
  }

  close(end: number): void {
    const row = this.parent;
    this.table[row + Field.End] = end;
    this.parent = this.get(row, Field.Parent);
    this.previous = row;
    this.depth--;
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

  noteFault(message: string, offset: number): void {
    this.fault ??= new FileFailure('parse-error', message, offset);
  }

  finish(): Tokens {
    return new Tokens(this.text, this.table.subarray(0, this.size), this.lastOfKind, this.comments, this.fault);
  }

  private grow(): void {
    const larger = new Int32Array(this.table.length * 2);
    larger.set(this.table);
    this.table = larger;
  }
}

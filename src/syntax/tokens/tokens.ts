import {
  AT,
  KEYWORD_KINDS,
  KIND_NUMBER as KIND,
  LAST_NAME_KIND,
  TOKEN_KINDS,
  type KindSet,
  type TokenKind,
} from './token-kinds.js';
import { hasKey, wordKey } from './word-filter.js';

/**
 * A token is a row of numbers, so that a million of them cost no objects. The link fields hold the position of
 * another row. Row 0 is no token: it stands before the first and after the last, and holds the top level.
 */
export const enum Field {
  Kind,
  Start,
  End,
  StartsLine,
  Parent,
  Previous,
  Next,
  PreviousOfKind,
  Count,
}

const NO_TOKENS: readonly Token[] = [];

/** A view of one token. Past either end of its bracket, the neighbours have the kind `none`. */
export class Token {
  constructor(
    readonly tokens: Tokens,
    readonly row: number,
  ) {}

  private field(field: Field): number {
    return this.tokens.table[this.row + field] ?? 0;
  }

  get exists(): boolean {
    return this.row !== 0;
  }

  get kind(): TokenKind {
    return TOKEN_KINDS[this.field(Field.Kind)] ?? 'none';
  }

  /** @internal */
  get kindNumber(): number {
    return this.field(Field.Kind);
  }

  get start(): number {
    return this.field(Field.Start);
  }

  get end(): number {
    return this.field(Field.End);
  }

  get text(): string {
    return this.tokens.text.slice(this.start, this.end);
  }

  /** Never true directly inside `(…)` or `[…]`, where Kotlin ignores line breaks. */
  get startsLine(): boolean {
    return this.field(Field.StartsLine) === 1;
  }

  /** A name, or a soft keyword that can serve as one. */
  get isName(): boolean {
    return this.isBetween(KIND.name, LAST_NAME_KIND);
  }

  /** A word that can be a modifier. */
  get isModifier(): boolean {
    return this.isBetween(KIND.modifier, KIND.suspend);
  }

  get isParentheses(): boolean {
    return this.isBetween(KIND['()'], KIND['(…)']);
  }

  get isSquareBrackets(): boolean {
    return this.isBetween(KIND['[…]'], KIND['[name…]']);
  }

  /** An `@` before a name or a bracket, as in an annotation or the use of a label. */
  get isAtSign(): boolean {
    return this.isBetween(KIND['@'], KIND[AT.betweenWords]);
  }

  /** It follows a `.` or a `?.`. */
  get isAfterDot(): boolean {
    const kind = this.tokens.table[this.field(Field.Previous) + Field.Kind];
    return kind === KIND['.'] || kind === KIND['?.'];
  }

  private isBetween(first: number, last: number): boolean {
    const kind = this.field(Field.Kind);
    return kind >= first && kind <= last;
  }

  get parent(): Token {
    return new Token(this.tokens, this.field(Field.Parent));
  }

  get previous(): Token {
    return new Token(this.tokens, this.field(Field.Previous));
  }

  get next(): Token {
    return new Token(this.tokens, this.field(Field.Next));
  }

  get firstChild(): Token {
    const row = this.row + Field.Count;
    return new Token(this.tokens, this.tokens.table[row + Field.Parent] === this.row ? row : 0);
  }

  get children(): Token[] {
    const children: Token[] = [];
    for (let child = this.firstChild; child.exists; child = child.next) children.push(child);
    return children;
  }

  is(...kinds: readonly TokenKind[]): boolean {
    const { kind } = this;
    // A loop, as this is the hottest call of all, and `includes` is not inlined.
    for (let index = 0; index < kinds.length; index++) if (kinds[index] === kind) return true;
    return false;
  }
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Fault {
  readonly message: string;
  readonly offset: number;
}

export const withoutBackticks = (name: string): string => (name.includes('`') ? name.replaceAll('`', '') : name);

/** The tokens and comments of one text. */
export class Tokens {
  private byKind: (readonly Token[] | undefined)[] | undefined = undefined;

  constructor(
    readonly text: string,
    readonly table: Int32Array,
    private readonly lastOfKind: readonly number[],
    /** @internal */
    readonly wordFilter: readonly number[],
    readonly comments: readonly Span[],
    /** The first unpaired bracket or quote. It matters only once the syntax is asked for. */
    readonly fault: Fault | undefined,
  ) {}

  get root(): Token {
    return new Token(this, 0);
  }

  /** All tokens of these kinds at any depth: kind by kind, each in the order of the text. */
  ofKind(...kinds: readonly TokenKind[]): readonly Token[] {
    let found: readonly Token[] = NO_TOKENS;
    for (const kind of kinds) {
      const number = KIND[kind];
      if (!this.lastOfKind[number]) continue;
      this.byKind ??= new Array<undefined>(TOKEN_KINDS.length);
      const list = (this.byKind[number] ??= this.listOf(number));
      found = found.length === 0 ? list : found.concat(list);
    }
    return found;
  }

  /**
   * The tokens of the first set that have one of the second right after them, in the order of the text.
   * @internal
   */
  pairs(firsts: KindSet, seconds: KindSet): Token[] {
    const { table } = this;
    const found: Token[] = [];
    for (let row = Field.Count as number; row < table.length; row += Field.Count) {
      const isPair =
        firsts[table[row + Field.Kind] as number] === 1 &&
        seconds[table[(table[row + Field.Next] as number) + Field.Kind] as number] === 1;
      if (isPair) found.push(new Token(this, row));
    }
    return found;
  }

  /** All tokens that spell one of these words, also in backticks or as `$word` in a string. */
  named(...words: readonly string[]): Token[] {
    const rows: number[] = [];
    for (const word of words) {
      if (word === '' || !hasKey(this.wordFilter, wordKey(word))) continue;
      for (let at = this.text.indexOf(word); at >= 0; at = this.text.indexOf(word, at + word.length)) {
        const token = this.at(at);
        const isWord = token.isName || token.kind === '“$name”' || KEYWORD_KINDS.has(word);
        if (isWord && token.end > at && withoutBackticks(token.text) === word) rows.push(token.row);
      }
    }
    if (words.length > 1 && rows.length > 1) rows.sort((a, b) => a - b);
    return rows.length === 0 ? [] : rows.map((row) => new Token(this, row));
  }

  /** Whether `named` finds a word. */
  has(word: string): boolean {
    return hasKey(this.wordFilter, wordKey(word)) && this.named(word).length > 0;
  }

  /**
   * Takes their keys.
   * @internal
   */
  mayHaveAnyWord(keys: readonly number[]): boolean {
    for (const key of keys) if (hasKey(this.wordFilter, key)) return true;
    return false;
  }

  /**
   * Takes their numbers.
   * @internal
   */
  hasAnyKind(kinds: readonly number[]): boolean {
    for (const kind of kinds) if (this.lastOfKind[kind] !== 0) return true;
    return false;
  }

  /** The last token that starts at or before an offset. */
  at(offset: number): Token {
    let low = 0;
    let high = this.table.length / Field.Count - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.table[middle * Field.Count + Field.Start] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return new Token(this, low * Field.Count);
  }

  /** The first token that starts after an offset. */
  after(offset: number): Token {
    const row = this.at(offset).row + Field.Count;
    return new Token(this, row < this.table.length ? row : 0);
  }

  /** The tokens at any depth that start in a span. */
  within({ start, end }: Span): Token[] {
    const found: Token[] = [];
    for (let row = this.after(start - 1).row; row && (this.table[row + Field.Start] ?? end) < end; row += Field.Count) {
      found.push(new Token(this, row));
    }
    return found;
  }

  private listOf(kind: number): readonly Token[] {
    const list: Token[] = [];
    for (let row = this.lastOfKind[kind]; row; row = this.table[row + Field.PreviousOfKind]) {
      list.push(new Token(this, row));
    }
    return list.reverse();
  }
}

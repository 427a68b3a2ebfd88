import { FileFailure, unlessItFails } from '../../errors.js';
import { Char, isDigit, isLetter, isLineBreak, isWordPart, startsName } from './characters.js';
import { unitsOf } from './code-units.js';
import { KEYWORDS, PUNCTUATION, standsAt } from './spellings.js';
import { AT, JUMPS_AND_SELVES, KIND_NUMBER as KIND, LAST_NAME_KIND } from './token-kinds.js';
import { TokenTable, type Lifetime } from './token-table.js';
import { Field, withoutBackticks, type Tokens } from './tokens.js';
import { addWord, keyFrom, wordKey } from './word-filter.js';

const NUMBER = /0[xX]\w*|(?:\d[\d_]*)?(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?\w*/y;
const CHARACTER = /'(?:[^\\'\r\n]|\\.){0,16}'/y;
const BACKTICKED = /`[^`\r\n]+`/y;
const NEGATED_KEYWORD = /!i[ns](?![\w$])/y;
const LINE_REST = /[^\r\n]*/y;
const COMMENT_MARK = /\/\*|\*\//g;

const LABEL_USERS = JUMPS_AND_SELVES.map((kind) => KIND[kind]);
const WORD_PARTS = Uint8Array.from({ length: 256 }, (_, unit) => Number(isWordPart(unit)));

/** One pass that knows comments, strings and backticks, and pairs the brackets. It decides nothing about syntax. */
export const tokenize = (text: string, lifetime: Lifetime = 'passing'): Tokens =>
  new Tokenizer(text).run().finish(lifetime);

/** Valid only until the next text is tokenized. A text that has no tokens is reported in its own turn. */
export const glanceAt = (text: string): Tokens | undefined => unlessItFails(() => tokenize(text, 'glance'));

/** Each method takes the place at which its token starts, and gives the place after it. */
class Tokenizer {
  private readonly units: Uint8Array;
  private readonly table: TokenTable;
  private endOfWord = -1;

  constructor(private readonly text: string) {
    this.units = unitsOf(text);
    this.table = new TokenTable(text);
  }

  run(): TokenTable {
    const start = this.text.startsWith('\uFEFF') ? 1 : 0;
    this.code(this.text.startsWith('#!', start) ? this.lineComment(start) : start);
    return this.table;
  }

  /** Scans to the end of the text, or of the template that is open. */
  private code(from: number): number {
    const { units, table } = this;
    const { length } = this.text;
    const outer = table.parent;
    let at = from;
    while (at < length) {
      const char = units[at] as number;
      if (char === Char.Space) at++;
      else if (isLetter(char)) at = this.word(at);
      else if (char === Char.CloseBrace && table.parent === outer && outer !== 0) break;
      else at = this.symbol(at, char);
    }
    this.closeUnfinished(outer);
    return at;
  }

  private symbol(at: number, char: number): number {
    switch (char) {
      case Char.LineFeed:
      case Char.Return:
        this.table.breakLine();
        return at + 1;
      case Char.OpenParen:
        return this.table.open(KIND['(…)'], at, 1);
      case Char.OpenBrace:
        return this.table.open(KIND['{…}'], at, 1);
      case Char.CloseParen:
        return this.close(at, Char.OpenParen);
      case Char.CloseBrace:
        return this.close(at, Char.OpenBrace);
    }
    const mayStartOther = char === Char.Slash || char === Char.Bang || char === Char.Question;
    const startsNumber = char === Char.Dot && isDigit(this.unit(at + 1));
    return PUNCTUATION[char] && !mayStartOther && !startsNumber ? this.punctuation(at) : this.other(at, char);
  }

  /** The rarer tokens are kept apart, so that the first of a kind does not cost the common ones their optimized code. */
  private other(at: number, char: number): number {
    const following = this.unit(at + 1);
    switch (char) {
      case Char.Tab:
      case Char.FormFeed:
        return at + 1;
      case Char.OpenBracket:
        return this.table.open(KIND['[…]'], at, 1);
      case Char.CloseBracket:
        return this.close(at, Char.OpenBracket);
      case Char.Quote:
        return this.string(at, 0);
      case Char.Apostrophe:
        return this.matching(at, CHARACTER);
      case Char.Backtick:
        return this.backticked(at);
      case Char.Dollar:
        return this.dollar(at);
      case Char.At:
        return this.atSign(at, following);
    }
    if (char === Char.Slash && following === Char.Slash) return this.lineComment(at);
    if (char === Char.Slash && following === Char.Star) return this.blockComment(at);
    if (isDigit(char) || char === Char.Dot) return this.matching(at, NUMBER);
    if (char === Char.Bang && this.endOf(NEGATED_KEYWORD, at))
      return this.table.add(this.text[at + 2] === 'n' ? KIND.in : KIND.is, at, at + 3);
    if (char === Char.Question && this.text.startsWith('?::', at)) return this.table.add(KIND['?'], at, at + 1);
    return this.punctuation(at);
  }

  private word(at: number): number {
    const { units } = this;
    let end = at + 1;
    while (WORD_PARTS[units[end] as number] === 1) end++;
    let kind = KIND.name;
    for (let keyword = KEYWORDS[this.noteWord(at, end)]; keyword; keyword = keyword.shorter)
      if (keyword.units.length === end - at && standsAt(keyword, units, at)) kind = keyword.kind;
    if (kind > LAST_NAME_KIND && at > 0 && units[at - 1] === Char.At && this.isAtLabelName()) kind = KIND.name;
    const isSafeCast = units[end] === Char.Question && kind === KIND.as;
    return this.addWordToken(kind, at, end + Number(isSafeCast));
  }

  /** Gives its key. */
  private noteWord(start: number, end: number): number {
    const key = keyFrom(end - start, this.unit(start), this.unit((start + end) >> 1), this.unit(end - 1));
    addWord(this.table.wordFilter, key);
    return key;
  }

  /** An old label could be spelled like a keyword: `@while while (…) break@while`. */
  private isAtLabelName(): boolean {
    const { table } = this;
    const kindBefore = table.get(table.get(table.previous, Field.Previous), Field.Kind);
    return table.get(table.previous, Field.Kind) === KIND['@'] || LABEL_USERS.includes(kindBefore);
  }

  private backticked(at: number): number {
    const end = this.endOf(BACKTICKED, at);
    return end ? this.addOddWord(KIND.name, at, end) : this.table.add(KIND.unknown, at, at + 1);
  }

  private dollar(at: number): number {
    let end = at;
    while (this.unit(end) === Char.Dollar) end++;
    if (this.unit(end) === Char.Quote) return this.string(at, end - at);
    while (isWordPart(this.unit(end))) end++;
    return this.addOddWord(KIND.$name, at, this.endOf(BACKTICKED, end) || end);
  }

  private atSign(at: number, following: number): number {
    const beforeWord = startsName(following);
    const beforeBracket = following === Char.OpenParen || following === Char.OpenBracket;
    const afterWord = beforeWord ? AT.betweenWords : AT.afterWord;
    const apart = beforeWord || beforeBracket ? '@' : AT.alone;
    return this.table.add(KIND[this.endOfWord === at ? afterWord : apart], at, at + 1);
  }

  private punctuation(at: number): number {
    let spelling = PUNCTUATION[this.unit(at)];
    while (spelling && !standsAt(spelling, this.units, at)) spelling = spelling.shorter;
    return this.table.add(spelling?.kind ?? KIND.unknown, at, at + (spelling?.units.length ?? 1));
  }

  private lineComment(at: number): number {
    return this.table.addComment(at, this.endOf(LINE_REST, at));
  }

  private blockComment(at: number): number {
    let depth = 0;
    COMMENT_MARK.lastIndex = at;
    while (COMMENT_MARK.test(this.text)) {
      const end = COMMENT_MARK.lastIndex;
      depth += this.unit(end - 1) === Char.Star ? 1 : -1;
      if (depth === 0) return this.table.addComment(at, end);
    }
    throw new FileFailure('parse-error', 'this comment is never closed (comments nest in Kotlin)', at);
  }

  /** In a string with a prefix of several dollars, a template needs as many. */
  private string(start: number, prefix: number): number {
    const { table } = this;
    const { length } = this.text;
    const isRaw = this.hasThreeQuotes(start + prefix);
    let at = table.open(KIND['“…”'], start, prefix + (isRaw ? 3 : 1));
    for (;;) {
      const char = this.unit(at);
      if (char === Char.Quote && (!isRaw || this.hasThreeQuotes(at))) {
        do at++;
        while (isRaw && this.unit(at) === Char.Quote);
        break;
      }
      if (at >= length || (!isRaw && isLineBreak(char))) {
        // A raw string would swallow the rest of the file, and with it whatever there is to migrate.
        if (isRaw) throw new FileFailure('parse-error', 'this string is never closed', start);
        table.noteFault('this string is not closed on its line', start);
        break;
      }
      if (char === Char.Dollar) at = this.template(at, Math.max(prefix, 1));
      else at += char === Char.Backslash && !isRaw ? 2 : 1;
    }
    if (table.isInEmptyBracket) table.reclassifyNewest(KIND.literal);
    return table.close(Math.min(at, length));
  }

  private hasThreeQuotes(at: number): boolean {
    return this.unit(at + 1) === Char.Quote && this.unit(at) === Char.Quote && this.unit(at + 2) === Char.Quote;
  }

  private template(firstDollar: number, dollarsNeeded: number): number {
    const { table } = this;
    let at = firstDollar;
    while (this.unit(at) === Char.Dollar) at++;
    if (at - firstDollar < dollarsNeeded) return at;
    if (this.unit(at) === Char.OpenBrace)
      return table.close(Math.min(this.code(table.open(KIND['${…}'], at, 1)) + 1, this.text.length));
    if (!isLetter(this.unit(at))) return at;
    let end = at;
    while (isLetter(this.unit(end)) || isDigit(this.unit(end))) end++;
    this.noteWord(at, end);
    return table.add(KIND['“$name”'], at, end);
  }

  private close(at: number, opener: Char): number {
    const { table } = this;
    const isInBracket = table.parent !== 0 && table.parentKind !== KIND['${…}'];
    if (!isInBracket) return this.closeNothing(at);
    if (this.unit(table.parentStart) !== opener) this.noteWrongCloser(at);
    if (table.isInEmptyBracket && table.parentKind === KIND['(…)']) table.reclassifyNewest(KIND['()']);
    return table.close(at + 1);
  }

  private closeNothing(at: number): number {
    this.table.noteFault(`this ${this.text[at]} closes nothing`, at);
    return this.table.add(KIND.unknown, at, at + 1);
  }

  private noteWrongCloser(at: number): void {
    const { table, text } = this;
    table.noteFault(`this ${text[table.parentStart]} is not closed before the next ${text[at]}`, table.parentStart);
  }

  private closeUnfinished(outer: number): void {
    const { table, text } = this;
    while (table.parent !== outer) {
      table.noteFault(`this ${text[table.parentStart]} is never closed`, table.parentStart);
      table.close(text.length);
    }
  }

  private matching(at: number, literal: RegExp): number {
    const end = this.endOf(literal, at);
    return this.table.add(end ? KIND.literal : KIND.unknown, at, end || at + 1);
  }

  private unit(at: number): number {
    return this.units[at] as number;
  }

  /** Where a match at this place ends, or 0. */
  private endOf(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.test(this.text) ? pattern.lastIndex : 0;
  }

  /** For a word that may have backticks. */
  private addOddWord(kind: number, start: number, end: number): number {
    addWord(this.table.wordFilter, wordKey(withoutBackticks(this.text.slice(start, end))));
    return this.addWordToken(kind, start, end);
  }

  private addWordToken(kind: number, start: number, end: number): number {
    const { table } = this;
    if (kind <= LAST_NAME_KIND && table.isInEmptyBracket && table.parentKind === KIND['[…]'])
      table.reclassifyNewest(KIND['[name…]']);
    this.endOfWord = end;
    return table.add(kind, start, end);
  }
}

import { FileFailure } from '../errors.js';
import { Char, isDigit, isLetter, isLineBreak, isWordPart, startsName } from './characters.js';
import { KEYWORDS, PUNCTUATION, standsAt, type Spelling } from './spellings.js';
import { AT, JUMPS_AND_SELVES, KIND_NUMBER as KIND, LAST_NAME_KIND } from './token-kinds.js';
import { TokenTable } from './token-table.js';
import { Field, withoutBackticks, type Tokens } from './tokens.js';
import { addWord, wordKey } from './word-filter.js';

const NUMBER = /0[xX]\w*|(?:\d[\d_]*)?(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?\w*/y;
const CHARACTER = /'(?:[^\\'\r\n]|\\.){0,16}'/y;
const BACKTICKED = /`[^`\r\n]+`/y;
const NEGATED_KEYWORD = /!i[ns](?![\w$])/y;
const LINE_REST = /[^\r\n]*/y;
const COMMENT_MARK = /\/\*|\*\//g;

const LABEL_USERS = JUMPS_AND_SELVES.map((kind) => KIND[kind]);

/** One pass that knows comments, strings and backticks, and pairs the brackets. It decides nothing about syntax. */
export const tokenize = (text: string, isLasting = false): Tokens => new Tokenizer(text).run().finish(isLasting);

class Tokenizer {
  private readonly table: TokenTable;
  private at = 0;
  private afterLineBreak = false;
  private endOfWord = -1;

  constructor(private readonly text: string) {
    this.table = new TokenTable(text);
  }

  run(): TokenTable {
    if (this.charAt(0) === Char.ByteOrderMark) this.at = 1;
    if (this.text.startsWith('#!', this.at)) this.comment(this.endOf(LINE_REST));
    this.code();
    return this.table;
  }

  /** Scans to the end of the text, or of the template that is open. */
  private code(): void {
    const { text, table } = this;
    const outer = table.parent;
    while (this.at < text.length) {
      let { at } = this;
      let char = text.charCodeAt(at);
      while (char === Char.Space && at + 1 < text.length) char = text.charCodeAt(++at);
      this.at = at;
      if (isLetter(char)) this.word();
      else if (char === Char.Space || char === Char.Tab || char === Char.FormFeed) this.at++;
      else if (isLineBreak(char)) this.lineBreak();
      else if (char === Char.CloseBrace && outer !== 0 && table.parent === outer) return;
      else this.symbol(char);
    }
    while (table.parent !== outer) {
      const start = table.get(table.parent, Field.Start);
      table.noteFault(`this ${text.charAt(start)} is never closed`, start);
      table.close(text.length);
    }
  }

  private symbol(char: number): void {
    const following = this.charAt(this.at + 1);
    switch (char) {
      case Char.OpenParen:
        return this.open(KIND['(…)'], 1);
      case Char.OpenBracket:
        return this.open(KIND['[…]'], 1);
      case Char.OpenBrace:
        return this.open(KIND['{…}'], 1);
      case Char.CloseParen:
        return this.close(Char.OpenParen);
      case Char.CloseBracket:
        return this.close(Char.OpenBracket);
      case Char.CloseBrace:
        return this.close(Char.OpenBrace);
      case Char.Quote:
        return this.string(0);
      case Char.Apostrophe:
        return this.matching(CHARACTER, KIND.literal);
      case Char.Backtick:
        return this.backticked();
      case Char.Dollar:
        return this.dollar();
      case Char.At:
        return this.atSign(following);
    }
    if (char === Char.Slash && following === Char.Slash) this.comment(this.endOf(LINE_REST));
    else if (char === Char.Slash && following === Char.Star) this.blockComment();
    else if (isDigit(char) || (char === Char.Dot && isDigit(following))) this.matching(NUMBER, KIND.literal);
    else if (char === Char.Bang && this.endOf(NEGATED_KEYWORD))
      this.add(this.text[this.at + 2] === 'n' ? KIND.in : KIND.is, this.at + 3);
    else this.punctuation(char);
  }

  private lineBreak(): void {
    this.afterLineBreak = this.table.parentKind === KIND['{…}'];
    this.at++;
  }

  private word(): void {
    const { text, at } = this;
    let end = at + 1;
    while (end < text.length && isWordPart(text.charCodeAt(end))) end++;
    let kind = KIND.name;
    const key = wordKey(text, at, end);
    addWord(this.table.wordFilter, key);
    const keywords = KEYWORDS[key] as Spelling[];
    for (let index = 0; index < keywords.length; index++) {
      const keyword = keywords[index] as Spelling;
      if (keyword.word.length === end - at && standsAt(keyword.word, text, at)) kind = keyword.kind;
    }
    if (kind > LAST_NAME_KIND && this.isAtLabelName()) kind = KIND.name;
    this.addWordToken(kind, kind === KIND.as && text[end] === '?' ? end + 1 : end);
  }

  /** An old label could be spelled like a keyword: `@while while (…) break@while`. */
  private isAtLabelName(): boolean {
    const { table } = this;
    if (this.charAt(this.at - 1) !== Char.At) return false;
    const kindBefore = table.get(table.get(table.previous, Field.Previous), Field.Kind);
    return table.get(table.previous, Field.Kind) === KIND['@'] || LABEL_USERS.includes(kindBefore);
  }

  private backticked(): void {
    const end = this.endOf(BACKTICKED);
    if (end) this.addOddWord(KIND.name, end);
    else this.add(KIND.unknown, this.at + 1);
  }

  private dollar(): void {
    const { text } = this;
    let end = this.at;
    while (text.charCodeAt(end) === Char.Dollar) end++;
    if (text.charCodeAt(end) === Char.Quote) return this.string(end - this.at);
    while (isWordPart(text.charCodeAt(end))) end++;
    this.addOddWord(KIND.$name, this.endOf(BACKTICKED, end) || end);
  }

  private atSign(following: number): void {
    const beforeWord = startsName(following);
    const beforeBracket = following === Char.OpenParen || following === Char.OpenBracket;
    if (this.endOfWord === this.at) this.add(beforeWord ? KIND[AT.betweenWords] : KIND[AT.afterWord], this.at + 1);
    else this.add(beforeWord || beforeBracket ? KIND['@'] : KIND[AT.alone], this.at + 1);
  }

  private punctuation(char: number): void {
    const { text, at } = this;
    if (char === Char.Question && text.startsWith('?::', at)) return this.add(KIND['?'], at + 1);
    const spellings = PUNCTUATION[char] ?? [];
    for (let index = 0; index < spellings.length; index++) {
      const { word, kind } = spellings[index] as Spelling;
      if (standsAt(word, text, at)) return this.add(kind, at + word.length);
    }
    this.add(KIND.unknown, at + 1);
  }

  private blockComment(): void {
    let depth = 0;
    COMMENT_MARK.lastIndex = this.at;
    for (let mark; (mark = COMMENT_MARK.exec(this.text));) {
      depth += mark[0] === '/*' ? 1 : -1;
      if (depth === 0) return this.comment(COMMENT_MARK.lastIndex);
    }
    throw new FileFailure('parse-error', 'this comment is never closed (comments nest in Kotlin)', this.at);
  }

  private comment(end: number): void {
    this.table.comments.push({ start: this.at, end });
    this.at = end;
  }

  /** In a string with a prefix of several dollars, a template needs as many. */
  private string(prefix: number): void {
    const { text, table, at: start } = this;
    const isRaw = text.startsWith('"""', start + prefix);
    this.open(KIND['“…”'], prefix + (isRaw ? 3 : 1));
    for (;;) {
      const char = this.charAt(this.at);
      if (char === Char.Quote && (!isRaw || text.startsWith('"""', this.at))) {
        do this.at++;
        while (isRaw && text.charCodeAt(this.at) === Char.Quote);
        break;
      }
      if (this.at >= text.length || (!isRaw && isLineBreak(char))) {
        // A raw string would swallow the rest of the file, and with it whatever there is to migrate.
        if (isRaw) throw new FileFailure('parse-error', 'this string is never closed', start);
        table.noteFault('this string is not closed on its line', start);
        break;
      }
      if (char === Char.Dollar) this.template(Math.max(prefix, 1));
      else this.at += char === Char.Backslash && !isRaw ? 2 : 1;
    }
    if (table.isInEmptyBracket) table.reclassifyNewest(KIND.literal);
    this.closeAt(Math.min(this.at, text.length));
  }

  private template(dollarsNeeded: number): void {
    const { text, at: firstDollar } = this;
    while (text.charCodeAt(this.at) === Char.Dollar) this.at++;
    if (this.at - firstDollar < dollarsNeeded) return;
    if (text.charCodeAt(this.at) === Char.OpenBrace) {
      this.open(KIND['${…}'], 1);
      this.code();
      this.closeAt(Math.min(this.at + 1, text.length));
    } else if (isLetter(text.charCodeAt(this.at))) {
      let end = this.at;
      while (isLetter(text.charCodeAt(end)) || isDigit(text.charCodeAt(end))) end++;
      addWord(this.table.wordFilter, wordKey(text, this.at, end));
      this.add(KIND['“$name”'], end);
    }
  }

  private open(kind: number, length: number): void {
    this.table.open(kind, this.at, this.afterLineBreak);
    this.afterLineBreak = false;
    this.at += length;
  }

  private close(opener: Char): void {
    const { table, text } = this;
    const isInBracket = table.parent !== 0 && table.parentKind !== KIND['${…}'];
    if (!isInBracket || text.charCodeAt(table.get(table.parent, Field.Start)) !== opener) {
      const start = table.get(table.parent, Field.Start);
      if (isInBracket)
        table.noteFault(`this ${text.charAt(start)} is not closed before the next ${text.charAt(this.at)}`, start);
      else table.noteFault(`this ${text.charAt(this.at)} closes nothing`, this.at);
      if (!isInBracket) return this.add(KIND.unknown, this.at + 1);
    }
    if (table.isInEmptyBracket && table.parentKind === KIND['(…)']) table.reclassifyNewest(KIND['()']);
    this.closeAt(this.at + 1);
  }

  private closeAt(end: number): void {
    this.table.close(end);
    this.afterLineBreak = false;
    this.at = end;
  }

  private matching(pattern: RegExp, kind: number): void {
    const end = this.endOf(pattern);
    this.add(end ? kind : KIND.unknown, end || this.at + 1);
  }

  /** Reading past an end would have V8 give up its fast code for this place. */
  private charAt(at: number): number {
    return at >= 0 && at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  /** Where a match at this place ends, or 0. */
  private endOf(pattern: RegExp, from = this.at): number {
    pattern.lastIndex = from;
    return pattern.test(this.text) ? pattern.lastIndex : 0;
  }

  /** For a word that may have backticks. */
  private addOddWord(kind: number, end: number): void {
    const word = withoutBackticks(this.text.slice(this.at, end));
    addWord(this.table.wordFilter, wordKey(word, 0, word.length));
    this.addWordToken(kind, end);
  }

  private addWordToken(kind: number, end: number): void {
    const { table } = this;
    if (kind <= LAST_NAME_KIND && table.isInEmptyBracket && table.parentKind === KIND['[…]'])
      table.reclassifyNewest(KIND['[name…]']);
    this.add(kind, (this.endOfWord = end));
  }

  private add(kind: number, end: number): void {
    this.table.add(kind, this.at, end, this.afterLineBreak);
    this.afterLineBreak = false;
    this.at = end;
  }
}

// What their tokens tell of a project's Kotlin sources, so that few of them need parsing.
import { memoized } from '../lazy.js';
import { glanceAt } from '../syntax/tokens/tokenizer.js';
import { withoutBackticks, type Token, type Tokens } from '../syntax/tokens/tokens.js';
import { FilterRack } from '../syntax/tokens/word-filter.js';
import { byPath } from './nearness.js';
import type { Source } from './sources.js';

/** Narrows a search. A callable is a function or a variable, and an extension is one with a receiver. */
export type Sought = 'any' | 'type' | 'callable' | 'extension';

/** The names that may be the one which a `fun`, `val` or `var` declares. A receiver's are among them. */
function namesAfter(keyword: Token): Token[] {
  const names: Token[] = [];
  let depth = 0;
  for (
    let token = keyword.next;
    token.exists && !token.is('=', '{…}', ';', 'fun', 'val', 'var', 'class');
    token = token.next
  ) {
    if (token.kind === '<') depth++;
    else if (token.kind === '>') depth--;
    else if (depth <= 0 && token.is(':', ',') && !token.previous.previous.isAtSign) break;
    else if (depth <= 0 && token.isName) names.push(token);
  }
  return names;
}

/** An enum's entry has no keyword, so any name directly in the body may be one. */
function namesInBodyAfter(keyword: Token): Token[] {
  let body = keyword.next;
  while (body.exists && !body.is('{…}', 'enum')) body = body.next;
  return body.exists ? body.children.filter(({ isName }) => isName) : [];
}

type Lists = Map<string, Source[]>;

function enter(lists: Lists, name: string, source: Source): void {
  const known = lists.get(name);
  if (!known) lists.set(name, [source]);
  else if (known[known.length - 1] !== source) known.push(source);
}

const merged = (some: readonly Source[], others: readonly Source[]): readonly Source[] =>
  others.length === 0 ? some : [...new Set([...some, ...others])].sort(byPath);

/** The Kotlin sources by the names that they may declare. Each list keeps the order of the sources. */
export class DeclarationIndex {
  private readonly lists: Record<Exclude<Sought, 'any'>, Lists> = {
    type: new Map(),
    callable: new Map(),
    extension: new Map(),
  };
  private readonly words: FilterRack;

  constructor(private readonly sources: readonly Source[]) {
    this.words = new FilterRack(sources.length);
    sources.forEach((source, number) => {
      const tokens = glanceAt(source.text);
      if (!tokens) return;
      this.words.put(number, tokens.wordFilter);
      this.add(source, tokens);
    });
  }

  sourcesOf(name: string, sought: Sought): readonly Source[] {
    return sought === 'any' ? this.anyNamed(name) : (this.lists[sought].get(name) ?? []);
  }

  /** Those that may have this word in their code, declared or not. */
  readonly sourcesWith = memoized((word: string) =>
    this.words.numbersWith(word).flatMap((number) => {
      const source = this.sources[number] as Source;
      return source.text.includes(word) ? [source] : [];
    }),
  );

  private readonly anyNamed = memoized((name: string) =>
    merged(this.sourcesOf(name, 'type'), this.sourcesOf(name, 'callable')),
  );

  private add(source: Source, tokens: Tokens): void {
    const { type, callable, extension } = this.lists;
    for (const keyword of tokens.ofKind('fun', 'val', 'var'))
      for (const token of namesAfter(keyword)) {
        const name = withoutBackticks(token.text);
        enter(callable, name, source);
        if (token.isAfterDot) enter(extension, name, source);
      }
    for (const { next } of tokens.ofKind('class', 'object', 'trait', 'interface', 'typealias'))
      if (next.isName) enter(type, withoutBackticks(next.text), source);
    for (const keyword of tokens.ofKind('enum'))
      for (const { text } of namesInBodyAfter(keyword)) enter(type, withoutBackticks(text), source);
  }
}

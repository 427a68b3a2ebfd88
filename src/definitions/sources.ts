// What their tokens tell of a project's sources, so that few of them need parsing.
import { FileFailure } from '../errors.js';
import { memoized } from '../lazy.js';
import { tokenize } from '../syntax/tokenizer.js';
import { withoutBackticks, type Token, type Tokens } from '../syntax/tokens.js';
import { lastStartingBy } from '../text/search.js';

/** A header with only plain comments above it, and nothing odd in it. */
const PLAIN_PACKAGE =
  /^(?:\s|\/\/.*[\r\n]|\/\*(?:[^*/]|\*(?!\/)|\/(?!\*)){0,5000}\*\/){0,200}package[ \t]+([\w.]*\w)[ \t]*(?:[;\r\n](?!\s*\.)|$)/;

/** A text that has no tokens declares nothing. It is reported in its own turn. */
function tokensOf(text: string): Tokens | undefined {
  try {
    return tokenize(text, 'glance');
  } catch (error) {
    if (error instanceof FileFailure) return undefined;
    throw error;
  }
}

export const plainPackageOf = (text: string): string | undefined =>
  text.includes('package') ? PLAIN_PACKAGE.exec(text)?.[1] : '';

function packageOf(text: string): string {
  const names: string[] = [];
  let token = tokensOf(text)
    ?.ofKind('package')
    .find(({ parent, next }) => !parent.exists && next.isName);
  for (; token?.next.isName && token.is('package', '.'); token = token.next.next)
    names.push(withoutBackticks(token.next.text));
  return names.join('.');
}

export class Source {
  constructor(
    readonly path: string,
    readonly text: string,
    private knownPackage?: string,
  ) {}

  get packageName(): string {
    return (this.knownPackage ??= plainPackageOf(this.text) ?? packageOf(this.text));
  }
}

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

/** The Kotlin sources by the names that they may declare. Each list keeps the order of the sources. */
export class DeclarationIndex {
  private readonly lists = {
    type: new Map<string, Source[]>(),
    callable: new Map<string, Source[]>(),
    extension: new Map<string, Source[]>(),
  };

  constructor(sources: readonly Source[]) {
    for (const source of sources) this.add(source);
  }

  sourcesOf(name: string, sought: Sought): readonly Source[] {
    return sought === 'any' ? this.anyNamed(name) : (this.lists[sought].get(name) ?? []);
  }

  private readonly anyNamed = memoized((name: string) =>
    merged(this.sourcesOf(name, 'type'), this.sourcesOf(name, 'callable')),
  );

  private add(source: Source): void {
    const note = (list: Map<string, Source[]>, written: string): void => {
      const name = withoutBackticks(written);
      const known = list.get(name);
      if (!known) list.set(name, [source]);
      else if (known.at(-1) !== source) known.push(source);
    };
    const tokens = tokensOf(source.text);
    if (!tokens) return;
    const { type, callable, extension } = this.lists;
    for (const keyword of tokens.ofKind('fun', 'val', 'var'))
      for (const name of namesAfter(keyword)) {
        note(callable, name.text);
        if (name.isAfterDot) note(extension, name.text);
      }
    for (const { next } of tokens.ofKind('class', 'object', 'trait', 'interface', 'typealias'))
      if (next.isName) note(type, next.text);
    for (const { text } of tokens.ofKind('enum').flatMap(namesInBodyAfter)) note(type, text);
  }
}

export const byPath = (a: { path: string }, b: { path: string }): number => (a.path < b.path ? -1 : 1);

const merged = (some: readonly Source[], others: readonly Source[]): readonly Source[] =>
  others.length === 0 ? some : [...new Set([...some, ...others])].sort(byPath);

export function nearness(path: string, other: string): number {
  let length = 0;
  while (length < path.length && path[length] === other[length]) length++;
  return length;
}

/** Takes items that are sorted by path, and leaves out the one at the path itself. */
export function* nearestFirst<T extends { readonly path: string }>(items: readonly T[], path: string): Iterable<T> {
  let before = lastStartingBy(items, 0, (item) => (item.path < path ? 0 : 1));
  let after = items[before + 1]?.path === path ? before + 2 : before + 1;
  const nearnessAt = (index: number): number =>
    index < 0 || index >= items.length ? -1 : nearness((items[index] as T).path, path);
  while (before >= 0 || after < items.length)
    yield items[nearnessAt(before) >= nearnessAt(after) ? before-- : after++] as T;
}

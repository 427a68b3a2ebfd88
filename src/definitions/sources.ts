// What a look at the text tells of a project's sources, so that few of them need parsing.
import { memoized } from '../lazy.js';
import { withoutBackticks } from '../syntax/tokens.js';
import { lastStartingBy } from '../text/search.js';

/** A look at the text will do: to mislead, a line in a comment would have to name a path that is imported. */
export const PACKAGE_LINE = /^\uFEFF?[ \t]*package\s+([\w.]+)/m;

export class Source {
  private knownPackage: string | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  get packageName(): string {
    return (this.knownPackage ??= PACKAGE_LINE.exec(this.text)?.[1] ?? '');
  }
}

/** Narrows a search. A callable is a function or a variable, and an extension is one with a receiver. */
export type Sought = 'any' | 'type' | 'callable' | 'extension';

const NAME = String.raw`\x60[^\x60\n]+\x60|[\w$\u0080-\uffff]+`;
/** A keyword, the name after it, and the rest of the head unless that name is plainly the declared one. */
const HEAD = new RegExp(
  String.raw`\b(?:(fun|va[lr])|class|object|trait|interface|typealias)\b(?=\s*(?:(${NAME})[ \t]*[(:={]|(${NAME})?([^\n={]{0,300}(?:(?<=[.>/])\s*(?:${NAME}))?)))`,
  'g',
);
/** After a receiver, type parameters or a comment. */
const LATER_NAME = new RegExp(String.raw`([.>/])\s*(${NAME})`, 'g');

const MAY_BE_ENTRY = /(?<![\w$.])[A-Z\u0080-\uffff][\w$\u0080-\uffff]*/g;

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
    for (let head; (head = HEAD.exec(source.text));) {
      const list = head[1] ? this.lists.callable : this.lists.type;
      const [first, rest] = [head[2] ?? head[3], head[4]];
      if (first) note(list, first);
      for (let later; rest && (later = LATER_NAME.exec(rest));) {
        note(list, later[2] as string);
        if (head[1] && later[1] !== '>') note(this.lists.extension, later[2] as string);
      }
    }
    // An enum's entry has no keyword.
    const firstEnum = source.text.search(/\benum\b/);
    for (const name of firstEnum < 0 ? [] : new Set(source.text.slice(firstEnum).match(MAY_BE_ENTRY)))
      note(this.lists.type, name);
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

// Of several declarations with one name, as separate modules can have, the nearest to the asking file counts.
import { lastStartingBy } from '../text/search.js';

interface Placed {
  readonly path: string;
}

export const byPath = (a: Placed, b: Placed): number => (a.path < b.path ? -1 : 1);

function nearness(path: string, other: string): number {
  let length = 0;
  while (length < path.length && path[length] === other[length]) length++;
  return length;
}

/** Of those that are equally near, the first. */
export const nearestTo = <T extends Placed>(path: string, items: readonly T[]): T | undefined =>
  items.toSorted((a, b) => nearness(b.path, path) - nearness(a.path, path))[0];

/** Those that share the most folders with a path. */
export function allNearestTo<T extends Placed>(path: string, items: readonly T[]): T[] {
  const sharedBy = (item: T): number => path.slice(0, nearness(path, item.path)).lastIndexOf('/');
  const most = items.reduce((longest, item) => Math.max(longest, sharedBy(item)), -1);
  return items.filter((item) => sharedBy(item) === most);
}

/** Takes items that are sorted by path, and leaves out the one at the path itself. */
export function* nearestFirst<T extends Placed>(items: readonly T[], path: string): Iterable<T> {
  let before = lastStartingBy(items, 0, (item) => (item.path < path ? 0 : 1));
  let after = items[before + 1]?.path === path ? before + 2 : before + 1;
  const nearnessAt = (index: number): number =>
    index < 0 || index >= items.length ? -1 : nearness((items[index] as T).path, path);
  while (before >= 0 || after < items.length)
    yield items[nearnessAt(before) >= nearnessAt(after) ? before-- : after++] as T;
}

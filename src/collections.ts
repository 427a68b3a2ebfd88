/** `Map.groupBy`, which Node 20 lacks. */
export function groupedBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

/** `find` on an iterator, which Node 20 lacks. Nothing after the first hit is computed. */
export function firstOf<T>(items: Iterable<T>, isWanted: (item: T) => unknown = () => true): T | undefined {
  for (const item of items) if (isWanted(item)) return item;
  return undefined;
}

export function firstFew<T>(items: Iterable<T>, most: number): T[] {
  const taken: T[] = [];
  firstOf(items, (item) => taken.push(item) >= most);
  return taken;
}

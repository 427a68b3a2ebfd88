/** In a list sorted by start, the index of the last item that starts at or before an offset, or -1. */
export function lastStartingBy<T>(items: readonly T[], offset: number, startOf: (item: T) => number): number {
  let low = -1;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (startOf(items[middle] as T) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** That item itself. V8 is slow to look up the index -1. */
export function itemStartingBy<T>(items: readonly T[], offset: number, startOf: (item: T) => number): T | undefined {
  const index = lastStartingBy(items, offset, startOf);
  return index < 0 ? undefined : items[index];
}

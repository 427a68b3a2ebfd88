// Gradle's order of versions.
import { groupedBy } from '../collections.js';

/** These rank above all other words, and `dev` below them. */
const LATE_WORDS = ['rc', 'snapshot', 'final', 'ga', 'release', 'sp'];

const partsOf = (version: string): string[] => version.match(/\d+|[^\d._+-]+/g) ?? [];

/** Where one version has no more parts, it is later than a word of the other and earlier than a number. */
function rankOf(part: string | undefined): number {
  if (part === undefined) return LATE_WORDS.length;
  if (/^\d/.test(part)) return LATE_WORDS.length + 1 + Number(part);
  return part.toLowerCase() === 'dev' ? -2 : LATE_WORDS.indexOf(part.toLowerCase());
}

export function compareVersions(one: string, other: string): number {
  const [first, second] = [partsOf(one), partsOf(other)];
  for (let index = 0; index < Math.max(first.length, second.length); index++) {
    const [a, b] = [first[index], second[index]];
    if (rankOf(a) !== rankOf(b)) return rankOf(a) - rankOf(b);
    if (rankOf(a) === -1 && a !== b) return (a as string) < (b as string) ? -1 : 1;
  }
  return 0;
}

/** Of several with the highest rank and version, the first counts. */
export function highestOfEach<T extends { readonly version?: string }>(
  items: readonly T[],
  keyOf: (item: T) => string,
  rank: (item: T) => number = () => 0,
): Map<string, T> {
  const higher = (best: T, item: T): T =>
    (rank(item) - rank(best) || compareVersions(item.version ?? 'dev', best.version ?? 'dev')) > 0 ? item : best;
  return new Map([...groupedBy(items, keyOf)].map(([key, rivals]) => [key, rivals.reduce(higher)]));
}

/** A range, a prefix or `latest.release`. */
export const isOpen = (version: string): boolean => /[[\]()]|\+$|^latest\./.test(version);

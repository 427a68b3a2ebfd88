// A member wins over an extension, so one that a JDK adds takes the calls of any extension with its name.
import type { Type } from '../../../../src/rewrite/facts.js';
import { isA } from '../../../../src/rewrite/types.js';

const LISTS = ['kotlin.collections.MutableList'];
const SETS = ['java.util.SortedSet', 'java.util.LinkedHashSet'];
const MAPS = ['java.util.SortedMap', 'java.util.LinkedHashMap'];

/** Kotlin hides `reversed` of Java's List, but not of these. */
export const REVERSIBLE = [...SETS, 'java.util.Deque', 'java.util.concurrent.CopyOnWriteArrayList'];

/** The JDK, the types, the members, and how many arguments they take. */
const ADDED: readonly (readonly [number, readonly string[], string, number])[] = [
  [21, [...LISTS, ...SETS], 'removeFirst removeLast getFirst getLast', 0],
  [21, [...LISTS, ...SETS], 'addFirst addLast', 1],
  [21, ['java.util.ArrayList', ...SETS], 'first last', -1],
  [21, [...REVERSIBLE, ...MAPS], 'reversed', 0],
  [21, MAPS, 'putFirst putLast', 2],
  [21, ['java.util.LinkedHashMap'], 'firstEntry lastEntry pollFirstEntry pollLastEntry', 0],
  [21, ['java.lang.StringBuilder', 'java.lang.StringBuffer'], 'repeat', 2],
  [8, ['kotlin.collections.Map'], 'getOrDefault', 2],
  [8, ['kotlin.collections.MutableMap'], 'putIfAbsent compute computeIfAbsent computeIfPresent', 2],
  [8, ['kotlin.collections.MutableCollection'], 'removeIf', 1],
  [9, ['java.io.InputStream'], 'readAllBytes', 0],
  [9, ['java.io.InputStream'], 'transferTo', 1],
  [9, ['java.util.Optional'], 'stream', 0],
  [9, ['java.util.Optional'], 'or', 1],
  [16, ['java.util.stream.Stream'], 'toList', 0],
  [19, ['java.util.concurrent.ExecutorService'], 'close', 0],
  [25, ['java.io.Reader'], 'readAllLines readAllAsString', 0],
];

const BY_NAME = new Map(
  ADDED.flatMap(([jdk, types, names, count]) => names.split(' ').map((name) => [name, { jdk, types, count }] as const)),
);

export const isNameOfAddedMember = (name: string): boolean => BY_NAME.has(name);

/** The JDK that gave a type this member. A property takes -1 arguments. */
export function jdkThatAdded(name: string, count: number, receiver: Type | undefined): number | undefined {
  const added = BY_NAME.get(name);
  return added?.count === count && isA(receiver, ...added.types) ? added.jdk : undefined;
}

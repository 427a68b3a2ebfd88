import { createRequire } from 'node:module';

const requireHere = createRequire(import.meta.url);

/** Loads a package at the moment it is needed, from code that cannot await. */
export const load = (id: string): unknown => requireHere(id);

/** The file behind one of the `imports` of package.json, which is the same from the source and from the build. */
export const resolveOwn = (id: `#${string}`): string => requireHere.resolve(id);

/** Computes a value on first use. */
export function lazy<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/** Computes a value once for each key. */
export function memoized<K, V>(compute: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(key)));
    return result as V;
  };
}

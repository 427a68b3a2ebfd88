// Helpers that keep the tables short. docs/fixes.md says how a row reads.
import { PRIMITIVES } from '../../../../src/definitions/platform.js';
import type { FormerFunction } from '../../../../src/rewrite/fix.js';

type Extra = Omit<FormerFunction, 'old' | 'now'>;

export const row = (old: string, now: string, extra: Extra = {}): FormerFunction => ({ old, now, ...extra });

export const gone = (old: string, advice: string, extra: Extra = {}): FormerFunction => ({
  old,
  note: advice,
  ...extra,
});

/** The same rows for several types, which stand where the rows have a `#`. */
export const forEachOf = (types: readonly string[], ...rows: readonly FormerFunction[]): FormerFunction[] =>
  types.flatMap((type) =>
    rows.map((each) => ({ ...each, old: each.old.replaceAll('#', type), now: each.now?.replaceAll('#', type) })),
  );

export const inPackage = (name: string, ...rows: readonly FormerFunction[]): FormerFunction[] =>
  rows.map((each) => ({ ...each, package: name }));

export const importing = (...imports: readonly string[]): Extra => ({ imports });

/** The `Int` of `intArray`. */
export const primitiveIn = (name: string): string | undefined =>
  PRIMITIVES.find((type) => name.startsWith(type.toLowerCase()));

export const RECENT: Extra = { isRecent: true };

/** The block of `toMap` gave the key, and in the end the whole pair. */
export const OF_PAIRS: Extra = { except: { from: '1.0-beta4', now: 'this.associate(selector)' } };

export const JOIN_PARAMETERS =
  'separator: String = ", ", prefix: String = "", postfix: String = "", limit: Int = -1, truncated: String = "..."';
export const JOIN_ARGUMENTS = 'separator, prefix, postfix, limit, truncated';

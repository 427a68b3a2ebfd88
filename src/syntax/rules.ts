// The Kotlin grammar as plain data, which the build makes from the .ohm files.
import { lazy, load, memoized } from '../lazy.js';
import { END, startsLine } from './alphabet.js';

export type Pattern =
  | { readonly kind: 'range'; readonly from: number; readonly to: number }
  | { readonly kind: 'upper' | 'any' | 'end' }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Pattern[] }
  | { readonly kind: 'optional' | 'many' | 'some' | 'not' | 'ahead'; readonly item: Pattern }
  | { readonly kind: 'rule'; readonly name: string };

export interface Rules {
  /** A rule with parameters is here once for each way in which it is used. */
  readonly patterns: Readonly<Record<string, Pattern>>;
  /** Every cycle of the grammar goes through one of these. */
  readonly recursive: readonly string[];
}

export const rules = lazy(() => load('#grammars/kotlin-rules') as Rules);

/** What one letter tells of a pattern that starts at it. `passes` is success without taking a letter. */
export type Verdict = 'fails' | 'passes' | 'takes' | 'open';

export function verdictOn(pattern: Pattern, letter: number): Verdict {
  switch (pattern.kind) {
    case 'range':
      return pattern.from <= letter && letter <= pattern.to ? 'takes' : 'fails';
    case 'upper':
      return startsLine(letter) ? 'takes' : 'fails';
    case 'any':
      return letter === END ? 'fails' : 'takes';
    case 'end':
      return letter === END ? 'passes' : 'fails';
    case 'rule':
      return verdictsOnRule(pattern.name)(letter);
    case 'choice':
      return firstOtherThan('fails', pattern.items, letter);
    case 'sequence':
      return verdictOnSequence(pattern.items, letter);
    default:
      return AROUND[pattern.kind][verdictOn(pattern.item, letter)];
  }
}

const AROUND = {
  optional: { fails: 'passes', passes: 'passes', takes: 'takes', open: 'open' },
  many: { fails: 'passes', passes: 'open', takes: 'open', open: 'open' },
  some: { fails: 'fails', passes: 'open', takes: 'open', open: 'open' },
  not: { fails: 'passes', passes: 'fails', takes: 'fails', open: 'open' },
  ahead: { fails: 'fails', passes: 'passes', takes: 'passes', open: 'open' },
} as const;

const verdictsOnRule = memoized((name: string) =>
  memoized((letter: number) => verdictOn(rules().patterns[name] as Pattern, letter)),
);

function firstOtherThan(verdict: Verdict, items: readonly Pattern[], letter: number): Verdict {
  for (const item of items) {
    const own = verdictOn(item, letter);
    if (own !== verdict) return own;
  }
  return verdict;
}

function verdictOnSequence(items: readonly Pattern[], letter: number): Verdict {
  let isSure = true;
  for (const [index, item] of items.entries()) {
    const verdict = verdictOn(item, letter);
    if (verdict === 'fails') return verdict;
    if (verdict === 'passes') continue;
    // A look ahead takes nothing, so what follows it starts at the same letter.
    if (item.kind !== 'not' && item.kind !== 'ahead') return isSure && index === items.length - 1 ? verdict : 'open';
    isSure = false;
  }
  return isSure ? 'passes' : 'open';
}

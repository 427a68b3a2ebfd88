// The Kotlin grammar as plain data, which the build makes from the .ohm files.
import { lazy, load } from '../../lazy.js';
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
  /** For each rule, its verdict on each letter, as an index into `VERDICTS`. */
  readonly verdicts: Readonly<Record<string, string>>;
}

export const rules = lazy(() => load('#grammars/kotlin-rules') as Rules);

/** What one letter tells of a pattern that starts at it. `passes` is success without taking a letter. */
export type Verdict = (typeof VERDICTS)[number];
export const VERDICTS = ['fails', 'passes', 'takes', 'open'] as const;

export type RuleJudge = (name: string, letter: number) => Verdict;

const asBuilt: RuleJudge = (name, letter) => VERDICTS[Number(rules().verdicts[name]?.[letter])] as Verdict;

export function verdictOn(pattern: Pattern, letter: number, judge = asBuilt): Verdict {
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
      return judge(pattern.name, letter);
    case 'choice':
      return verdictOnChoice(pattern.items, letter, judge);
    case 'sequence':
      return verdictOnSequence(pattern.items, letter, judge);
    default:
      return AROUND[pattern.kind][verdictOn(pattern.item, letter, judge)];
  }
}

const AROUND = {
  optional: { fails: 'passes', passes: 'passes', takes: 'takes', open: 'open' },
  many: { fails: 'passes', passes: 'open', takes: 'open', open: 'open' },
  some: { fails: 'fails', passes: 'open', takes: 'open', open: 'open' },
  not: { fails: 'passes', passes: 'fails', takes: 'fails', open: 'open' },
  ahead: { fails: 'fails', passes: 'passes', takes: 'passes', open: 'open' },
} as const;

function verdictOnChoice(items: readonly Pattern[], letter: number, judge: RuleJudge): Verdict {
  for (const item of items) {
    const verdict = verdictOn(item, letter, judge);
    if (verdict !== 'fails') return verdict;
  }
  return 'fails';
}

function verdictOnSequence(items: readonly Pattern[], letter: number, judge: RuleJudge): Verdict {
  let isSure = true;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Pattern;
    const verdict = verdictOn(item, letter, judge);
    if (verdict === 'fails') return verdict;
    if (verdict === 'passes') continue;
    // A look ahead takes nothing, so what follows it starts at the same letter.
    if (item.kind !== 'not' && item.kind !== 'ahead') return isSure && index === items.length - 1 ? verdict : 'open';
    isSure = false;
  }
  return isSure ? 'passes' : 'open';
}

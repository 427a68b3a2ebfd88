// Runs the grammar's rules. It gives the shapes that Ohm's own interpreter gives, and is some tens of times faster:
// it tries only the alternatives that can start at a letter, and builds nothing for rules that make no node.
import { memoized } from '../lazy.js';
import { MAX_NESTING } from '../limits.js';
import { END, startsLine } from './alphabet.js';
import { rules, verdictOn, type Pattern } from './rules.js';
import { shapeMakerOf, type Shape } from './shapes.js';

export interface Match {
  readonly shapes: readonly Shape[];
  /** The first letter that the rule did not take. */
  readonly end: number;
  /** The last letter at which something that the rule tried did not fit. */
  readonly furthest: number;
}

/** Thrown with the letter at which the rules are nested deeper than `MAX_NESTING`. */
export class TooDeep extends Error {
  constructor(readonly at: number) {
    super('nested too deep');
  }
}

/** Gives the place after what it took, or `FAILED`. */
type Matcher = (at: number) => number;

const FAILED = -1;

// The state of the one match that is under way.
let letters: readonly number[] = [];
let furthest = 0;
let depth = 0;
/** The shapes so far are those below `top`. Going back lowers it. */
let shapes: Shape[] = [];
let top = 0;
let remembered = new Map<number, Match>();

/** Takes as much as it can of `text`, which ends in `END`. */
export function match(rule: string, text: readonly number[], from: number): Match {
  [letters, furthest, depth, shapes, top, remembered] = [text, from, 0, [], 0, new Map()];
  const end = matcherOfRule(rule)(from);
  return end === FAILED ? { shapes: [], end: from - 1, furthest } : { shapes: shapes.slice(0, top), end, furthest };
}

function failAt(at: number): number {
  if (at > furthest) furthest = at;
  return FAILED;
}

function matcherOf(pattern: Pattern): Matcher {
  switch (pattern.kind) {
    case 'range': {
      const { from, to } = pattern;
      return (at) => ((letters[at] as number) >= from && (letters[at] as number) <= to ? at + 1 : failAt(at));
    }
    case 'upper':
      return (at) => (startsLine(letters[at] as number) ? at + 1 : failAt(at));
    case 'any':
      return (at) => (letters[at] === END ? failAt(at) : at + 1);
    case 'end':
      return (at) => (letters[at] === END ? at : failAt(at));
    case 'sequence':
      return sequence(pattern.items.map(guarded));
    case 'choice':
      return choice(pattern.items);
    case 'optional':
      return choice([pattern.item, { kind: 'sequence', items: [] }]);
    case 'many':
    case 'some':
      return repetition(guarded(pattern.item), pattern.kind === 'some');
    case 'not':
    case 'ahead':
      return lookAhead(guarded(pattern.item), pattern.kind === 'ahead');
    case 'rule':
      return matcherOfRule(pattern.name);
  }
}

/** A pattern with what each letter makes of it: a shortcut where the letter settles it, and otherwise its matcher. */
class Guarded {
  private readonly byLetter = new Array<Matcher | undefined>(END + 1).fill(undefined);
  private whole: Matcher | undefined;

  constructor(private readonly pattern: Pattern) {}

  match(at: number): number {
    const letter = letters[at] as number;
    const matcher = (this.byLetter[letter] ??= this.matcherFor(letter));
    return matcher === pass ? at : matcher(at);
  }

  private matcherFor(letter: number): Matcher {
    const verdict = verdictOn(this.pattern, letter);
    return verdict === 'fails' ? failAt : verdict === 'passes' ? pass : (this.whole ??= matcherOf(this.pattern));
  }
}

const pass: Matcher = (at) => at;

const guarded = (pattern: Pattern): Guarded => new Guarded(pattern);

const sequence =
  (items: readonly Guarded[]): Matcher =>
  (from) => {
    let at = from;
    for (let index = 0; index < items.length && at !== FAILED; index++) at = (items[index] as Guarded).match(at);
    return at;
  };

function choice(patterns: readonly Pattern[]): Matcher {
  const matcherAt = memoized(matcherOf);
  const byLetter = new Array<readonly Matcher[] | undefined>(END + 1).fill(undefined);
  const possibleAt = (letter: number): Matcher[] =>
    patterns.filter((pattern) => verdictOn(pattern, letter) !== 'fails').map(matcherAt);
  return (at) => {
    const letter = letters[at] as number;
    const alternatives = (byLetter[letter] ??= possibleAt(letter));
    const mark = top;
    for (let index = 0; index < alternatives.length; index++) {
      const end = (alternatives[index] as Matcher)(at);
      if (end !== FAILED) return end;
      top = mark;
    }
    return failAt(at);
  };
}

const repetition =
  (item: Guarded, needsOne: boolean): Matcher =>
  (from) => {
    for (let at = from; ;) {
      const mark = top;
      const end = item.match(at);
      if (end === FAILED) {
        top = mark;
        return needsOne && at === from ? FAILED : at;
      }
      at = end;
    }
  };

const lookAhead =
  (item: Guarded, isWanted: boolean): Matcher =>
  (at) => {
    const mark = top;
    const furthestBefore = furthest;
    const isThere = item.match(at) !== FAILED;
    top = mark;
    if (!isWanted) furthest = furthestBefore;
    return isThere === isWanted ? at : failAt(at);
  };

const matcherOfRule = memoized((name: string): Matcher => {
  const { patterns, recursive } = rules();
  const pattern = patterns[name] as Pattern;
  const makeShape = shapeMakerOf(name);
  if (!makeShape && !recursive.includes(name)) return matcherOf(pattern);

  const body = guarded(pattern);
  const matcher: Matcher = (from) => {
    const mark = top;
    const to = body.match(from);
    if (makeShape && to > from) {
      shapes[mark] = makeShape(from, to, shapes, mark, top);
      top = mark + 1;
    }
    return to;
  };
  return recursive.includes(name) ? remembering(matcher, recursive.indexOf(name), recursive.length) : matcher;
});

/** Without this, alternatives that start alike would take exponential time on nested code. */
const remembering =
  (matcher: Matcher, number: number, ruleCount: number): Matcher =>
  (at) => {
    // So near the top, a second try costs less than remembering the first.
    if (depth < 2) {
      depth++;
      const end = matcher(at);
      depth--;
      return end;
    }
    const known = remembered.get(at * ruleCount + number);
    if (known) {
      for (const shape of known.shapes) shapes[top++] = shape;
      failAt(known.furthest);
      return known.end;
    }
    if (++depth > MAX_NESTING) throw new TooDeep(at);
    const mark = top;
    const furthestBefore = furthest;
    furthest = at;
    const end = matcher(at);
    remembered.set(at * ruleCount + number, { shapes: shapes.slice(mark, top), end, furthest });
    failAt(furthestBefore);
    depth--;
    return end;
  };

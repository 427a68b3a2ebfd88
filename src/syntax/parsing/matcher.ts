// Runs the grammar's rules. It gives the shapes that Ohm's own interpreter gives, and is some tens of times faster:
// it tries only the alternatives that can start at a letter, and builds nothing for rules that make no node.
import { memoized } from '../../lazy.js';
import { MAX_NESTING } from '../../limits.js';
import { END } from './alphabet.js';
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
/** Less deep than this, a second try costs less than remembering the first. */
const SHALLOW = 4;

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
  letters = text;
  furthest = from;
  depth = top = 0;
  shapes = [];
  if (remembered.size > 0) remembered = new Map();
  const end = startOf(rule).match(from);
  return end === FAILED ? { shapes: [], end: from - 1, furthest } : { shapes: shapes.slice(0, top), end, furthest };
}

function failAt(at: number): number {
  if (at > furthest) furthest = at;
  return FAILED;
}

const pass: Matcher = (at) => at;
const take: Matcher = (at) => at + 1;

/** A pattern's matchers, one for each letter at which it is tried. Each is made on first use. */
class Dispatcher {
  private readonly byLetter = new Array<Matcher | undefined>(END + 1).fill(undefined);

  constructor(private readonly pattern: Pattern) {}

  match(at: number): number {
    const matcher = this.byLetter[letters[at] as number] ?? this.matcherAt(letters[at] as number);
    return matcher === failAt ? failAt(at) : matcher === pass ? at : matcher === take ? at + 1 : matcher(at);
  }

  matcherAt(letter: number): Matcher {
    return (this.byLetter[letter] ??= matcherAt(this.pattern, letter));
  }
}

const dispatcherOf = memoized((pattern: Pattern) => new Dispatcher(pattern));

/** Leaves out all that the letter settles. */
function matcherAt(pattern: Pattern, letter: number): Matcher {
  const verdict = verdictOn(pattern, letter);
  if (verdict === 'fails') return failAt;
  if (verdict === 'passes') return pass;
  const own = (item: Pattern): Matcher => dispatcherOf(item).matcherAt(letter);
  switch (pattern.kind) {
    case 'sequence': {
      const [first, ...rest] = pattern.items.slice(pattern.items.findIndex((item) => own(item) !== pass));
      return sequence(own(first as Pattern), rest.map(dispatcherOf));
    }
    case 'choice':
      return choice(pattern.items.map(own).filter((matcher) => matcher !== failAt));
    case 'optional':
      return choice([own(pattern.item), pass]);
    case 'many':
    case 'some':
      return repetition(dispatcherOf(pattern.item), pattern.kind === 'some');
    case 'not':
    case 'ahead':
      return lookAhead(own(pattern.item), pattern.kind === 'ahead');
    case 'rule':
      return ruleMatcher(pattern.name, own(rules().patterns[pattern.name] as Pattern));
    default:
      return take;
  }
}

function sequence(first: Matcher, rest: readonly Dispatcher[]): Matcher {
  if (rest.length === 0) return first;
  return (from) => {
    let at = first === take ? from + 1 : first(from);
    for (let index = 0; index < rest.length && at !== FAILED; index++) at = (rest[index] as Dispatcher).match(at);
    return at;
  };
}

function choice(alternatives: readonly Matcher[]): Matcher {
  if (alternatives.length === 1 || alternatives[0] === take) return alternatives[0] as Matcher;
  return (at) => {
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
  (item: Dispatcher, needsOne: boolean): Matcher =>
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
  (item: Matcher, isWanted: boolean): Matcher =>
  (at) => {
    const mark = top;
    const furthestBefore = furthest;
    const isThere = item(at) !== FAILED;
    top = mark;
    if (!isWanted) furthest = furthestBefore;
    return isThere === isWanted ? at : failAt(at);
  };

function ruleMatcher(name: string, body: Matcher): Matcher {
  const makeShape = shapeMakerOf(name);
  const matcher: Matcher = !makeShape
    ? body
    : (from) => {
        const mark = top;
        const to = body === take ? from + 1 : body(from);
        if (to > from) {
          shapes[mark] = makeShape(from, to, shapes, mark, top);
          top = mark + 1;
        }
        return to;
      };
  const { recursive } = rules();
  return recursive.includes(name) ? remembering(matcher, recursive.indexOf(name), recursive.length) : matcher;
}

const startOf = memoized((name: string) => dispatcherOf({ kind: 'rule', name }));

/** Without this, alternatives that start alike would take exponential time on nested code. */
const remembering =
  (matcher: Matcher, number: number, ruleCount: number): Matcher =>
  (at) => {
    if (depth < SHALLOW) {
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

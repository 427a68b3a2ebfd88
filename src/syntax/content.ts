import { FileFailure, isStackOverflow } from '../errors.js';
import { MAX_STATEMENT_TOKENS } from '../limits.js';
import { lastStartingBy } from '../text/search.js';
import { spell } from './alphabet.js';
import { cutIntoPieces } from './pieces.js';
import { read, type Reading, type Shape } from './shapes.js';
import type { Token } from './tokens.js';

export interface ReadingOptions {
  /** Parse everything, uncut, and ignore signs. Slow, and the yardstick for the lazy way. */
  readonly isEager?: boolean;
  /** Code that does not parse has no nodes, and is no error. For a file that is only asked what it declares. */
  readonly isLenient?: boolean;
}

interface Piece<N> {
  readonly start: number;
  readonly tokens: readonly Token[];
  nodes?: readonly N[];
}

const HOLDS: Readonly<Record<string, 'members' | 'statements'>> = {
  fileContent: 'members',
  classBodyContent: 'members',
  scriptContent: 'statements',
  blockContent: 'statements',
  whenBodyContent: 'statements',
};

/** How many of the following pieces are joined to one that is incomplete, in case a cut was the cause. */
const RETRY_REACH = 2;

/** The inside of one bracket or file, parsed a piece at a time. */
export class Content<N> {
  private readonly pieces: Piece<N>[];

  constructor(
    private readonly bracket: Token,
    private readonly rule: string,
    private readonly options: ReadingOptions,
    private readonly makeNode: (shape: Shape, tokens: readonly Token[]) => N,
  ) {
    const { fault } = bracket.tokens;
    if (fault) throw new FileFailure('parse-error', fault.message, fault.offset);
    const tokens = bracket.children;
    const holds = options.isEager || tokens.length === 0 ? undefined : HOLDS[rule];
    const runs = holds ? cutIntoPieces(tokens, holds) : [tokens];
    this.pieces = runs.map((run) => ({ start: run[0]?.start ?? 0, tokens: run }));
  }

  all(): N[] {
    for (let index = 0; index < this.pieces.length; index++) index = this.parse(index);
    return this.pieces.flatMap((piece) => piece.nodes ?? []);
  }

  /** The nodes of the piece at an offset. */
  around(offset: number): readonly N[] {
    const index = lastStartingBy(this.pieces, offset, (piece) => piece.start);
    return index < 0 ? [] : (this.pieces[this.parse(index)]?.nodes ?? []);
  }

  /** Returns the index of the piece afterwards, which is lower if it had to be joined to its neighbours. */
  private parse(index: number): number {
    const piece = this.pieces[index];
    if (!piece || piece.nodes) return index;
    const alone = this.read(piece.tokens);
    if ('shapes' in alone) {
      piece.nodes = alone.shapes.map((shape) => this.makeNode(shape, piece.tokens));
      return index;
    }

    // A wrong cut shows at an edge of the piece.
    const from = alone.failedAt === 0 ? Math.max(0, index - 1) : index;
    const neighbours = this.pieces.slice(from, index + 1 + (alone.failedAt >= piece.tokens.length ? RETRY_REACH : 0));
    const tokens = neighbours.flatMap((neighbour) => neighbour.tokens);
    const joined = this.read(tokens);
    if (!('shapes' in joined)) {
      if (!this.options.isLenient) throw this.unexpected(piece.tokens, alone.failedAt);
      piece.nodes = [];
      return index;
    }
    const nodes = joined.shapes.map((shape) => this.makeNode(shape, tokens));
    this.pieces.splice(from, neighbours.length, { start: tokens[0]?.start ?? 0, tokens, nodes });
    return from;
  }

  private read(tokens: readonly Token[]): Reading {
    const start = tokens[0]?.start;
    if (tokens.length > MAX_STATEMENT_TOKENS) {
      throw new FileFailure(
        'limit-exceeded',
        `this statement or list is longer than the limit of ${MAX_STATEMENT_TOKENS} tokens; split it`,
        start,
      );
    }
    try {
      return read(this.rule, spell(tokens));
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      throw new FileFailure(
        'limit-exceeded',
        'this statement is nested deeper than the limit of the stack; split it',
        start,
      );
    }
  }

  private unexpected(tokens: readonly Token[], failedAt: number): FileFailure {
    const token = tokens[failedAt];
    if (token) return new FileFailure('parse-error', `unexpected ${describe(token)}`, token.start);
    return new FileFailure('parse-error', 'the code is incomplete here', tokens.at(-1)?.end ?? this.bracket.start);
  }
}

function describe(token: Token): string {
  const { text } = token;
  if (token.kind === 'unknown' && !/[!-~]/.test(text)) {
    return `character U+${text.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  }
  return `"${/^[([{"$]/.test(text) && !token.isName ? text.charAt(0) : text}"`;
}

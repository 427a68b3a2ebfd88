import { FileFailure } from '../../errors.js';
import { MAX_BRACKET_TOKENS } from '../../limits.js';
import { lastStartingBy } from '../../text/search.js';
import type { Token } from '../tokens/tokens.js';
import { isFault, read, type Reading } from './reading.js';
import type { Shape } from './shapes.js';

export interface ReadingOptions {
  /** Have Ohm's own interpreter parse everything, and ignore signs. Slow, and the yardstick for the lazy way. */
  readonly isEager?: boolean;
  /** Code that does not parse has no nodes, and is no error. For a file that is only asked what it declares. */
  readonly isLenient?: boolean;
}

/** The inside of one bracket or file. An item gets its node, or gives its error, only when it is asked for. */
export class Content<N> {
  private readonly tokens: readonly Token[];
  private readonly items: Reading;
  private readonly nodes: (N | undefined)[];

  constructor(
    bracket: Token,
    rule: string,
    private readonly options: ReadingOptions,
    private readonly makeNode: (shape: Shape, tokens: readonly Token[]) => N,
  ) {
    const { fault } = bracket.tokens;
    if (fault) throw new FileFailure('parse-error', fault.message, fault.offset);
    this.tokens = bracket.children;
    if (this.tokens.length > MAX_BRACKET_TOKENS) {
      const message = `this file, body or list is longer than the limit of ${MAX_BRACKET_TOKENS} tokens; split it`;
      throw new FileFailure('limit-exceeded', message, bracket.start);
    }
    this.items = read(rule, bracket, this.tokens, options.isEager);
    this.nodes = new Array<N | undefined>(this.items.length);
  }

  all(): N[] {
    return this.items.map((_, index) => this.nodeOf(index)).filter((node) => node !== undefined);
  }

  /** The last item that starts at or before an offset. */
  at(offset: number): N | undefined {
    return this.nodeOf(lastStartingBy(this.items, offset, ({ from }) => this.tokens[from]?.start ?? 0));
  }

  private nodeOf(index: number): N | undefined {
    const item = index < 0 ? undefined : this.items[index];
    if (item && !isFault(item)) return (this.nodes[index] ??= this.makeNode(item, this.tokens));
    if (item && !this.options.isLenient) throw item.failure;
    return undefined;
  }
}

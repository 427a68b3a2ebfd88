import { tooDeep } from '../errors.js';
import { MAX_TREE_DEPTH } from '../limits.js';
import { itemStartingBy } from '../text/search.js';
import type { NodeKind } from './node-kinds.js';
import { Content, type ReadingOptions } from './parsing/content.js';
import type { Shape } from './parsing/shapes.js';
import type { TokenKind } from './tokens/token-kinds.js';
import type { Span, Token } from './tokens/tokens.js';

const startOf = ({ start }: Span): number => start;

/** A node of the syntax tree. What a bracket holds is parsed when its children are first asked for. */
export class Node implements Span {
  readonly kind: NodeKind;
  readonly start: number;
  readonly end: number;
  private readonly depth: number;
  // Set from the start, so that all nodes have one layout in V8.
  private nodes: readonly Node[] | undefined = undefined;
  private inside: Content<Node> | undefined = undefined;

  constructor(
    private readonly shape: Shape,
    private readonly piece: readonly Token[],
    readonly parent: Node | undefined,
    private readonly options: ReadingOptions,
  ) {
    this.kind = shape.kind;
    this.start = this.first.start;
    this.end = parent ? this.last.end : this.first.tokens.text.length;
    this.depth = parent ? parent.depth + 1 : 0;
    if (this.depth > MAX_TREE_DEPTH) throw tooDeep(MAX_TREE_DEPTH, this.start);
  }

  get first(): Token {
    return this.piece[this.shape.from] as Token;
  }

  get last(): Token {
    return this.piece[this.shape.to - 1] as Token;
  }

  get text(): string {
    return this.first.tokens.text.slice(this.start, this.end);
  }

  /** The node's tokens, with each bracket as one. */
  get tokens(): readonly Token[] {
    return this.piece.slice(this.shape.from, this.shape.to);
  }

  get children(): readonly Node[] {
    return (this.nodes ??=
      this.content?.all() ?? this.shape.children.map((shape) => new Node(shape, this.piece, this, this.options)));
  }

  get previous(): Node | undefined {
    let token = this.first.previous;
    while (token.is(';', ',')) token = token.previous;
    return this.parent?.childAt(token);
  }

  get next(): Node | undefined {
    let token = this.last.next;
    while (token.is(';', ',')) token = token.next;
    return this.parent?.childAt(token);
  }

  is(...kinds: readonly NodeKind[]): boolean {
    return kinds.includes(this.kind);
  }

  child(...kinds: readonly NodeKind[]): Node | undefined {
    return this.children.find((child) => kinds.includes(child.kind));
  }

  childrenOf(...kinds: readonly NodeKind[]): Node[] {
    return this.children.filter((child) => kinds.includes(child.kind));
  }

  /** The first such token that belongs to this node and to none of its children. */
  token(...kinds: readonly TokenKind[]): Token | undefined {
    return this.tokens.find((token) => token.is(...kinds) && !this.childAt(token));
  }

  /** The nearest node of these kinds around this one. */
  closest(...kinds: readonly NodeKind[]): Node | undefined {
    let node = this.parent;
    while (node && !kinds.includes(node.kind)) node = node.parent;
    return node;
  }

  contains({ start, end }: Span): boolean {
    return this.start <= start && end <= this.end;
  }

  /** The nodes around this one, from the inside out. */
  get ancestors(): Node[] {
    const ancestors: Node[] = [];
    for (let node = this.parent; node; node = node.parent) ancestors.push(node);
    return ancestors;
  }

  /** The child that holds a token, at any depth. */
  childAt(token: Token): Node | undefined {
    const isOwnBracket = this.shape.contentRule !== undefined && token.row === this.first.row;
    if (!token.exists || isOwnBracket) return undefined;
    const { content } = this;
    const child = content ? content.at(token.start) : itemStartingBy(this.children, token.start, startOf);
    return child && token.start < child.end ? child : undefined;
  }

  private get content(): Content<Node> | undefined {
    const rule = this.shape.contentRule;
    if (rule === undefined) return undefined;
    return (this.inside ??= new Content(
      this.first,
      rule,
      this.options,
      (shape, piece) => new Node(shape, piece, this, this.options),
    ));
  }
}

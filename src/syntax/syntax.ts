import type { NodeKind } from './node-kinds.js';
import { Node } from './node.js';
import type { ReadingOptions } from './parsing/content.js';
import type { Shape } from './parsing/shapes.js';
import { tokenize } from './tokens/tokenizer.js';
import type { Token, Tokens } from './tokens/tokens.js';

export interface SyntaxOptions extends ReadingOptions {
  /** A `.kts` file has statements at its top level. */
  readonly isScript?: boolean;
}

const rootShape = (kind: NodeKind): Shape => ({ kind, from: 0, to: 1, children: [], contentRule: `${kind}Content` });
const ROOTS = { file: rootShape('file'), script: rootShape('script') };

let derivedCount = 0;

/** The syntax of one text, parsed no further than it is asked for. */
export class Syntax {
  /** @internal */
  readonly derived = new Array<unknown>(derivedCount);
  private rootNode: Node | undefined = undefined;
  private everyNode: readonly Node[] | undefined = undefined;

  constructor(
    readonly text: string,
    readonly options: SyntaxOptions = {},
    readonly tokens: Tokens = tokenize(text, options.isLenient ? 'lasting' : 'passing'),
  ) {}

  get root(): Node {
    const kind = this.options.isScript ? 'script' : 'file';
    return (this.rootNode ??= new Node(ROOTS[kind], [this.tokens.root], undefined, this.options));
  }

  /**
   * The nodes of a kind that have a sign among their tokens, in the order of the text. Only the way to the signs is
   * parsed. The caller must check what it gets: a sign is no proof, and an eager syntax returns all nodes of the kind.
   */
  find(kind: NodeKind | readonly NodeKind[], signs: readonly Token[]): Node[] {
    if (signs.length === 0 && !this.options.isEager) return [];
    const kinds = typeof kind === 'string' ? [kind] : kind;
    if (this.options.isEager) return (this.everyNode ??= descendants(this.root)).filter((node) => node.is(...kinds));

    const found = new Set<Node>();
    for (const sign of signs) {
      const bracketStart = sign.parent.exists ? sign.parent.start : -1;
      for (
        let node: Node | undefined = this.nodeAt(sign);
        node?.parent && node.start > bracketStart;
        node = node.parent
      ) {
        if (kinds.includes(node.kind)) found.add(node);
      }
    }
    return [...found].sort((a, b) => a.start - b.start || b.end - a.end);
  }

  /** The innermost node that holds a token. The inside of a bracket is not parsed for the bracket itself. */
  nodeAt(token: Token): Node {
    let node = this.root;
    for (let child = node.childAt(token); child; child = node.childAt(token)) node = child;
    return node;
  }
}

/** Computes something once for each syntax. */
export function perSyntax<T extends object | boolean>(compute: (syntax: Syntax) => T): (syntax: Syntax) => T {
  const slot = derivedCount++;
  return (syntax) => (syntax.derived[slot] ??= compute(syntax)) as T;
}

function descendants(root: Node): Node[] {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (const child of node.children.toReversed()) pending.push(child);
  }
  return nodes;
}

import type { Node } from '../node.js';
import { perSyntax } from '../syntax.js';
import { withoutBackticks } from '../tokens/tokens.js';
import { dottedName } from './annotations.js';

export interface Import {
  readonly node: Node;
  /** Without the `.*`. */
  readonly path: string;
  /** The name that it brings in. A star import has none. */
  readonly name: string | undefined;
}

export interface Header {
  readonly packageNode: Node | undefined;
  readonly packageName: string;
  readonly imports: readonly Import[];
}

export const lastSegment = (path: string): string => path.slice(path.lastIndexOf('.') + 1);
export const qualifierOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('.')));
export const qualify = (...parts: readonly string[]): string => parts.filter(Boolean).join('.');

export const headerOf = perSyntax((syntax): Header => {
  const signs = syntax.tokens.ofKind('package', 'import').filter((token) => !token.parent.exists);
  const pathOf = (node: Node): string => dottedName(node.child('path') as Node);
  const [packageNode] = syntax.find('packageHeader', signs);
  const imports = syntax.find('importDirective', signs).map((node) => {
    const path = pathOf(node);
    const alias = node.child('importAlias')?.last.text;
    return { node, path, name: node.child('wildcard') ? undefined : withoutBackticks(alias ?? lastSegment(path)) };
  });
  return { packageNode, packageName: packageNode ? pathOf(packageNode) : '', imports };
});

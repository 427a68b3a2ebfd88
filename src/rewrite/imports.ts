import { headerOf, lastSegment, type Import } from '../syntax/header.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Token } from '../syntax/tokens.js';
import { insert, lineEndAt, removeNeatly, span } from './edits.js';
import type { Edit } from './transform.js';

export function removeImport({ text }: Syntax, { node }: Import): Edit {
  const following = node.last.next;
  return removeNeatly(
    text,
    span(node.start, following.kind === ';' && !following.startsLine ? following.end : node.end),
  );
}

/** Where a file uses a name on its own, and not after a dot or in an import. */
export function usesOf(syntax: Syntax, name: string): Token[] {
  const endOfImports = headerOf(syntax).imports.at(-1)?.node;
  const isInImport = (token: Token): boolean =>
    !!endOfImports &&
    token.start < endOfImports.end &&
    syntax.find('importDirective', [token]).some((node) => !!node.childAt(token));
  return syntax.tokens.named(name).filter((token) => !token.previous.is('.', '?.') && !isInImport(token));
}

/** How to write a qualified name that a rewrite will import: in full if the simple name is taken. */
export function spellingOf(syntax: Syntax, qualifiedName: string): string {
  const name = lastSegment(qualifiedName);
  const importedAs = headerOf(syntax).imports.find((candidate) => candidate.name === name);
  const isDeclared = syntax.tokens
    .named(name)
    .some((token) => token.previous.is('class', 'trait', 'interface', 'object'));
  return isDeclared || (importedAs && importedAs.path !== qualifiedName) ? qualifiedName : name;
}

/** The edits that import what rewrites have made needed, and drop the imports that they have left unused. */
export function importEdits(
  syntax: Syntax,
  needed: ReadonlySet<string>,
  stale: ReadonlySet<string>,
  original: string,
): Edit[] {
  const { imports } = headerOf(syntax);
  const isImported = (path: string): boolean =>
    imports.some((known) =>
      known.name
        ? known.path === path && known.name === lastSegment(path)
        : `${known.path}.${lastSegment(path)}` === path,
    );
  const unused = imports.filter(
    ({ path, name }) => name !== undefined && stale.has(path) && usesOf(syntax, name).length === 0,
  );
  const missing = [...needed].filter((path) => !isImported(path) && spellingOf(syntax, path) !== path).sort();
  const removals = unused.map((known) => removeImport(syntax, known));
  if (missing.length === 0) return removals;
  const kept = imports.filter((known) => !unused.includes(known));
  // The rewrites may have taken the text's only line ends with them.
  return [
    ...removals,
    insertImport(
      syntax,
      missing.map((path) => `import ${path}`),
      kept,
      /[\r\n]/.test(syntax.text) ? syntax.text : original,
    ),
  ];
}

/** Puts import directives below the given imports, or else where the first import belongs. */
export function insertImport(
  syntax: Syntax,
  directives: readonly string[],
  above: readonly Import[],
  model = syntax.text,
): Edit {
  const { text, tokens, root } = syntax;
  const hasFileAnnotation = root.childAt(tokens.root.firstChild)?.is('annotation', 'bracketAnnotations');
  const fileAnnotation = hasFileAnnotation ? root.childrenOf('annotation', 'bracketAnnotations').at(-1) : undefined;
  const anchor = above.at(-1)?.node ?? headerOf(syntax).packageNode ?? fileAnnotation;
  const lineEnd = lineEndAt(model, anchor?.end ?? 0);
  const lines = directives.map((directive) => directive + lineEnd).join('');
  if (!anchor) return insert(startOfCode(syntax), lines);

  // On the next line, so that a trailing comment stays with its own import.
  const rest = /[ \t;]*(\/\/[^\r\n]*)?(\r\n|\r|\n)/y;
  rest.lastIndex = anchor.end;
  if (!rest.test(text)) return insert(anchor.end, lineEnd + lines);
  if (above.length > 0) return insert(rest.lastIndex, lines);
  // Two blank lines are where imports stood before.
  const hasRoom = text.startsWith(lineEnd + lineEnd, rest.lastIndex);
  return hasRoom ? insert(rest.lastIndex + lineEnd.length, lines) : insert(rest.lastIndex, lineEnd + lines);
}

/** Before the first declaration and the comments that touch it, and after a shebang or a licence that stands apart. */
function startOfCode({ text, tokens }: Syntax): number {
  let start = tokens.root.firstChild.start;
  for (const comment of tokens.comments.filter(({ end }) => end <= start).reverse()) {
    if (text.startsWith('#!', comment.start) || /\n\s*\n|\r\s*\r/.test(text.slice(comment.end, start))) break;
    start = comment.start;
  }
  return start;
}

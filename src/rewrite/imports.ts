import { headerOf, lastSegment, type Import } from '../syntax/parts/header.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Span, Token } from '../syntax/tokens/tokens.js';
import { indentAt, insert, lineEndAt, removeNeatly, span } from './edits.js';
import type { Edit } from './transform.js';

/** An import with its semicolon. */
function statementOf({ node }: Import): Span {
  const following = node.last.next;
  return span(node.start, following.kind === ';' && !following.startsLine ? following.end : node.end);
}

export const removeImport = ({ text }: Syntax, known: Import): Edit => removeNeatly(text, statementOf(known));

/** An import with the comment lines that touch it from above, and the comment behind it. */
export function withItsComments({ text, tokens }: Syntax, known: Import): Span {
  let { start, end } = statementOf(known);
  const [previous, next] = [known.node.first.previous, tokens.after(end - 1)];
  for (const comment of tokens.comments.filter((each) => each.start >= previous.end && each.end <= start).reverse()) {
    if (indentAt(text, comment.start) === undefined || BLANK_LINE.test(text.slice(comment.end, start))) break;
    start = comment.start;
  }
  const behind = tokens.comments.find((comment) => comment.start >= end);
  if (behind && /^[ \t]*$/.test(text.slice(end, behind.start)) && (next.startsLine || !next.exists)) end = behind.end;
  return span(start, end);
}

const BLANK_LINE = /\n\s*\n|\r\s*\r/;

/** Takes sorted edits. Where removed imports stood between two blank lines, or above one at the top, that one goes too. */
export function closingGaps<E extends Edit>(text: string, edits: readonly E[]): E[] {
  let runStart = 0;
  return edits.map((edit, index) => {
    const previous = edits[index - 1];
    if (previous?.end !== edit.start) runStart = edit.start;
    else if (previous.text) runStart = -1;
    if (edit.text || runStart < 0 || !/^[ \t]*import\b.*[\r\n]/m.test(text.slice(edit.start, edit.end))) return edit;
    const isBelowBlank = /(^\uFEFF?|\n[ \t]*\r?\n|\r[ \t]*\r)$/.test(text.slice(Math.max(0, runStart - 80), runStart));
    const blank = /^[ \t]*(\r\n?|\n)/.exec(text.slice(edit.end, edit.end + 80))?.[0] ?? '';
    const end = edit.end + blank.length;
    return isBelowBlank && (edits[index + 1]?.start ?? end) >= end ? { ...edit, end } : edit;
  });
}

/** The import of a class that is gone would not compile, whatever links to it. */
const stillExists = (path: string): boolean => /^(java\.|kotlin\.properties\.Delegates$)/.test(path);

const isLinkedInKDoc = ({ text, tokens }: Syntax, name: string): boolean =>
  tokens.comments.some(({ start, end }) => {
    const comment = text.slice(start, end);
    const links = comment.startsWith('/**') ? comment.matchAll(/(?:\[|@(?:see|throws|exception|sample)\s+)(\w+)/g) : [];
    return [...links].some((link) => link[1] === name);
  });

/** Where a file uses a name on its own, and not after a dot or in an import. */
export function usesOf(syntax: Syntax, name: string): Token[] {
  const endOfImports = headerOf(syntax).imports.at(-1)?.node;
  const isInImport = (token: Token): boolean =>
    !!endOfImports &&
    token.start < endOfImports.end &&
    syntax.find('importDirective', [token]).some((node) => !!node.childAt(token));
  return syntax.tokens.named(name).filter((token) => !token.previous.is('.', '?.') && !isInImport(token));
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
    ({ path, name }) =>
      name !== undefined &&
      stale.has(path) &&
      usesOf(syntax, name).length === 0 &&
      !(stillExists(path) && isLinkedInKDoc(syntax, name)),
  );
  const missing = [...needed].filter((path) => !isImported(path)).sort();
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
    if (text.startsWith('#!', comment.start) || BLANK_LINE.test(text.slice(comment.end, start))) break;
    start = comment.start;
  }
  return start;
}

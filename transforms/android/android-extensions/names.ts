// Finds the plug-in's names in a file, and spells those that replace them.
import type { Names } from '../../../src/names/names.js';
import { likeliest } from '../../../src/names/scope.js';
import { indentAt, insert, lineEndAt } from '../../../src/rewrite/edits.js';
import { insertImport, usesOf } from '../../../src/rewrite/imports.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import { headerOf, lastSegment, qualifierOf } from '../../../src/syntax/parts/header.js';
import type { Syntax } from '../../../src/syntax/syntax.js';
import { isReserved } from '../../../src/syntax/tokens/token-kinds.js';
import type { Token } from '../../../src/syntax/tokens/tokens.js';

/** Each `kotlinx.android.NAME`, in an import or in code. */
export const mentionsOfPackage = ({ tokens }: Syntax, name: string): { first: Token; last: Token }[] =>
  tokens.named('kotlinx').flatMap((first) => {
    const second = first.next.next;
    const last = second.next.next;
    const isPath = second.isAfterDot && second.text === 'android' && last.isAfterDot && last.text === name;
    return isPath && !first.isAfterDot && first.previous.kind !== 'package' ? { first, last } : [];
  });

/** A name or a path, with backticks where Kotlin needs them. */
export const quoted = (path: string): string =>
  path.replace(/[^.]+/g, (name) => (isReserved(name) || !/^[\p{L}_][\p{L}\d_]*$/u.test(name) ? `\`${name}\`` : name));

/** Getters of View or Fragment that a package may start with, as `id.co.shop` does. */
const HIDING_GETTERS = ['id', 'top', 'view'];

/** Spells classes for the top level of a file. No import that it adds changes what a name of the file means. */
export class Speller {
  private readonly syntax: Syntax;
  private readonly added = new Map<string, string>();
  private readonly directives: string[] = [];

  constructor(
    private readonly names: Names,
    /** The names of the properties that the file gets. */
    private readonly properties: ReadonlySet<string>,
  ) {
    this.syntax = names.scope.file.syntax;
  }

  spell(path: string): string {
    const { syntax, names, added } = this;
    const { packageName, imports } = headerOf(syntax);
    const known = imports.find((each) => each.name && each.path === path)?.name;
    if (known) return quoted(known);
    const outer = qualifierOf(path);
    const name = lastSegment(path);
    if (names.classAt(outer)) return `${this.spell(outer)}.${quoted(name)}`;
    if (added.get(name) === path) return quoted(name);
    if (added.has(name) || names.importOf(name)) return this.qualified(path);

    const isFree = likeliest(names.meaningOf(name, syntax.root, 'type')).kind === 'default';
    const isUsed = usesOf(syntax, name).length > 0;
    // Two stars may both have a name that the file has not used yet.
    const hasRivalStar = imports.some(
      (each) => !each.name && each.path !== outer && /^(android|com\.google)/.test(each.path),
    );
    const isInReach = outer === packageName || (names.hasStarImport(outer) && isFree && (isUsed || !hasRivalStar));
    if (!isInReach && isUsed) return this.qualified(path);
    if (!isInReach) this.import(path);
    added.set(name, path);
    return quoted(name);
  }

  /** In full, or by an alias where a property would hide the package, as an id `app` does `app.R`. */
  qualified(path: string): string {
    const [root = ''] = path.split('.');
    if (!this.properties.has(root) && !HIDING_GETTERS.includes(root)) return quoted(path);
    const alias = path.replace(/(?:^|\.)(.)/g, (_, first: string) => first.toUpperCase());
    if (!this.added.has(alias)) this.import(path, alias);
    return alias;
  }

  import(path: string, alias?: string): void {
    this.added.set(alias ?? lastSegment(path), path);
    if (!alias && qualifierOf(path) === headerOf(this.syntax).packageName) return;
    this.directives.push(`import ${quoted(path)}${alias ? ` as ${quoted(alias)}` : ''}`);
  }

  /** Each goes where a sorted list would have it. */
  importEdits(): Edit[] {
    const { syntax } = this;
    const { text } = syntax;
    const { imports } = headerOf(syntax);
    const directives = this.directives.toSorted();
    const onOwnLines = imports.filter(({ node }) => indentAt(text, node.start) === '');
    // The lists of Android Studio end with Java's packages, whatever stands before them.
    const last = onOwnLines.findLast(({ path }) => path.startsWith('kotlinx.android.')) ?? onOwnLines.at(-1);
    if (!last) return directives.length > 0 ? [insertImport(syntax, directives, [])] : [];
    return directives.map((directive) => {
      const { node } = onOwnLines.find((known) => known.node.text > directive) ?? last;
      return insert(node.start, directive + lineEndAt(text, node.start));
    });
  }
}

import { likeliest } from '../../src/names/scope.js';
import { note, replace, rewrite } from '../../src/rewrite/edits.js';
import { removeImport, usesOf } from '../../src/rewrite/imports.js';
import type { Note, Rewrite, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import { headerOf, type Import } from '../../src/syntax/parts/header.js';
import type { Token } from '../../src/syntax/tokens/tokens.js';

/** In Java, whatever can be imported has a class in its path. */
const JAVA_PACKAGE = /^(javax?|android)(\.[a-z][a-z\d]*)+$/;
const KOTLIN_PACKAGE = /^kotlin\.(concurrent|dom|io|jvm|math|properties|reflect|test|text|util)$/;

export const packageImports: Transform = {
  id: 'package-imports',
  summary: 'A package cannot be imported any more, so its uses are spelled out.',
  targets: ['modern'],
  example: {
    before: 'import java.util\nval names = util.ArrayList<String>()',
    after: 'val names = java.util.ArrayList<String>()',
  },
  sign: anyToken('import'),

  *run(file) {
    const { syntax } = file;
    if (!/\bimport\s+[a-z\d_.]+\s*(;|$|as\b|\/)/m.test(syntax.text)) return;
    for (const known of headerOf(syntax).imports) {
      if (!known.name || !/^[a-z\d_.]+$/.test(known.path)) continue;
      // Only the JDK's own packages cannot hold a Kotlin function or property of that name.
      const isSure = known.path.startsWith('java.');
      const outcome = withoutPackageImport(known, known.name, file);
      if (outcome) yield { ...outcome, validSince: isSure ? undefined : '1.0' };
    }
  },
};

/** With `isProven`, the compiler has said that it is a package. */
export function withoutPackageImport(
  known: Import,
  name: string,
  { syntax, names }: SourceFile,
  isProven = false,
): Rewrite | Note | undefined {
  const { node, path } = known;
  const uses = usesOf(syntax, name)
    .map((token) => ({ token, place: syntax.nodeAt(token) }))
    .filter(({ place }) => place.is('reference', 'userType', 'receiver'))
    .map((use) => ({ ...use, meaning: names.meaningOf(name, use.place, use.place.is('reference') ? 'value' : 'type') }))
    .filter(({ meaning }) => likeliest(meaning).kind === 'imported');
  const qualifiers = uses.filter(({ token }) => token.next.kind === '.');
  const qualifiesType = qualifiers.some(({ token, place }) => !place.is('reference') && leadsToClass(token));
  const isPackage =
    isProven ||
    (path.startsWith('kotlin.')
      ? KOTLIN_PACKAGE.test(path)
      : JAVA_PACKAGE.test(path) || names.isPackage(path) || qualifiesType);

  const root = path.split('.')[0] ?? '';
  if (
    isPackage &&
    root !== name &&
    qualifiers.some(
      ({ place }) => place.is('reference') && likeliest(names.meaningOf(root, place, 'value')).kind !== 'default',
    )
  )
    return note(
      'name-capture',
      node,
      `the package ${path} must be spelled out, and ${root} means something else where it is used; rename that first`,
    );
  if (isPackage && qualifiers.every(({ token, meaning }) => meaning.kind !== 'unknown' || leadsToClass(token))) {
    const spelling = node.child('path')?.text ?? path;
    return rewrite(
      removeImport(syntax, known),
      qualifiers.map(({ token }) => replace(token, spelling)),
    );
  }
  const mayBePackage =
    isPackage || (uses.length > 0 && !path.startsWith('kotlin.') && uses.every(({ token }) => leadsToClass(token)));
  const message = `${path} may be a package, which cannot be imported any more; if so, import what is used from it`;
  return mayBePackage ? note('ambiguous-name', node, message) : undefined;
}

const leadsToClass = ({ next }: Token): boolean =>
  next.kind === '.' &&
  /^[A-Z]/.test(next.next.text) &&
  (/[a-z]/.test(next.next.text) || next.next.next.is('(…)', '()'));

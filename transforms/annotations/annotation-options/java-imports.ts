// Imports from java.lang.annotation would hide Kotlin's annotations of the same names.
import { JAVA_OPTIONS_PACKAGE, type OptionsAnnotation } from '../../../src/definitions/annotations/options.js';
import { usesOf } from '../../../src/rewrite/imports.js';
import { headerOf, type Import } from '../../../src/syntax/parts/header.js';
import type { Syntax } from '../../../src/syntax/syntax.js';
import type { Token } from '../../../src/syntax/tokens/tokens.js';

export interface JavaImports {
  /** The imports that go. */
  readonly gone: readonly Import[];
  /** What a star import that goes brought in, and other code still uses. */
  readonly stillNeeded: readonly string[];
}

const MEMBERS = new Map([
  [
    JAVA_OPTIONS_PACKAGE,
    'Annotation AnnotationFormatError AnnotationTypeMismatchException Documented ElementType ' +
      'IncompleteAnnotationException Inherited Native Repeatable Retention RetentionPolicy Target',
  ],
  [
    `${JAVA_OPTIONS_PACKAGE}.ElementType`,
    'ANNOTATION_TYPE CONSTRUCTOR FIELD LOCAL_VARIABLE METHOD PACKAGE PARAMETER TYPE TYPE_PARAMETER TYPE_USE',
  ],
  [`${JAVA_OPTIONS_PACKAGE}.RetentionPolicy`, 'CLASS RUNTIME SOURCE'],
]);

const namesOf = ({ name, path }: Import): string[] => (name ? [name] : (MEMBERS.get(path)?.split(' ') ?? []));

/** What becomes of Java's imports once these options are rewritten. */
export function javaImportsAfter(rewritten: readonly OptionsAnnotation[], syntax: Syntax): JavaImports {
  const marks = new Set(rewritten.map(({ annotation }) => annotation.mark));
  const written = new Set<string>(rewritten.flatMap(({ options = [] }) => options.map(({ name }) => name)));
  const isRewritten = (use: Token): boolean => syntax.nodeAt(use).ancestors.some((node) => marks.has(node));
  const isAffected = (name: string): boolean => written.has(name) || usesOf(syntax, name).some(isRewritten);
  const isStillUsed = (name: string): boolean => !usesOf(syntax, name).every(isRewritten);

  const gone = headerOf(syntax)
    .imports.filter(({ path }) => `${path}.`.startsWith(`${JAVA_OPTIONS_PACKAGE}.`))
    .filter((known) => namesOf(known).some(isAffected) && !(known.name && isStillUsed(known.name)));
  const stillNeeded = gone.flatMap((known) =>
    namesOf(known)
      .filter(isStillUsed)
      .map((name) => `${known.path}.${name}`),
  );
  return { gone, stillNeeded };
}

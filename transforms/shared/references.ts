import { declarationOf, likeliest, type Meaning } from '../../src/names/scope.js';
import type { SourceFile } from '../../src/rewrite/transform.js';
import type { Node } from '../../src/syntax/node.js';
import { argumentCountOf } from '../../src/syntax/parts/expressions.js';
import { calleesNamed } from '../../src/syntax/questions/names.js';

/** A call of a function by its simple name or as `kotlin.name`. */
export interface LibraryCall {
  /** The reference or the member access that has the name. */
  readonly callee: Node;
  readonly start: number;
  /** `default` if it is the library's for sure. */
  readonly meaning: Meaning;
}

/** The calls that may be of a function that stood in the package `kotlin`. */
export function libraryCalls(name: string, { syntax, names }: SourceFile): LibraryCall[] {
  return calleesNamed(syntax, name, 'kotlin').flatMap((callee): LibraryCall[] => {
    const { previous } = callee;
    if (callee.is('memberAccess')) {
      const isQualified =
        previous?.is('reference') &&
        previous.text === 'kotlin' &&
        !declarationOf(names.meaningOf('kotlin', previous, 'value'));
      return previous && isQualified ? [{ callee, start: previous.start, meaning: { kind: 'default' } }] : [];
    }
    const meaning = names.meaningOf(name, callee, { given: argumentCountOf(callee) });
    const answer = likeliest(meaning);
    const isLibrary = answer.kind === 'default' || (answer.kind === 'imported' && answer.path === `kotlin.${name}`);
    return isLibrary
      ? [{ callee, start: callee.start, meaning: meaning.kind === 'unknown' ? meaning : { kind: 'default' } }]
      : [];
  });
}

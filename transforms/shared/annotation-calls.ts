import type { Definition } from '../../src/definitions/annotations/definition.js';
import { ARRAY_MAKERS } from '../../src/definitions/platform.js';
import { note } from '../../src/rewrite/edits.js';
import type { Note, SourceFile } from '../../src/rewrite/transform.js';
import { anyOf, either } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { annotationsWithArguments, type Annotation } from '../../src/syntax/parts/annotations.js';
import { argumentsIn, callOf, partsOf, type Argument } from '../../src/syntax/parts/expressions.js';
import { annotationSigns, bracketSigns, shortArgumentSigns } from '../../src/syntax/questions/signs.js';

/** An annotation with arguments, or one that is itself an argument, as `B(1)` in `@A(B(1))`. */
export interface AnnotationCall {
  readonly name: string;
  readonly node: Node;
  readonly arguments: readonly Argument[];
  readonly hadOldSpelling: boolean;
  definition(): Definition | undefined;
}

/** `array(…)`, `intArray(…)`, `@(…)`, or one of today's forms. */
export interface ArrayValue {
  readonly isOld: boolean;
  /** The parentheses or brackets with the items. */
  readonly list: Node;
  readonly items: readonly Node[];
}

const OLD_ARRAY = new RegExp(`^(kotlin\\.)?(${ARRAY_MAKERS.join('|')})$`);
const NEW_ARRAY = new RegExp(`^(kotlin\\.)?(emptyArray|(${ARRAY_MAKERS.join('|')})Of)$`);

export const oldArrayFunctionFor = (type: string): string =>
  ARRAY_MAKERS.includes(`${type}Array`) ? `${type}Array` : 'array';

export function arrayIn(value: Node): ArrayValue | undefined {
  const [primary, suffix] = partsOf(value);
  const inner = primary?.is('parenthesized') && !suffix ? primary.child('expression') : undefined;
  if (inner) return arrayIn(inner);
  if (primary?.is('collection') && !suffix) return { isOld: false, list: primary, items: primary.children };
  const call = callOf(value);
  const isDrafted = !!primary?.is('draftedArray') && !suffix;
  const isOld = isDrafted || OLD_ARRAY.test(call?.name ?? '');
  const list = isDrafted ? primary?.child('arguments') : call?.arguments;
  return list && (isOld || NEW_ARRAY.test(call?.name ?? ''))
    ? { isOld, list, items: argumentsIn(list).map((item) => item.value) }
    : undefined;
}

/** In brackets or short when the run began. */
export const hadOldSpelling = ({ mark }: Annotation, file: SourceFile): boolean =>
  !mark.is('annotation') || ['bracket-annotations', 'short-annotations'].includes(file.writerAt(mark.start) ?? '');

export function soleDefinition(name: string, where: Node, { names }: SourceFile): Definition | undefined {
  const definition = names.annotation(name, where);
  return definition?.hasRival ? undefined : definition;
}

export const mayHaveAnnotationCall = either(
  either(anyOf(annotationSigns), anyOf(bracketSigns)),
  anyOf(shortArgumentSigns),
);

export function annotationCalls(file: SourceFile): AnnotationCall[] {
  const withNested = (name: string, node: Node, list: Node | undefined, isOld: boolean): AnnotationCall[] => {
    const given = argumentsIn(list);
    const nested = given
      .flatMap(({ value }) => arrayIn(value)?.items ?? [value])
      .flatMap((value) => callOf(value) ?? [])
      .filter((call) => call.name !== 'javaClass');
    const call = {
      name,
      node,
      arguments: given,
      hadOldSpelling: isOld,
      definition: () => soleDefinition(name, node, file),
    };
    return [call, ...nested.flatMap((inner) => withNested(inner.name, inner.node, inner.arguments, isOld))];
  };
  return annotationsWithArguments(file.syntax)
    .filter(({ name }) => name !== 'annotation')
    .flatMap((annotation) =>
      withNested(annotation.name, annotation.entry, annotation.arguments, hadOldSpelling(annotation, file)),
    );
}

export function unresolved(name: string, where: Node, { names }: SourceFile, consequence: string): Note {
  const subject = names.expand(name);
  const message = names.annotation(name, where)?.hasRival
    ? `the project has several definitions of ${subject} that differ, so ${consequence}; check it against the one that this file is built with`
    : `the definition of ${subject} was not found, so ${consequence}; check it or pass its jar with --classpath, or use --dependencies`;
  return { ...note('unresolved-annotation', where, message), subject };
}

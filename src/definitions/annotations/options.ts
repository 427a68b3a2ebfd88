import type { Node } from '../../syntax/node.js';
import { annotationsOn, type Annotation } from '../../syntax/parts/annotations.js';
import { argumentsIn, callOf, partsOf, pathOf, type Argument } from '../../syntax/parts/expressions.js';
import { headerOf, lastSegment, qualifierOf } from '../../syntax/parts/header.js';
import type { Syntax } from '../../syntax/syntax.js';

export type OptionName = 'Target' | 'Retention' | 'Repeatable' | 'MustBeDocumented';

/** One option of an annotation class. */
export interface Option {
  readonly name: OptionName;
  /** The constants given to it. */
  readonly values: readonly Node[];
}

export interface OptionsAnnotation {
  readonly annotation: Annotation;
  /** `java` is `java.lang.annotation`; `drafted` is `target(…)` and `annotation(…)`. */
  readonly dialect: 'java' | 'drafted' | 'kotlin';
  /** Undefined if an argument is not understood. */
  readonly options: readonly Option[] | undefined;
}

export const JAVA_OPTIONS_PACKAGE = 'java.lang.annotation';

const OPTION_NAMES = new Map<string, OptionName>([
  ['target', 'Target'],
  ['targets', 'Target'],
  ['allowedtargets', 'Target'],
  ['retention', 'Retention'],
  ['repeatable', 'Repeatable'],
  ['documented', 'MustBeDocumented'],
  ['mustbedocumented', 'MustBeDocumented'],
]);

/** The options of an annotation class in any spelling. They are told by imports alone, as definitions depend on them. */
export function optionsOn(annotationClass: Node, syntax: Syntax): OptionsAnnotation[] {
  const { imports } = headerOf(syntax);
  const hasJavaStar = imports.some(({ name, path }) => !name && path === JAVA_OPTIONS_PACKAGE);

  return annotationsOn(annotationClass).flatMap((annotation): OptionsAnnotation[] => {
    const given = argumentsIn(annotation.arguments);
    if (annotation.name === 'annotation')
      return annotation.arguments ? [{ annotation, dialect: 'drafted', options: draftedOptions(given) }] : [];

    const path = imports.find(({ name }) => name === annotation.name)?.path ?? annotation.name;
    const [qualifier, simpleName] = [qualifierOf(path), lastSegment(path)];
    const name = OPTION_NAMES.get(simpleName.toLowerCase());
    if (!name) return [];
    const values = given.flatMap(({ value }) => itemsOf(value));
    const looksLikeJava =
      (hasJavaStar && /^(Target|Retention|Documented|Repeatable)$/.test(path)) ||
      values.some(({ text }) => /\b(ElementType|RetentionPolicy)\./.test(text));
    const isJava = qualifier === JAVA_OPTIONS_PACKAGE || (!qualifier && looksLikeJava);
    const isKotlin = ['', 'kotlin.annotation'].includes(qualifier) && (simpleName === name || simpleName === 'target');
    if (!isJava && !isKotlin) return [];
    const options = [{ name, values }];
    return [{ annotation, dialect: isJava ? 'java' : simpleName === name ? 'kotlin' : 'drafted', options }];
  });
}

/** The last name of a constant such as `ElementType.FIELD`. */
export const constantOf = (value: Node | undefined): string => lastSegment((value && pathOf(value)) ?? '');

function itemsOf(value: Node): Node[] {
  const [primary] = partsOf(value);
  if (primary?.is('collection')) return [...primary.children];
  const list = primary?.is('draftedArray') ? primary.child('arguments') : callOf(value)?.arguments;
  return list ? argumentsIn(list).map((item) => item.value) : [value];
}

function draftedOptions(given: readonly Argument[]): Option[] | undefined {
  const options: Option[] = [];
  for (const [index, { name: label, value }] of given.entries()) {
    const key = label ?? callOf(value)?.name ?? ['retention', 'repeatable', 'documented'][index];
    const name = OPTION_NAMES.get(key?.toLowerCase() ?? '');
    if (name === 'Target' || name === 'Retention') options.push({ name, values: itemsOf(value) });
    else if (name && value.text === 'true') options.push({ name, values: [] });
    else if (!name || value.text !== 'false') return undefined;
  }
  return options;
}

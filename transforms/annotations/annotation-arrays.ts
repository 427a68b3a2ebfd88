import type { Element } from '../../src/definitions/annotations/definition.js';
import { remove, replace, rewrite, span, wrap } from '../../src/rewrite/edits.js';
import type { Edit, Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import type { Node } from '../../src/syntax/node.js';
import { argumentsIn, callOf, type Argument } from '../../src/syntax/parts/expressions.js';
import type { Span } from '../../src/syntax/tokens/tokens.js';
import {
  annotationCalls,
  mayHaveAnnotationCall,
  arrayIn,
  unresolved,
  type AnnotationCall,
  type ArrayValue,
} from '../shared/annotation-calls.js';

export const annotationArrays: Transform = {
  id: 'annotation-arrays',
  summary: 'An array in an annotation is a literal in brackets, and an array called value is a vararg.',
  targets: ['modern'],
  example: {
    files: { 'Route.java': '@interface Route { String[] value(); String[] roles(); }' },
    before: '@Route(array("/a", "/b"), roles = "admin") fun page() {}',
    after: '@Route("/a", "/b", roles = ["admin"]) fun page() {}',
  },
  sign: mayHaveAnnotationCall,

  *run(file) {
    for (const call of annotationCalls(file)) {
      for (const argument of call.arguments)
        yield* argument.name === undefined ? positional(argument, call, file) : named(argument, call);
    }
  },
};

function* named({ name, value, spread }: Argument, call: AnnotationCall): Iterable<Outcome> {
  const array = arrayIn(value);
  if (array?.isOld) yield rewrite(asLiteral(span((spread ?? value).start, value.end), array));
  if (
    !array &&
    !spread &&
    !mayGiveArray(value) &&
    call.definition()?.elements.find((element) => element.name === name)?.isArray
  )
    yield rewrite(wrap(value, '[', ']'));
}

/** The arrays of unsigned numbers have makers of their own. */
const mayGiveArray = (value: Node): boolean => /[aA]rrayOf$/.test(callOf(value)?.name ?? '');

function* positional(argument: Argument, call: AnnotationCall, file: SourceFile): Iterable<Outcome> {
  const { node, value, spread } = argument;
  const array = arrayIn(value);
  if (!array) return;
  const index = call.arguments.indexOf(argument);
  const isAlone = index === 0 && call.arguments.every((other) => other === argument || other.name !== undefined);
  const definition = call.definition();

  if (!definition && !spread) {
    if (!array.isOld) return;
    const guess = unresolved(
      call.name,
      call.node,
      file,
      isAlone ? 'its array was taken for the element "value"' : 'its array was left in its position',
    );
    yield { ...rewrite(asLiteral(value, array, isAlone ? 'value = ' : '')), notes: [guess] };
    return;
  }

  const element = definition && elementAt(index, definition.elements, definition.language);
  const isVararg = !!spread || !!element?.isVararg;
  if (!array.isOld && (spread || !isVararg || definition?.language === 'kotlin')) return;
  if (!isVararg) {
    // A compiled Kotlin annotation does not show whether its array is a vararg. With its name, either is right.
    const needsName = isAlone && element && definition.isCompiled;
    yield rewrite(asLiteral(value, array, needsName ? `${element.name} = ` : ''));
  } else if (array.items.length > 0) {
    yield rewrite(
      remove(span(node.start, (argumentsIn(array.list)[0]?.node ?? array.list).start)),
      remove(span((array.items.at(-1) ?? value).end, node.end)),
    );
  } else {
    // With no items at all, the element's default would apply.
    yield rewrite(asLiteral(node, array, isAlone ? `${element?.name ?? 'value'} = ` : '*'));
  }
}

const elementAt = (index: number, elements: readonly Element[], language: string): Element | undefined =>
  language === 'java'
    ? index === 0
      ? elements.find(({ name }) => name === 'value')
      : undefined
    : (elements.slice(0, index).find(({ isVararg }) => isVararg) ?? elements[index]);

const asLiteral = (from: Span, { list }: ArrayValue, prefix = ''): Edit[] => [
  replace(span(from.start, list.start + 1), `${prefix}[`),
  replace(span(list.end - 1, from.end), ']'),
];

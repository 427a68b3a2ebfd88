import type { Element } from '../../src/definitions/annotations/definition.js';
import { insert, note, remove, rewrite } from '../../src/rewrite/edits.js';
import {
  TARGETS,
  type Edit,
  type Note,
  type Rewrite,
  type Target,
  type Transform,
} from '../../src/rewrite/transform.js';
import type { Node } from '../../src/syntax/node.js';
import { partsOf, type Argument } from '../../src/syntax/parts/expressions.js';
import { quotedName } from '../../src/syntax/tokens/token-kinds.js';
import {
  annotationCalls,
  mayHaveAnnotationCall,
  arrayIn,
  oldArrayFunctionFor,
  unresolved,
  type AnnotationCall,
} from '../shared/annotation-calls.js';

export const namedArguments: Transform = {
  id: 'named-arguments',
  summary: 'Only the value of a Java annotation may be passed by position, so the other arguments get their names.',
  targets: TARGETS,
  example: {
    files: { 'Retry.java': '@interface Retry { int times(); long delay(); }' },
    before: '@Retry(3, 500) fun fetch() {}',
    after: '@Retry(times = 3, delay = 500) fun fetch() {}',
  },
  sign: mayHaveAnnotationCall,

  *run(file) {
    for (const call of annotationCalls(file)) {
      const positional = call.arguments.filter(({ name }) => name === undefined);
      if (positional.length === 0) continue;
      const definition = call.definition();
      if (definition?.language === 'java') {
        const { elements } = definition;
        const byOrder = (): Rewrite | Note => named(call, positional, elements, file.target);
        if (!fitsValue(call, positional, elements)) yield byOrder();
        else if (elements[0]?.name !== 'value' && call.hadOldSpelling && mayFitOrder(call, positional, elements))
          yield { ...byOrder(), validSince: 'M12', doubt: eitherRule(call, elements) };
      } else if (!definition && positional.length > 1 && call.hadOldSpelling) {
        yield unresolved(
          call.name,
          call.node,
          file,
          'its arguments, which need names if it is a Java annotation, were left as they are',
        );
      }
    }
  },
};

/** From M12 on, every positional argument goes to `value`. Before, they went by the order of declaration. */
function fitsValue(call: AnnotationCall, positional: readonly Argument[], elements: readonly Element[]): boolean {
  const value = elements.find(({ name }) => name === 'value');
  if (!value) return false;
  const [first] = positional as [Argument];
  if (positional.length > 1 && !(value.isArray && (!!first.spread || !arrayIn(first.value)))) return false;
  // Where only the old rule makes sense of the arguments, the old spelling needs no version to go by.
  const isSound = fills(
    call,
    positional.map((argument) => [argument, value]),
    elements,
  );
  return (
    isSound || !call.hadOldSpelling || (mayHaveType(first.value, value) && !mayFitOrder(call, positional, elements))
  );
}

function mayFitOrder(call: AnnotationCall, positional: readonly Argument[], elements: readonly Element[]): boolean {
  const vararg = elements.at(-1)?.isArray ? elements.at(-1) : undefined;
  return fills(
    call,
    positional.map((argument, index) => [argument, elements[index] ?? vararg]),
    elements,
  );
}

/** Whether each element gets one value of its kind, or has a default. */
function fills(
  call: AnnotationCall,
  given: readonly [Argument, Element | undefined][],
  elements: readonly Element[],
): boolean {
  const isNamed = (element: Element): boolean => call.arguments.some(({ name }) => name === element.name);
  return (
    given.every(([argument, element]) => element && !isNamed(element) && mayHaveType(argument.value, element)) &&
    elements.every(
      (element) =>
        element.hasDefault || element.isArray || isNamed(element) || given.some(([, taken]) => taken === element),
    )
  );
}

function mayHaveType(value: Node, { type, isArray }: Element): boolean {
  if (arrayIn(value)) return isArray;
  const [literal, other] = partsOf(value);
  if (other || !literal?.is('literal', 'string')) return true;
  if (literal.text.startsWith('"')) return type === 'String';
  return /^(true|false)$/.test(literal.text) ? type === 'boolean' : /^[a-z]/.test(type) && type !== 'boolean';
}

const eitherRule = (call: AnnotationCall, [first]: readonly Element[]): Note =>
  note(
    'argument-mismatch',
    call.node,
    `a positional argument of ${call.name} was its ${first?.name} up to M11, and is its value from M12 on, as it is now; if the code is older, pass --from`,
  );

function named(
  call: AnnotationCall,
  positional: readonly Argument[],
  elements: readonly Element[],
  target: Target,
): Rewrite | Note {
  const vararg = elements.at(-1)?.isArray ? elements.at(-1) : undefined;
  const single = positional.slice(0, vararg ? elements.length - 1 : elements.length);
  const rest = positional.slice(single.length);
  const filled = elements.slice(0, positional.length).map(({ name }) => name);
  const isInOrder = positional.every((argument, index) => argument === call.arguments[index]);
  const spreadsSeveral = rest.length > 1 && rest.some(({ spread }) => spread);
  if (
    !isInOrder ||
    spreadsSeveral ||
    (rest.length > 0 && !vararg) ||
    call.arguments.some(({ name }) => name && filled.includes(name))
  ) {
    const names = elements.map(({ name }) => name).join(', ') || 'none';
    return note(
      'argument-mismatch',
      call.node,
      `the arguments of ${call.name} do not fit its elements (${names}); name them by hand`,
    );
  }

  const label = ({ name }: Element, { node }: Argument): Edit => insert(node.start, `${quotedName(name)} = `);
  const labels = single.flatMap((argument, index) => {
    const element = elements[index] as Element;
    return index === 0 && element.name === 'value' ? [] : [label(element, argument)];
  });
  const [first] = rest;
  if (!vararg || !first) return rewrite(labels);
  if (rest.length === 1 && (first.spread || arrayIn(first.value)))
    return rewrite(labels, label(vararg, first), first.spread ? remove(first.spread) : []);
  const [open, close] = target === 'modern' ? ['[', ']'] : [`${oldArrayFunctionFor(vararg.type)}(`, ')'];
  return rewrite(
    labels,
    label(vararg, first),
    insert(first.node.start, open),
    insert((rest.at(-1) ?? first).node.end, close),
  );
}

import type { Element } from '../../src/definitions/definition.js';
import { insert, note, remove, rewrite } from '../../src/rewrite/edits.js';
import { TARGETS, type Edit, type Outcome, type Target, type Transform } from '../../src/rewrite/transform.js';
import type { Argument } from '../../src/syntax/expressions.js';
import { quotedName } from '../../src/syntax/token-kinds.js';
import {
  annotationCalls,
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

  *run(file) {
    for (const call of annotationCalls(file)) {
      const positional = call.arguments.filter(({ name }) => name === undefined);
      if (positional.length === 0) continue;
      const definition = call.definition();
      if (definition?.language === 'java') {
        if (!isRightToday(call, positional, definition.elements))
          yield named(call, positional, definition.elements, file.target);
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

/** Today every positional argument goes to `value`. The old compiler went by the order of declaration. */
function isRightToday(call: AnnotationCall, positional: readonly Argument[], elements: readonly Element[]): boolean {
  const value = elements.find(({ name }) => name === 'value');
  if (!value || (call.hadOldSpelling && elements[0] !== value)) return false;
  const [first] = positional as [Argument];
  return positional.length === 1 || (value.isArray && (!!first.spread || !arrayIn(first.value)));
}

function named(
  call: AnnotationCall,
  positional: readonly Argument[],
  elements: readonly Element[],
  target: Target,
): Outcome {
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

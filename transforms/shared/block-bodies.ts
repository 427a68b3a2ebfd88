import {
  gapUnlessSpace,
  indentLines,
  indentOfLine,
  indentStepOf,
  insert,
  lineEndAt,
  replace,
  rewrite,
  span,
} from '../../src/rewrite/edits.js';
import type { Rewrite } from '../../src/rewrite/transform.js';
import type { Node } from '../../src/syntax/node.js';
import type { Syntax } from '../../src/syntax/syntax.js';

/** Turns the `= statement` of a function or an accessor into a block. */
export function asBlockBody(value: Node, fun: Node, { text, tokens }: Syntax): Rewrite {
  const body = value.children[0] as Node;
  if (!/[\r\n]/.test(value.text))
    return rewrite(replace(value.first, `{${gapUnlessSpace(text, value.first.end)}`), insert(body.end, ' }'));
  const [lineEnd, indent, step] = [
    lineEndAt(text, value.start),
    indentOfLine(text, (fun.token('fun') ?? fun).start),
    indentStepOf(text),
  ];
  const trailing = /^[ \t]*\/\/[^\r\n]*/.exec(text.slice(body.end, body.end + 500))?.[0] ?? '';
  const close = insert(body.end + trailing.length, `${lineEnd}${indent}}`);
  const equals = span(value.first.previous.end, value.first.end);
  if (body.first.startsLine) return rewrite(replace(equals, ' {'), close);
  const opening = replace(span(equals.start, body.start), ` {${lineEnd}${indent}${step}`);
  return rewrite(opening, value.first.startsLine ? [] : indentLines(tokens, body, step), close);
}

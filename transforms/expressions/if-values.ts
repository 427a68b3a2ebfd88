import {
  gapUnlessSpace,
  indentLines,
  indentOfLine,
  indentStepOf,
  insert,
  lineEndAt,
  note,
  replace,
  rewrite,
  span,
} from '../../src/rewrite/edits.js';
import type { Outcome, Rewrite, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { typeOf } from '../../src/syntax/declarations.js';
import { anyToken } from '../../src/syntax/file-signs.js';
import type { Node } from '../../src/syntax/node.js';
import { ifValuesWithoutElse } from '../../src/syntax/questions/if-values.js';
import type { Syntax } from '../../src/syntax/syntax.js';
import { isPlainType } from '../../src/syntax/types.js';
import { withExpectedType } from '../shared/expected-types.js';
import { isUnit } from '../shared/unit-results.js';

export const ifValues: Transform = {
  id: 'if-values',
  summary: 'An if with no else had the value Unit, and is now only a statement.',
  targets: ['modern'],
  example: { before: 'fun check(ok: Boolean) = if (!ok) fail()', after: 'fun check(ok: Boolean) { if (!ok) fail() }' },
  sign: anyToken('if'),

  *run(file) {
    for (const node of ifValuesWithoutElse(file.syntax)) yield migrated(node, file);
  },
};

function migrated(node: Node, file: SourceFile): Outcome {
  const holder = node.parent?.parent?.children.length === 1 ? node.parent.parent.parent : undefined;
  const fun = holder?.is('value') && holder.parent?.is('function') ? holder.parent : undefined;
  if (holder && fun && (!typeOf(fun) || isPlainType(typeOf(fun), 'Unit'))) return asBlockBody(holder, fun, file.syntax);

  const branches = node.children.filter((child) => !child.is('condition'));
  const typed = branches.every((branch) => isUnit(branch, file))
    ? [insert(node.end, ` else ${file.names.spell('kotlin.Unit', node, 'value')}`)]
    : withExpectedType(node, 'Unit', file);
  return typed
    ? rewrite(typed)
    : note('unsupported-syntax', node, 'an if with no else is no value any more; make it a statement');
}

function asBlockBody(value: Node, fun: Node, { text, tokens }: Syntax): Rewrite {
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

// A parameter could be a `var`, and is now copied to one.
import { declarationOf, likeliest } from '../../src/names/scope.js';
import { insertStatement } from '../../src/rewrite/edits.js';
import type { Edit, SourceFile } from '../../src/rewrite/transform.js';
import type { Node } from '../../src/syntax/node.js';
import { nameOf } from '../../src/syntax/parts/declarations.js';
import { isAssignedAt } from '../../src/syntax/parts/expressions.js';
import { referencesTo } from '../../src/syntax/questions/names.js';
import type { Span } from '../../src/syntax/tokens/tokens.js';

export function isAssignedParameter(parameter: Node, { syntax, names }: SourceFile): boolean {
  const name = nameOf(parameter);
  if (!parameter.token('var') || name === undefined) return false;
  return referencesTo(name, syntax, isAssignedAt).some(
    (use) => declarationOf(likeliest(names.meaningOf(name, use, 'value')))?.node === parameter,
  );
}

export function localCopy(parameter: Node, firstStatement: Span): Edit {
  const name = parameter.child('name')?.text;
  return insertStatement(parameter.first.tokens.text, firstStatement, `var ${name} = ${name}`);
}

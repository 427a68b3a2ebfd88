import { primitiveOfArray } from '../../../src/definitions/platform.js';
import { insert, remove, replace, span, wrap } from '../../../src/rewrite/edits.js';
import type { CompileError, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Declaration, FileRewrite, Fix } from '../../../src/rewrite/fix.js';
import { spellType } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { typeOf } from '../../../src/syntax/parts/declarations.js';
import { simpleTypeNameOf } from '../../../src/syntax/parts/types.js';
import { byDiagnostic } from '../by-diagnostic.js';
import { declarationAround } from '../members.js';

export const stricterSyntax: Fix = {
  id: 'stricter-syntax',
  summary:
    'What the compiler once let pass is spelled out, such as a condition of a when that reads as something else.',
  example: {
    before: 'fun pick(on: Boolean, n: Int) = when (on) { n > 1 -> "same"; else -> "other" }',
    after: 'fun pick(on: Boolean, n: Int) = when (on) { (n > 1) -> "same"; else -> "other" }',
  },
  ...byDiagnostic({
    CONFUSING_BRANCH_CONDITION_ERROR: (error, file) => file.rewrite(wrap(error, '(', ')')),
    MODIFIER_FORM_FOR_NON_BUILT_IN_SUSPEND: (error, file) => file.rewrite(insert(error.end, '()')),
    NON_VARARG_SPREAD: (error, file) => file.rewrite(remove(error)),
    UNSUPPORTED_ARRAY_LITERAL_OUTSIDE_OF_ANNOTATION_ERROR: asArrayOf,
    RETURN_IN_FUNCTION_WITH_EXPRESSION_BODY_AND_IMPLICIT_TYPE: withResultType,
    TYPECHECKER_HAS_RUN_INTO_RECURSIVE_PROBLEM: withOverriddenType,
  }),
};

function asArrayOf({ start, end }: CompileError, file: CompiledFile): FileRewrite | undefined {
  const property = declarationAround({ start, end }, file, 'value')?.parent;
  const primitive = primitiveOfArray(simpleTypeNameOf(property && typeOf(property)));
  const maker = primitive ? `${primitive.toLowerCase()}ArrayOf` : 'arrayOf';
  return file.rewrite(replace(span(start, start + 1), `${maker}(`), replace(span(end - 1, end), ')'));
}

function withResultType(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const fun = declarationAround(error, file, 'function');
  const list = fun?.child('parameters');
  return fun && list && withType(file.symbolOf(fun)?.type, list, { node: fun, file });
}

function withType(type: Type | undefined, head: Node, { node, file }: Declaration): FileRewrite | undefined {
  const neededImports: string[] = [];
  const text = spellType(type, node, file, neededImports);
  return text ? { ...file.rewrite(insert(head.end, `: ${text}`)), neededImports } : undefined;
}

/** An override whose type depends on itself takes that of the member above it. */
function withOverriddenType(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const symbol = file.calls.find(({ end, start }) => end === error.end && start <= error.start)?.symbol;
  const declaration = file.project.declarationOf(symbol);
  const head = declaration?.node.child('parameters') ?? declaration?.node.child('name');
  if (!declaration || !head || typeOf(declaration.node)) return undefined;
  return withType(symbol?.overridden[0]?.type, head, declaration);
}

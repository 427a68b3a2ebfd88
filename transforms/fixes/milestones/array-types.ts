import { insert, replace, span, wrap } from '../../../src/rewrite/edits.js';
import type { CompileError, Sym, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite, Fix, Repair } from '../../../src/rewrite/fix.js';
import { admitsNull, spellClass, spellType } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { parametersOf, typeOf } from '../../../src/syntax/parts/declarations.js';
import { isAssignedAt } from '../../../src/syntax/parts/expressions.js';
import { typeArgumentsOf } from '../../../src/syntax/parts/types.js';
import { byDiagnostic } from '../by-diagnostic.js';
import { isAtomic, siteOf, standsAlone } from '../calls/call-site.js';
import { familyOf } from '../members.js';
import { callAround, mismatchedExpression, MISMATCHES, mismatchOf } from '../mismatches.js';

export const arrayTypes: Fix = {
  id: 'array-types',
  summary: 'An array of a type parameter was one of its bound, and a vararg was an array that could be written to.',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.6.1'" },
    before: 'class Slots<E>(count: Int) { private val cells = Array<E?>(count) { null }; val size = cells.size }',
    after:
      'class Slots<E>(count: Int) { private val cells = Array<Any?>(count) { null } as Array<E?>; val size = cells.size }',
  },
  ...byDiagnostic({
    TYPE_PARAMETER_AS_REIFIED: ofErasedType,
    TYPE_PARAMETER_AS_REIFIED_ARRAY_ERROR: ofErasedType,
    MEMBER_PROJECTED_OUT: withInvariantReceiver,
    ...Object.fromEntries(MISMATCHES.map((name) => [name, [withProjectedParameter, asInvariant]])),
  }),
};

const isArray = (type: Type | undefined): type is Type => type?.name === 'kotlin.Array';

/** The class that stands for a type at run time. */
function spellErased(type: Type | undefined, place: Node, file: CompiledFile): string | undefined {
  const erased = (each: Type | undefined): string | undefined => {
    if (each?.symbol?.kind === 'typeParameter') return erased(each.symbol.supertypes[0]);
    if (!each?.name) return undefined;
    const given = each.arguments.map((argument) => (isArray(each) && spellErased(argument, place, file)) || '*');
    return spellClass(each.name, place, file) + (given.length > 0 ? `<${given.join(', ')}>` : '');
  };
  const name = erased(type);
  return name && type && admitsNull(type) ? `${name}?` : name;
}

/** The old compiler made the array of the bound, and took it for one of the parameter without a check. */
function ofErasedType(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const site = file.calls
    .filter((call) => isArray(call.type) && call.nameStart <= error.start && error.end <= call.end)
    .map((call) => siteOf(call, file))
    .find((each) => each && error.end <= (each.typeArguments ?? each.callee).end);
  if (!site || site.call.symbol?.place || site.call.typeArguments.length !== 1 || !file.isOld()) return undefined;
  const { call, callee, typeArguments } = site;
  const erased = spellErased(call.typeArguments[0], callee, file);
  const type = spellType(call.type, callee, file);
  if (!erased || !type) return undefined;
  return file.rewrite(
    replace(typeArguments ?? span(callee.end, callee.end), `<${erased}>`),
    standsAlone(site) ? insert(site.end, ` as ${type}`) : wrap(site, '(', ` as ${type})`),
  );
}

/** The array that is wanted, if an `Array<out T>` stands for an `Array<T>`. Old code had that only from a vararg. */
function wantedInvariant(error: CompileError, file: CompiledFile): Type | undefined {
  const { expected, actual } = mismatchOf(error);
  if (!isArray(expected) || !isArray(actual) || expected.variances[0] !== 'INVARIANT' || !file.isOld())
    return undefined;
  const expression = mismatchedExpression(error, file);
  const given = (expression && file.typeAt(expression)) ?? actual;
  return given.variances[0] === 'OUT' && given.arguments[0]?.name === expected.arguments[0]?.name
    ? expected
    : undefined;
}

/** A function of the project that never stores into the array can take any. */
function withProjectedParameter(error: CompileError, file: CompiledFile): Repair | undefined {
  const call = wantedInvariant(error, file) && callAround(error, file);
  const name = call?.arguments.find(({ end }) => end === error.element.end)?.parameter;
  const callee = call?.symbol;
  const declaration = file.project.declarationOf(callee);
  if (!name || !callee || !declaration?.node.is('function') || isVirtual(callee, file)) return undefined;
  const parameter = parametersOf(declaration.node)[callee.parameters.findIndex((each) => each.name === name)];
  const [item] = typeArgumentsOf(parameter && typeOf(parameter));
  const isWritten = declaration.file.syntax.tokens
    .within(declaration.node)
    .some(
      ({ text, next }) =>
        text === name && (next.isSquareBrackets ? isAssignedAt(next) : /^(set|fill)$/.test(next.next.text)),
    );
  return item && !isWritten ? declaration.file.rewrite(insert(item.start, 'out ')) : undefined;
}

const isVirtual = (symbol: Sym, { project }: CompiledFile): boolean =>
  symbol.overridden.length > 0 || familyOf(symbol, project).length > 1;

/** A copy would not be the same array. */
function asInvariant(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const expression = mismatchedExpression(error, file);
  const type = expression && spellType(wantedInvariant(error, file), expression, file);
  return expression && type && isAtomic(expression) ? file.rewrite(insert(expression.end, ` as ${type}`)) : undefined;
}

function withInvariantReceiver(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const place = file.nodeFrom(callAround(error, file)?.start ?? error.start);
  const indices = [place, ...place.ancestors].find((node) => node.is('operand'))?.children.at(-1);
  const array = indices?.is('indices') && span((indices.parent as Node).start, indices.start);
  const type = array ? file.typeAt(array) : undefined;
  const spelling = isArray(type) && file.isOld() && spellType({ ...type, variances: ['INVARIANT'] }, place, file);
  return array && spelling ? file.rewrite(wrap(array, '(', ` as ${spelling})`)) : undefined;
}

import { insert, remove } from '../../../src/rewrite/edits.js';
import type { CompileError, Sym, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, CompiledProject, Fix, Repair } from '../../../src/rewrite/fix.js';
import { admitsNull } from '../../../src/rewrite/types.js';
import { typeOf } from '../../../src/syntax/parts/declarations.js';
import { byFile, familyOf, isSameDeclaration, type FileEdit } from '../members.js';
import { callAround, mismatchOf, nullableWhereNot } from '../mismatches.js';
import { indexOf, placeKeyOf } from '../project-index.js';

export const typeBounds: Fix = {
  id: 'type-bounds',
  summary: 'A type parameter that must not be null says so.',
  example: {
    before: 'class Box<V : Any>(val value: V)\nfun <T> open(box: Box<T>) = box.value',
    after: 'class Box<V : Any>(val value: V)\nfun <T : Any> open(box: Box<T>) = box.value',
  },
  movesDeclarations: true,
  errors: [
    'UPPER_BOUND_VIOLATED',
    'UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION',
    'UPPER_BOUND_VIOLATED_BASED_ON_JAVA_ANNOTATIONS',
    'UNRESOLVED_REFERENCE_WRONG_RECEIVER',
    'RETURN_TYPE_MISMATCH',
    'ARGUMENT_TYPE_MISMATCH',
    'INITIALIZER_TYPE_MISMATCH',
    'ASSIGNMENT_TYPE_MISMATCH',
    'CANNOT_INFER_PARAMETER_TYPE',
    'INAPPLICABLE_CANDIDATE',
    'EXPRESSION_OF_NULLABLE_TYPE_IN_CLASS_LITERAL_LHS',
  ],

  mend: boundsFor,

  // A value that may be null leaves a Java method's type uninferred, and such an error would wait for ever.
  *run(file) {
    for (const error of file.errors) {
      if (error.name !== 'ARGUMENT_TYPE_MISMATCH' || !mismatchOf(error).expected?.isError) continue;
      if (lacksOnlyBound(error)) yield { cause: error, repairs: [...boundsFor(error, file)] };
    }
  },
};

function* boundsFor(error: CompileError, file: CompiledFile): Iterable<Repair> {
  const isDemanded = error.name.startsWith('UPPER_BOUND');
  for (const parameter of suspectsOf(error, file)) {
    // If the project gives it a nullable type anywhere, a bound would only move the error.
    if (!isDemanded && indexOf(file.project).givenNull().has(placeKeyOf(parameter))) continue;
    const edits = withCounterparts(parameter, file.project).flatMap((each): FileEdit[] => {
      const declaration = file.project.declarationOf(each);
      const bound = declaration && typeOf(declaration.node);
      if (!declaration || (bound && bound.text !== 'Any?')) return [];
      return [[declaration.file, bound ? remove(bound.last) : insert(declaration.node.end, ' : Any')]];
    });
    yield byFile(edits);
  }
}

/** The facts do not tell `T & Any` from `T`, and the message does. */
const lacksOnlyBound = ({ message }: CompileError): boolean => message.includes('& Any');

function unboundedIn(type: Type | undefined): Sym[] {
  if (type?.symbol?.kind !== 'typeParameter') return type?.arguments.flatMap(unboundedIn) ?? [];
  return type.symbol.place && !type.isNullable && admitsNull(type) ? [type.symbol] : [];
}

/** The project's type parameters whose being nullable would explain an error. */
function suspectsOf(error: CompileError, file: CompiledFile): Set<Sym> {
  const wantsNotNull = (symbol: Sym | undefined): boolean =>
    !!symbol?.typeParameters.some(({ supertypes }) => supertypes.some((bound) => !admitsNull(bound)));
  if (/^(UPPER_BOUND|EXPRESSION_OF)/.test(error.name)) return new Set(error.types.flatMap(unboundedIn));
  if (/MISMATCH$/.test(error.name)) {
    const { expected, actual } = mismatchOf(error);
    const call = callAround(error, file);
    if (lacksOnlyBound(error) && (expected?.isError || expected?.name === actual?.name))
      return new Set(unboundedIn(actual));
    if (expected && !admitsNull(expected) && actual && admitsNull(actual))
      return new Set(
        resultTypesOf(error, file).flatMap((type) => (type.symbol?.kind === 'typeParameter' ? unboundedIn(type) : [])),
      );
    const inside = nullableWhereNot(expected, actual).filter(({ symbol }) => symbol?.kind === 'typeParameter');
    return new Set(wantsNotNull(call?.symbol) ? unboundedIn(actual) : inside.flatMap(unboundedIn));
  }
  const call = file.callAt(error);
  const candidates = [call?.symbol, ...error.symbols];
  const given = [
    call?.receiver,
    ...(call?.implicitReceivers.slice(0, call.receiver ? 0 : 1) ?? []),
    ...(call?.typeArguments ?? []),
  ];
  return new Set(candidates.some(wantsNotNull) ? given.flatMap(unboundedIn) : []);
}

/** The type of the expression, and of the branches that it may have. */
const resultTypesOf = (error: CompileError, { expressions }: CompiledFile): Type[] =>
  expressions
    .filter(({ start, end }) => error.element.start <= start && end <= error.element.end)
    .map(({ type }) => type);

/** An override must have the same bounds as what it overrides. */
function withCounterparts(parameter: Sym, project: CompiledProject): Sym[] {
  const indexIn = (owner: Sym): number => owner.typeParameters.findIndex((each) => isSameDeclaration(each, parameter));
  const owner = indexOf(project).functionsByTypeParameter().get(placeKeyOf(parameter));
  return owner
    ? familyOf(owner, project).flatMap(({ typeParameters }) => typeParameters[indexIn(owner)] ?? [])
    : [parameter];
}

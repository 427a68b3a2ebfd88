import { insert, note, remove, removeNeatly, replace, span, wrap } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite, Fix, Repair } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { modifierOf, nameOf, typeOf } from '../../../src/syntax/parts/declarations.js';
import { argumentsIn, isAssignment, partsOf } from '../../../src/syntax/parts/expressions.js';
import { isNullable } from '../../../src/syntax/parts/types.js';
import { asBlockBody } from '../../shared/block-bodies.js';
import { byDiagnostic } from '../by-diagnostic.js';
import { withSuffix } from '../calls/call-site.js';
import { addModifier, declarationAround, removeModifier, usesOfAny } from '../members.js';
import { mismatchedExpression, MISMATCHES, mismatchOf } from '../mismatches.js';
import type { Use } from '../project-index.js';

const RULES = byDiagnostic({
  ASSIGNMENT_IN_EXPRESSION_CONTEXT: asStatement,
  EXPRESSION_EXPECTED: asStatement,
  MISSING_VAL_ON_ANNOTATION_PARAMETER: asProperty,
  EXTENSION_PROPERTY_WITH_BACKING_FIELD: asGetter,
  LOCAL_OBJECT_NOT_ALLOWED: asObjectLiteral,
  VIRTUAL_MEMBER_HIDDEN: asOverrideOfClone,
  DEFAULT_VALUE_NOT_ALLOWED_IN_OVERRIDE: withoutUnusedDefault,
  VAL_REASSIGNMENT: asVariable,
  NO_COMPANION_OBJECT: asConstructorCall,
  SYNTAX: withoutSecondSemicolon,
  NAMED_ARGUMENTS_NOT_ALLOWED: byPosition,
  NON_PRIVATE_CONSTRUCTOR_IN_ENUM: without('public', 'protected', 'internal'),
  PRIVATE_FUNCTION_WITH_NO_BODY: without('private'),
  PRIVATE_PROPERTY_IN_INTERFACE: without('private'),
  VARIANCE_ON_TYPE_PARAMETER_NOT_ALLOWED: (error, file) => file.rewrite(removeNeatly(file.syntax.text, error)),
  SPREAD_OF_NULLABLE: (error, file) => asserted(declarationAround(error, file, 'argument'), file),
  COMPONENT_FUNCTION_ON_NULLABLE: (error, file) => asserted(declarationAround(error, file, 'value'), file),
  ...Object.fromEntries(MISMATCHES.map((name) => [name, [withFloatLiterals, asTextOfNull, withNarrowedResult]])),
  RETURN_TYPE_MISMATCH_ON_OVERRIDE: withoutNullResult,
});

export const looseForms: Fix = {
  id: 'loose-forms',
  summary:
    'What only the milestones let pass is spelled as it is today, such as an assignment as the body of a setter.',
  provesOld: true,
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '0.6.1'" },
    before: 'var total = 0\nfun add(n: Int) = total += n',
    after: 'var total = 0\nfun add(n: Int) { total += n }',
  },
  errors: RULES.errors,
  mend: (error, file) => (file.isOld() ? (RULES.mend?.(error, file) ?? []) : []),
};

/** An assignment or a loop had the value Unit. */
function asStatement(error: CompileError, file: CompiledFile): Repair | undefined {
  const statement = file.nodeAt(error.element, 'expression');
  const holder = statement?.parent;
  if (!statement || !holder || !(isAssignment(statement) || partsOf(statement)[0]?.is('for', 'while', 'doWhile')))
    return undefined;
  if (holder.is('if', 'whenEntry')) return file.rewrite(wrap(statement, '{ ', ' }'));
  const owner = holder.is('value') ? holder.parent : undefined;
  return owner?.is('function') || (owner?.is('accessor') && owner.token('set'))
    ? file.rewrite(asBlockBody(holder, owner, file.syntax).edits)
    : undefined;
}

function asProperty(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const name = declarationAround(error, file, 'parameter')?.child('name');
  return name && file.rewrite(insert(name.start, 'val '));
}

/** All receivers shared the one field. Only a literal is the same each time that it is read. */
function asGetter(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const value = declarationAround(error, file, 'value');
  const [only, other] = partsOf(value?.child('expression'));
  const isConstant = only?.is('literal') && !other && value?.parent?.token('val') && !value.next;
  return value && isConstant ? file.rewrite(insert(value.start, 'get() ')) : undefined;
}

/** It was made where it was declared. */
function asObjectLiteral(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const object = declarationAround(error, file, 'object');
  const name = object?.child('name');
  if (!object || !name || object.child('modifiers')) return undefined;
  const isNamedInside = file.syntax.tokens.within(span(name.end, object.end)).some(({ text }) => text === name.text);
  if (isNamedInside) return undefined;
  return file.rewrite(
    replace(span(object.start, name.end), `val ${name.text} = object`),
    object.child('classBody') ? [] : insert(object.end, ' {}'),
  );
}

/** Cloneable had no member, and the JVM took the class's for the override. */
function asOverrideOfClone(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const fun = declarationAround(error, file, 'function');
  if (!fun || nameOf(fun) !== 'clone') return undefined;
  const isStated = modifierOf(fun, 'public', 'protected', 'private', 'internal');
  return file.rewrite(addModifier(fun, isStated ? 'override' : 'public override'));
}

/** A local with no value could be assigned on each turn of a loop. A closure would now see the later values. */
function asVariable(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const symbol = error.symbols[0];
  const property = file.project.declarationOf(symbol)?.node;
  const keyword =
    property?.parent?.is('block', 'lambda') && !property.child('value', 'delegate') && property.token('val');
  if (!symbol || !property || !keyword) return undefined;
  const closureOf = (node: Node): Node | undefined => node.closest('lambda', 'function', 'classBody');
  const isCaptured = usesOfAny([symbol], file.project).some(
    ({ call }) => closureOf(file.nodeFrom(call.start)) !== closureOf(property),
  );
  return isCaptured ? undefined : file.rewrite(replace(keyword, 'var'));
}

/** A call that left the argument out would get the default of the member above, or none. */
function withoutUnusedDefault(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const parameter = declarationAround(error, file, 'parameter');
  const [value, fun] = [parameter?.child('value'), parameter?.closest('function')];
  const symbol = fun && file.symbolOf(fun);
  if (!parameter || !value || !symbol) return undefined;
  const isGiven = ({ call }: Use): boolean => call.arguments.some((each) => each.parameter === nameOf(parameter));
  return usesOfAny([symbol], file.project).every(isGiven)
    ? file.rewrite(remove(span(value.first.previous.end, value.end)))
    : undefined;
}

/** Type arguments alone made a call, as in `HashSet<Int>`. */
function asConstructorCall(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const last = declarationAround(error, file, 'operand')?.children.at(-1);
  return last?.is('typeArguments') ? file.rewrite(insert(last.end, '()')) : undefined;
}

function withoutSecondSemicolon(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const { kind, next } = file.syntax.tokens.at(error.start);
  return kind === ';' && next.kind === ';' ? file.rewrite(remove(next)) : undefined;
}

/** The Int that `+=` makes of a Byte or a Short was cut to fit. */
function withNarrowedResult(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const { expected, actual } = mismatchOf(error);
  const type = actual?.name === 'kotlin.Int' && /^kotlin\.(Byte|Short)$/.exec(expected?.name ?? '')?.[1];
  const [target, operator, first, ...rest] = declarationAround(error, file, 'expression')?.children ?? [];
  if (!type || !target?.first.isName || target.first.end !== target.end || !first) return undefined;
  if (!operator || !/^[-+*/%]=$/.test(operator.text)) return undefined;
  const [open, close] = rest.length > 0 ? ['(', ')'] : ['', ''];
  return file.rewrite(
    replace(span(operator.start, first.start), `= (${target.text} ${operator.text.charAt(0)} ${open}`),
    insert((rest.at(-1) ?? first).end, `${close}).to${type}()`),
  );
}

/** Java's methods and function values took names. They can go where they follow the order of the parameters. */
function byPosition(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const given = argumentsIn(declarationAround(error, file, 'arguments'));
  const parameters = file.calls.find((call) => call.arguments.some(({ end }) => end === given[0]?.node.end))?.symbol
    ?.parameters;
  const isInOrder = given.length === 1 || given.every(({ name }, index) => !name || name === parameters?.[index]?.name);
  return isInOrder
    ? file.rewrite(given.map(({ node, spread, value }) => remove(span(node.start, (spread ?? value).start))))
    : undefined;
}

function without(...words: readonly string[]): (error: CompileError, file: CompiledFile) => FileRewrite | undefined {
  return (error, file) => {
    const declaration = declarationAround(
      error,
      file,
      'function',
      'property',
      'primaryConstructor',
      'secondaryConstructor',
    );
    const modifier = declaration && modifierOf(declaration, ...words);
    return modifier && file.rewrite(removeModifier(modifier));
  };
}

/** Null threw there. */
function asserted(holder: Node | undefined, file: CompiledFile): FileRewrite | undefined {
  const value = holder?.child('expression');
  return value && file.rewrite(withSuffix(value, '!!'));
}

/** While these were Java's members, or none of Any, an override could admit null. */
function withoutNullResult(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const fun = declarationAround(error, file, 'function');
  const type = fun && typeOf(fun);
  const isKotlins = fun && file.symbolOf(fun)?.overridden.some(({ place }) => !place);
  return type && isNullable(type) && isKotlins ? file.rewrite(remove(type.last)) : undefined;
}

/** A template printed the null that a `toString` gave. */
function asTextOfNull(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const fun = error.name === 'RETURN_TYPE_MISMATCH' ? declarationAround(error, file, 'function', 'lambda') : undefined;
  const value = fun && nameOf(fun) === 'toString' && modifierOf(fun, 'override') && mismatchedExpression(error, file);
  if (!value || mismatchOf(error).actual?.name !== 'kotlin.String') return undefined;
  const doubt = 'toString can no longer give null, and gives "null" instead; check the code that calls it';
  return { ...file.rewrite(withSuffix(value, '.toString()')), notes: [note('changed-behaviour', error, doubt)] };
}

/** From M5 to M6, `1.5` was a Float where one was expected. */
function withFloatLiterals(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const { expected, actual } = mismatchOf(error);
  const value =
    expected?.name === 'kotlin.Float' && actual?.name === 'kotlin.Double' && mismatchedExpression(error, file);
  if (!value || !/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(value.text)) return undefined;
  return file.rewrite(withSuffix(value, value.first === value.last ? 'f' : '.toFloat()'));
}

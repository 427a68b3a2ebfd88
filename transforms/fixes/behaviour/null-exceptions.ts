import { replace } from '../../../src/rewrite/edits.js';
import type { ResolvedCall, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Declaration, Fix, Proposal } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { admitsNull } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { parametersOf, typeOf } from '../../../src/syntax/parts/declarations.js';
import { lastSegment, qualifierOf } from '../../../src/syntax/parts/header.js';
import type { Span, Token } from '../../../src/syntax/tokens/tokens.js';
import { indexOf } from '../project-index.js';
import { finding, mayPrecede, proposal, type Change } from './changes.js';
import { callsIn, reachedFrom } from './reach.js';

const UNIFIED: Change = { since: '1.4', flag: '-Xno-unified-null-checks' };
const NPE = 'NullPointerException';

/** The exceptions that only null checks threw, with the check. */
const OF_NULL_ALONE = new Map([
  ['KotlinNullPointerException', '!!'],
  ['TypeCastException', 'a cast of null'],
]);

const OF_NULL = new RegExp([...OF_NULL_ALONE.keys()].join('|'));
const IN_STRING = new RegExp(String.raw`^"(class )?(kotlin\.)?(${OF_NULL.source})\b`);

/** Those that have other causes too. Where code raises one on purpose, that is the one that is expected. */
const SHARED = [
  { name: 'ClassCastException', check: 'a cast of null', isIn: castsNull, raisers: [] as string[] },
  {
    name: 'IllegalStateException',
    check: 'a null from Java',
    isIn: checksJava,
    raisers: ['check', 'checkNotNull', 'error'],
  },
  {
    name: 'IllegalArgumentException',
    check: 'a null for a parameter of Kotlin',
    isIn: passesNull,
    raisers: ['require', 'requireNotNull'],
  },
];

export const nullExceptions: Fix = {
  id: 'null-exceptions',
  summary: 'Null checks throw a plain NullPointerException, so code that expects their old exceptions names that.',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '1.3.72'" },
    before: 'fun rejects(s: String?) = kotlin.test.assertFailsWith<KotlinNullPointerException> { s!! }',
    after: 'fun rejects(s: String?) = kotlin.test.assertFailsWith<NullPointerException> { s!! }',
  },

  *run(file) {
    if (!mayPrecede(UNIFIED, file)) return;
    for (const [name, check] of OF_NULL_ALONE)
      for (const token of expectationsOf(name, file)) yield renamed(token, check, file);

    for (const { name, check, isIn, raisers } of SHARED) {
      const message = `${check} threw ${name}, and now throws ${NPE}`;
      for (const token of expectationsOf(name, file)) {
        const node = file.syntax.nodeAt(token);
        const guarded = guardedBy(node);
        const [own, rival] = [catchOf(node), clauseFor(NPE, node)];
        if (!guarded || (rival && rival.child('block')?.text === own?.child('block')?.text)) continue;
        const reached = reachedFrom([guarded], file);
        const raises = (code: Declaration): boolean =>
          callsIn(code.node, code.file).some((call) => call.name === name || raisers.includes(call.name));
        if ((own && isIn({ node: guarded, file })) || (reached.some(isIn) && !reached.some(raises)))
          yield finding(UNIFIED, token, `${message}; expect that too`);
      }
      // A clause that this fix wrote has its own finding.
      for (const token of OF_NULL.test(file.original.text) ? [] : expectationsOf(NPE, file)) {
        const node = file.syntax.nodeAt(token);
        const guarded = !clauseFor(name, node) && catchOf(node)?.parent?.child('block');
        if (guarded && reachedFrom([guarded], file).some(isIn))
          yield finding(UNIFIED, token, `${message}, which this catches; check that this is harmless`);
      }
    }

    for (const literal of file.syntax.tokens.ofKind('literal'))
      if (IN_STRING.test(literal.text))
        yield finding(UNIFIED, literal, `null checks threw this class, and now throw java.lang.${NPE}; expect that`);
  },
};

/** Where the library's class is named, other than to import, make or extend it. */
const expectationsOf = (name: string, { syntax, names }: CompiledFile): Token[] =>
  syntax.tokens.named(name).filter((token) => {
    const node = syntax.nodeAt(token);
    const isType = node.is('userType') && !node.parent?.parent?.is('supertype');
    const isLibrarys = names.types(name).length === 0 && /^((kotlin|java\.lang)\.)?\w+$/.test(names.expand(name));
    return (isType || token.next.text === '::') && isLibrarys;
  });

const catchOf = (name: Node): Node | undefined => {
  const clause = name.closest('parameters')?.parent;
  return clause?.is('catch') ? clause : undefined;
};

/** The clause for a class, if a name is in a clause of the same `try`. */
const clauseFor = (caught: string, name: Node): Node | undefined =>
  catchOf(name)
    ?.parent?.childrenOf('catch')
    .find((clause) => parametersOf(clause).some((each) => lastSegment(typeOf(each)?.text ?? '') === caught));

/** The code that is expected to throw: a `try`, the call of an assertion, or a test. */
const guardedBy = (name: Node): Node | undefined =>
  catchOf(name)?.parent?.child('block') ??
  name.ancestors.find((node) => node.is('function') || (node.is('operand') && node.child('trailingLambda')));

/** Whether code branches on the class. An assertion that expects it only gets easier to meet. */
const isTested = (name: Node): boolean =>
  !!name.closest('whenCondition') ||
  !!name
    .closest('expression')
    ?.childrenOf('operator')
    .some(({ text }) => /^(!?is|as\?|[=!]==?)$/.test(text));

function renamed(token: Token, check: string, file: CompiledFile): Proposal | Note {
  const old = token.text;
  const node = file.syntax.nodeAt(token);
  const message = `${check} threw ${old}, and now throws ${NPE}; expect that`;
  // The project's own TypeCastException would be missed, and a second clause for one class never runs.
  const isThrownToo = old === 'TypeCastException' && indexOf(file.project).calledNames().has(`kotlin.${old}.${old}`);
  const hasRival = [NPE, ...OF_NULL_ALONE.keys()].some((name) => name !== old && clauseFor(name, node));
  if (isThrownToo || hasRival || file.names.types(NPE).length > 0) return finding(UNIFIED, token, message);
  const wider = finding(
    { since: UNIFIED.since },
    token,
    `this matched only the failure of ${check}, and now matches any ${NPE}; check that this is harmless`,
  );
  const notes = catchOf(node) || isTested(node) ? [wider] : [];
  return proposal(UNIFIED, token, message, {
    ...file.rewrite(replace(token, NPE)),
    staleImports: [`kotlin.${old}`],
    notes,
  });
}

function castsNull({ node, file }: Declaration): boolean {
  return file.syntax.tokens.within(node).some((token) => {
    if (token.kind !== 'as') return false;
    const cast = file.syntax.nodeAt(token);
    const type = cast.text === 'as' && !cast.next?.text.endsWith('?') && cast.previous && file.typeAt(cast.previous);
    return !!type && (type.isPlatform || admitsNull(type));
  });
}

const deniesNull = (type: Type | undefined): boolean => !!type && !type.isPlatform && !admitsNull(type);

/** Whether a value from Java goes where Kotlin takes no null: to a declared type, a parameter or an extension. */
function checksJava({ node, file }: Declaration): boolean {
  const values = file.expressions.filter(
    (each) => each.type.isPlatform && !each.type.isNullable && node.contains(each),
  );
  const isPassed = ({ symbol, receiver, arguments: given }: ResolvedCall): boolean =>
    !!symbol &&
    !symbol.isJava &&
    ((!!receiver?.isPlatform && deniesNull(symbol.receiver)) ||
      given.some(
        ({ end, parameter }) =>
          values.some((value) => value.end === end) &&
          deniesNull(symbol.parameters.find(({ name }) => name === parameter)?.type),
      ));
  return values.some((value) => deniesNull(typeWantedOf(value, file))) || callsIn(node, file).some(isPassed);
}

/** The written type of the declaration that a value initializes, is assigned to or is returned from. */
function typeWantedOf(value: Span, file: CompiledFile): Type | undefined {
  const operand = file.nodeAt(value, 'operand');
  if (operand?.previous?.text === '=' && operand.previous.previous && !operand.next)
    return file.callAt(operand.previous.previous.last)?.symbol?.type;
  const holder = file.nodeAt(value, 'expression')?.parent;
  const isReturned = holder?.first.kind === 'return';
  const target = holder?.is('value') ? holder.parent : isReturned ? holder.closest('function', 'accessor') : undefined;
  const declaration = target?.is('accessor') ? target.parent : target;
  return declaration && typeOf(declaration) && file.symbolOf(declaration)?.type;
}

const REFLECTIVE = /^(java\.lang\.reflect\.\w+\.(invoke|newInstance)|kotlin\.reflect\.[\w.]+\.call)$/;

/** Only Java and reflection get a null past the compiler. */
function passesNull({ node, file }: Declaration): boolean {
  const { names, syntax } = file;
  return callsIn(node, file).some((call) => {
    const path = call.symbol?.qualifiedName ?? '';
    if (REFLECTIVE.test(path)) return syntax.tokens.within(call).some(({ text }) => text === 'null');
    const isOwnJava = !!call.symbol?.isJava && !/^(javax?|org\.junit)\./.test(path);
    return isOwnJava && [lastSegment(qualifierOf(path)), call.name, 'null'].every((word) => names.isInJava(word));
  });
}

import { replace } from '../../../src/rewrite/edits.js';
import type { Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Declaration, Fix, Proposal } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { admitsNull } from '../../../src/rewrite/types.js';
import { parametersOf, typeOf } from '../../../src/syntax/declarations.js';
import { lastSegment } from '../../../src/syntax/header.js';
import type { Node } from '../../../src/syntax/node.js';
import type { Token } from '../../../src/syntax/tokens.js';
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

/** Those that have other causes too. Where code raises one on purpose, that is the one that is expected. */
const SHARED = [
  { name: 'ClassCastException', check: 'a cast of null', isIn: castsNull, raisers: [] as string[] },
  {
    name: 'IllegalStateException',
    check: 'a null from Java',
    isIn: checksJava,
    raisers: ['check', 'checkNotNull', 'error'],
  },
];

export const nullExceptions: Fix = {
  id: 'null-exceptions',
  summary: 'Null checks throw a plain NullPointerException, so code that expects their old exceptions names that.',
  example: {
    files: { 'build.gradle': "ext.kotlin_version = '1.3.72'" },
    before: 'fun isFromNull(e: Throwable?) = e is KotlinNullPointerException',
    after: 'fun isFromNull(e: Throwable?) = e is NullPointerException',
  },

  *run(file) {
    if (!mayPrecede(UNIFIED, file)) return;
    for (const [name, check] of OF_NULL_ALONE)
      for (const token of expectationsOf(name, file)) yield renamed(token, check, file);

    for (const { name, check, isIn, raisers } of SHARED)
      for (const token of expectationsOf(name, file)) {
        const node = file.syntax.nodeAt(token);
        const guarded = guardedBy(node);
        if (!guarded || caughtBeside(node).includes(NPE)) continue;
        const reached = reachedFrom([guarded], file);
        const raises = (code: Declaration): boolean =>
          callsIn(code.node, code.file).some((call) => call.name === name || raisers.includes(call.name));
        if (reached.some(isIn) && !reached.some(raises))
          yield finding(UNIFIED, token, `${check} threw ${name}, and now throws ${NPE}; expect that too`);
      }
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

/** The classes that the `try` catches, if a name is in one of its clauses. */
const caughtBeside = (name: Node): string[] =>
  (catchOf(name)?.parent?.childrenOf('catch') ?? [])
    .flatMap(parametersOf)
    .map((each) => lastSegment(typeOf(each)?.text ?? ''));

/** The code that is expected to throw: a `try`, the call of an assertion, or a test. */
const guardedBy = (name: Node): Node | undefined =>
  catchOf(name)?.parent?.child('block') ??
  name.ancestors.find((node) => node.is('function') || (node.is('operand') && node.child('trailingLambda')));

function renamed(token: Token, check: string, file: CompiledFile): Proposal | Note {
  const old = token.text;
  const node = file.syntax.nodeAt(token);
  const message = `${check} threw ${old}, and now throws ${NPE}; expect that`;
  // The project's own TypeCastException would be missed, and a second clause for one class never runs.
  const isThrownToo = old === 'TypeCastException' && indexOf(file.project).calledNames().has(`kotlin.${old}.${old}`);
  const others = caughtBeside(node).filter((name) => name !== old);
  if (isThrownToo || others.some((name) => name === NPE || OF_NULL_ALONE.has(name)) || file.names.types(NPE).length > 0)
    return finding(UNIFIED, token, message);
  const wider = finding(
    { since: UNIFIED.since },
    token,
    `this caught only the failure of ${check}, and now catches any ${NPE}; check that this is harmless`,
  );
  const notes = catchOf(node) ? [wider] : [];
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

/** Whether the result of Java goes where Kotlin takes no null: to a declared type, or to a parameter. */
function checksJava({ node, file }: Declaration): boolean {
  const deniesNull = (type: Type | undefined): boolean => !!type && !type.isPlatform && !admitsNull(type);
  const calls = callsIn(node, file);
  return calls.some((call) => {
    if (!call.symbol?.isJava || !call.type?.isPlatform) return false;
    const expression = file.nodeFrom(call.nameStart).closest('expression');
    const holder = expression?.end === call.end ? expression.parent : undefined;
    const declaration = holder?.is('value')
      ? holder.parent
      : holder?.first.kind === 'return'
        ? holder.closest('function')
        : undefined;
    if (declaration) return !!typeOf(declaration) && deniesNull(file.symbolOf(declaration)?.type);
    return calls.some(({ symbol, arguments: given }) => {
      const parameter = given.find(({ end }) => end === call.end)?.parameter;
      return !symbol?.isJava && deniesNull(symbol?.parameters.find(({ name }) => name === parameter)?.type);
    });
  });
}

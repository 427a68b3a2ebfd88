import { PRIMITIVES } from '../../../src/definitions/platform.js';
import { note, replace, span } from '../../../src/rewrite/edits.js';
import type { CompileError, ResolvedCall, Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite, Fix } from '../../../src/rewrite/fix.js';
import { admitsNull, isA } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { typeOf } from '../../../src/syntax/parts/declarations.js';
import { isPrefix, partsOf } from '../../../src/syntax/parts/expressions.js';
import { proposal } from '../behaviour/changes.js';
import { siteOf } from '../calls/call-site.js';
import { byFile, type FileEdit } from '../members.js';
import { mismatchedExpression, MISMATCHES, mismatchOf } from '../mismatches.js';
import { indexOf } from '../project-index.js';

export const safeCallResults: Fix = {
  id: 'safe-call-results',
  summary:
    'A safe call on what cannot be null gave a result that could not be either. Where that counts, it loses its ?.',
  example: { before: 'fun size(text: String): Int = text?.length', after: 'fun size(text: String): Int = text.length' },
  errors: ['UNSAFE_CALL', 'UNSAFE_OPERATOR_CALL', 'UNSAFE_INFIX_CALL', 'CONDITION_TYPE_MISMATCH', ...MISMATCHES],

  *mend(error, file) {
    yield withoutMarks(needlessMarks(nullableParts(error, file), file));
  },

  // With no error, another overload may take the nullable value.
  *run(file) {
    if (file.version().isFrom('1.7')) return;
    for (const call of file.calls)
      for (const [value, index] of isOverloaded(call, file) ? argumentsOf(call, file) : []) {
        const edits = hasStricterOverload(call, index, value, file) ? needlessMarks(value.children, file) : [];
        const message = `a safe call could not give null here, which chose another ${call.name}; drop its ?`;
        if (edits.length > 0) yield proposal({ since: '1.7' }, value, message, withoutMarks(edits));
      }
  },
};

/** A property may be null against its type. A primitive result threw then too. */
const withoutMarks = (edits: readonly FileEdit[]): FileRewrite[] =>
  byFile(edits).map((rewrite) => ({
    ...rewrite,
    notes: rewrite.edits.flatMap((edit) => {
      const { file } = rewrite;
      const mark = file.syntax.tokens.at(edit.start);
      const [held, result] = [file.callAt(mark.previous)?.symbol, file.callAt(mark.next)?.type];
      const isField = held?.kind === 'property' && held.visibility !== 'local' && !!held.place;
      const doubt = `this passed a null on if ${held?.name} had no value yet or was deserialized without one, and now throws; if that can happen, make its type nullable`;
      const threw = PRIMITIVES.some((name) => result?.name === `kotlin.${name}`);
      return isField && !threw ? [note('changed-behaviour', edit, doubt)] : [];
    }),
  }));

/** The operands that are whole arguments or the right side of an operator, with the index of their parameter. */
function argumentsOf({ symbol, arguments: given, start }: ResolvedCall, file: CompiledFile): [Node, number][] {
  return given.flatMap(({ end, parameter }): [Node, number][] => {
    const last = file.nodeFrom(file.syntax.tokens.at(end - 1).start);
    const value = last.ancestors.find((node) => node.is('operand') && node.end === end && node.start > start);
    const isWhole = !!value && (!value.previous || file.callAt(value.previous)?.symbol === symbol);
    return isWhole ? [[value, symbol?.parameters.findIndex(({ name }) => name === parameter) ?? -1]] : [];
  });
}

/** The parts of the operand that an error says may be null. */
function nullableParts(error: CompileError, file: CompiledFile): readonly Node[] {
  if (!error.name.startsWith('UNSAFE_')) {
    const { expected } = mismatchOf(error);
    const value = expected && admitsNull(expected) ? undefined : mismatchedExpression(error, file);
    return value?.is('operand') ? value.children : partsOf(value);
  }
  const at = file.nodeFrom(error.start);
  if (at.is('operator')) return at.previous?.children ?? [];
  return at.is('memberAccess') ? (at.parent?.children.filter(({ end }) => end <= at.start) ?? []) : [];
}

/** The edits that take the null out of a chain's type, or out of the declaration that its type is inferred from. */
function needlessMarks(all: readonly Node[], file: CompiledFile, seen: readonly Node[] = []): FileEdit[] {
  const parts = all.filter((part) => !isPrefix(part));
  const name = parts.findLast((part) => part.is('reference', 'memberAccess'));
  const last = name && file.callAt(name.last);
  const marks = parts.filter((part) => part.is('memberAccess') && part.first.kind === '?.');
  const [first] = marks;
  if (first) {
    const isSure = (mark: Node): boolean => {
      // Further down a chain, what counts is the type of the call before.
      const before = parts.findLast((part) => part.end <= mark.start && part.is('reference', 'memberAccess'));
      const call = before && file.callAt(before.last);
      const type =
        mark === first
          ? file.typeAt(span((parts[0] as Node).start, mark.first.previous.end))
          : call && siteOf(call, file)?.last === mark.previous && call.type;
      return !!type && !type.isError && !type.isPlatform && !admitsNull(type);
    };
    const isNeedless = marks.every(isSure) && !!last?.type && !admitsNull(last.type);
    return isNeedless ? marks.map((mark) => [file, replace(mark.first, '.')]) : [];
  }
  const source = file.project.declarationOf(last?.symbol);
  if (!source || typeOf(source.node) || source.node.token('var') || seen.includes(source.node)) return [];
  return needlessMarks(partsOf(source.node.child('value')?.child('expression')), source.file, [...seen, source.node]);
}

/** These take the items of a collection or an array, but a nullable one as a single item. */
const TAKES_ITEMS =
  /^(kotlin\.(collections|sequences|io|text)|java\.lang)\..*\b((plus|minus)(Assign)?|append|print(ln)?|valueOf)$/;
const HOLDERS = ['kotlin.collections.Iterable', 'kotlin.sequences.Sequence', 'kotlin.Array', 'kotlin.CharArray'];

const overloadsOf = ({ qualifiedName }: Sym, { project }: CompiledFile): readonly Sym[] =>
  indexOf(project).byQualifiedName().get(qualifiedName) ?? [];

const isOverloaded = ({ symbol }: ResolvedCall, file: CompiledFile): boolean =>
  !!symbol && (symbol.place ? overloadsOf(symbol, file).length > 1 : TAKES_ITEMS.test(symbol.qualifiedName));

function hasStricterOverload({ symbol }: ResolvedCall, index: number, value: Node, file: CompiledFile): boolean {
  const taken = symbol?.parameters[index]?.type;
  if (!symbol || !taken || !(taken.isPlatform || admitsNull(taken))) return false;
  if (!symbol.place) return isA(file.typeAt(value), ...HOLDERS);
  return overloadsOf(symbol, file).some(({ parameters }) => {
    const type = parameters[index]?.type;
    return parameters.length === symbol.parameters.length && !!type && !admitsNull(type);
  });
}

import { replace, span } from '../../../src/rewrite/edits.js';
import type { CompileError, ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import { admitsNull } from '../../../src/rewrite/types.js';
import { typeOf } from '../../../src/syntax/declarations.js';
import { isPrefix, partsOf } from '../../../src/syntax/expressions.js';
import type { Node } from '../../../src/syntax/node.js';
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
    yield byFile(needlessMarks(nullableParts(error, file), file));
  },

  // With no error, another overload may take the nullable value.
  *run(file) {
    for (const dot of file.syntax.tokens.ofKind('?.')) {
      const argument = file.nodeFrom(dot.start).parent?.parent;
      if (!argument?.parent?.is('argument')) continue;
      const edits = needlessMarks(partsOf(argument), file);
      const call =
        edits[0] &&
        file.calls.find(
          (each) => each.arguments.some(({ end }) => end === argument.end) && each.start < argument.start,
        );
      if (call && hasStricterOverload(call, argument, file))
        yield { cause: argument, repairs: [byFile(edits)], validSince: '1.7' };
    }
  },
};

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
      const type =
        mark === first
          ? file.typeAt(span((parts[0] as Node).start, mark.first.previous.end))
          : before && file.callAt(before.last)?.type;
      return !!type && !type.isError && !type.isPlatform && !admitsNull(type);
    };
    const isNeedless = marks.every(isSure) && !!last?.type && !admitsNull(last.type);
    return isNeedless ? marks.map((mark) => [file, replace(mark.first, '.')]) : [];
  }
  const source = file.project.declarationOf(last?.symbol);
  if (!source || typeOf(source.node) || source.node.token('var') || seen.includes(source.node)) return [];
  return needlessMarks(partsOf(source.node.child('value')?.child('expression')), source.file, [...seen, source.node]);
}

function hasStricterOverload({ symbol, arguments: given }: ResolvedCall, argument: Node, file: CompiledFile): boolean {
  const name = given.find(({ end }) => end === argument.end)?.parameter;
  const index = symbol?.parameters.findIndex((each) => each.name === name) ?? -1;
  return !!indexOf(file.project)
    .byQualifiedName()
    .get(symbol?.qualifiedName ?? '')
    ?.some(({ parameters }) => {
      const type = parameters[index]?.type;
      return parameters.length === symbol?.parameters.length && !!type && !admitsNull(type);
    });
}

import { PRIMITIVES } from '../../../src/definitions/platform.js';
import { insert, note, replace, span, wrap } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite, Fix } from '../../../src/rewrite/fix.js';
import { admitsNull, spellClass } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { Precedence, precedenceOf } from '../../../src/syntax/parts/precedence.js';
import { isNullable, typeNameOf } from '../../../src/syntax/parts/types.js';
import { freshName } from '../../shared/fresh-names.js';
import { byDiagnostic } from '../by-diagnostic.js';
import { isAtomic } from '../calls/call-site.js';
import { asPlainCall } from '../calls/plain-calls.js';
import { declarationAround, functionsFor } from '../members.js';

export const unrelatedTypes: Fix = {
  id: 'unrelated-types',
  summary: 'A comparison or an is between types that have no value in common is written as the call that it made.',
  example: {
    before: 'enum class A { X }\nenum class B { X }\nval same = A.X == B.X',
    after: 'enum class A { X }\nenum class B { X }\nval same = A.X.equals(B.X)',
  },
  ...byDiagnostic({
    INCOMPATIBLE_ENUM_COMPARISON_ERROR: [asEquals, withWiderSubject],
    EQUALITY_NOT_APPLICABLE: asEquals,
    IMPOSSIBLE_IS_CHECK_ERROR: asIsInstance,
    CONCURRENT_HASH_MAP_CONTAINS_OPERATOR_ERROR: asContains,
  }),
};

/** The operands and operators that an error spans. */
function partsAt(error: CompileError, file: CompiledFile): Node[] {
  const expression = file.nodeFrom(error.start).ancestors.find((node) => node.is('expression') && node.contains(error));
  return expression?.children.filter(({ start, end }) => error.start <= start && end <= error.end) ?? [];
}

function asEquals(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const parts = partsAt(error, file);
  const operator = parts.findLast((part) => part.is('operator') && precedenceOf(part) === Precedence.Equality);
  const [left] = error.types;
  // Numbers of two types were never comparable, and as boxes they are never equal.
  const hasPrimitive = error.types.some(({ name }) => PRIMITIVES.some((each) => name === `kotlin.${each}`));
  const isIdentity = operator?.text.length === 3;
  if (!operator || !left || hasPrimitive || (isIdentity && !error.name.includes('ENUM'))) return undefined;
  const [before, after] = [operator.previous as Node, operator.next as Node];
  const isOverloaded = functionsFor(left, 'equals', file.project).some(
    ({ receiver, overridden }) => !receiver && overridden.length === 0,
  );
  const isReceiver = before === parts[0] && isAtomic(before) && !admitsNull(left) && !left.isPlatform && !isOverloaded;
  const neededImports: string[] = [];
  const opening = isReceiver ? '' : `${spellClass('java.util.Objects', operator, file, neededImports)}.equals(`;
  const rewrite = file.rewrite(
    insert(error.start, (operator.text.startsWith('!') ? '!' : '') + opening),
    replace(span(before.end, after.start), isReceiver ? '.equals(' : ', '),
    insert(error.end, ')'),
  );
  return { ...rewrite, neededImports };
}

function withWiderSubject(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const when = file.nodeAt(error, 'whenCondition') && declarationAround(error, file, 'when');
  const subject = when?.child('whenSubject')?.child('expression');
  return subject && file.rewrite(wrap(subject, `val ${freshName('subject', file.syntax)}: Any? = `, ''));
}

function asIsInstance(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const [type, operator, value] = partsAt(error, file).reverse();
  const name = type?.is('type') && !isNullable(type) && typeNameOf(type);
  if (!name || !operator || !value) return undefined;
  return file.rewrite(
    insert(error.start, `${operator.text.startsWith('!') ? '!' : ''}${name}::class.isInstance(`),
    replace(span(value.end, error.end), ')'),
  );
}

function asContains(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const edits = asPlainCall(error, 'contains', file);
  const doubt = '`in` on a ConcurrentHashMap looked among its values, as this call does; for its keys, use containsKey';
  return edits && { ...file.rewrite(edits), notes: [note('changed-behaviour', error, doubt)] };
}

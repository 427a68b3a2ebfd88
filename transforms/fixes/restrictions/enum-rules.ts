import { insert, lineEndAt, note, replace } from '../../../src/rewrite/edits.js';
import type { CompileError } from '../../../src/rewrite/facts.js';
import type { CompiledFile, FileRewrite, Fix } from '../../../src/rewrite/fix.js';
import type { Node } from '../../../src/syntax/node.js';
import { hasModifier, nameOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { MODIFIERS } from '../../../src/syntax/tokens/token-kinds.js';
import { freshName } from '../../shared/fresh-names.js';
import { byDiagnostic } from '../by-diagnostic.js';
import { declarationAround, usesOfAny } from '../members.js';

export const enumRules: Fix = {
  id: 'enum-rules',
  summary:
    "An enum's entries cannot read the constants of its companion, and its secondary constructors call the primary one.",
  example: {
    before: 'enum class Size(val px: Int) { S(Size.BASE); companion object { const val BASE = 8 } }',
    after:
      'enum class Size(val px: Int) { S(SIZE_BASE); companion object { const val BASE = SIZE_BASE } }\n\nprivate const val SIZE_BASE = 8',
  },
  ...byDiagnostic({
    UNINITIALIZED_ENUM_COMPANION: withConstantOutside,
    PRIMARY_CONSTRUCTOR_DELEGATION_CALL_EXPECTED: callingPrimary,
    SYNTAX: withQuotedEntries,
  }),
};

/** A constant was inlined, so the companion was not needed. It keeps its own, for those who use that. */
function withConstantOutside(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const { syntax, project } = file;
  const symbol = file.calls.find(({ start, symbol }) => start === error.start && symbol?.kind === 'property')?.symbol;
  const constant = project.declarationOf(symbol)?.node;
  const value = constant?.child('value')?.child('expression');
  const type = declarationAround(error, file, 'enumBody')?.parent;
  if (!symbol || !constant || !value || !type?.contains(constant) || !hasModifier(constant, 'const')) return undefined;
  if (file.calls.some((call) => value.contains(call) && call.symbol?.place)) return undefined;

  const prefix = nameOf(type)?.replace(/(?<=[a-z])(?=[A-Z])/g, '_');
  const name = freshName(`${prefix?.toUpperCase()}_${symbol.name}`, syntax);
  const early = usesOfAny([symbol], project).filter(
    (use) => use.file === file && file.errors.some((each) => each.name === error.name && each.start === use.call.start),
  );
  const top = [type, ...type.ancestors].at(-2) as Node;
  const rest = syntax.text.slice((constant.child('name') as Node).end, constant.end);
  return file.rewrite(
    early.map(({ call }) => replace(call, name)),
    replace(value, name),
    insert(top.end, `${lineEndAt(syntax.text, top.end).repeat(2)}private const val ${name}${rest}`),
  );
}

function callingPrimary(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const constructor = declarationAround(error, file, 'secondaryConstructor');
  const [list, type] = constructor ? [constructor.child('parameters'), ownerOf(constructor)] : [];
  const body = type?.child('enumBody');
  if (!list || !body || constructor?.child('constructorCall')) return undefined;
  const hasInitializers =
    !!type?.child('primaryConstructor')?.child('parameters')?.children[0] ||
    body.children.some(
      (member) => member.is('initializer') || (member.is('property') && member.child('value', 'delegate')),
    );
  const doubt =
    "this constructor did not call the primary one, so the enum's initializers may not have run; they do now";
  return {
    ...file.rewrite(insert(list.end, ' : this()')),
    notes: hasInitializers ? [note('changed-behaviour', error, doubt)] : [],
  };
}

/** `context(1)` and `value(1)` start a declaration now. */
function withQuotedEntries(error: CompileError, file: CompiledFile): FileRewrite | undefined {
  const names = (declarationAround(error, file, 'enumBody')?.childrenOf('enumEntry') ?? [])
    .flatMap((entry) => (entry.child('arguments') && entry.child('name')) ?? [])
    .filter(({ first }) => first.is(...MODIFIERS, 'context'));
  return file.rewrite(names.map((name) => replace(name, `\`${name.text}\``)));
}

import { note, span } from '../../../src/rewrite/edits.js';
import type { Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix, Proposal } from '../../../src/rewrite/fix.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import { ancestryOf } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { modifierOf, parametersOf } from '../../../src/syntax/parts/declarations.js';
import { classesMarkedData } from '../../../src/syntax/questions/removed-forms.js';
import { addMembers, declarationAround, removeModifier } from '../members.js';
import { indexOf } from '../project-index.js';
import { declaredNames, generatedMembers, holdsArray } from './data-classes/generated.js';

export const dataClasses: Fix = {
  id: 'data-classes',
  summary:
    'A class that can no longer be a data class loses the word, and has the members that it generated written out.',
  example: {
    before: 'open data class Id(val n: Int)',
    after: [
      'open class Id(val n: Int) {',
      '    operator fun component1() = n',
      '    fun copy(n: Int = this.n) = Id(n)',
      '    override fun equals(other: Any?) = this === other || other is Id && n == other.n',
      '    override fun hashCode() = n.hashCode()',
      '    override fun toString() = "Id(n=$n)"',
      '}',
    ].join('\n'),
  },
  errors: [
    'INCOMPATIBLE_MODIFIERS',
    'DATA_CLASS_NOT_PROPERTY_PARAMETER',
    'DATA_CLASS_WITHOUT_PARAMETERS',
    'DATA_CLASS_VARARG_PARAMETER',
    'DATA_OBJECT_CUSTOM_EQUALS_OR_HASH_CODE',
    'PRIMARY_CONSTRUCTOR_REQUIRED_FOR_DATA_CLASS',
    'DATA_CLASS_OVERRIDE_CONFLICT',
    'DATA_CLASS_OVERRIDE_DEFAULT_VALUES',
    'WRONG_MODIFIER_TARGET',
  ],

  *mend(error, file) {
    const type = declarationAround(error, file, 'class', 'object');
    const keyword = type && modifierOf(type, 'data');
    if (!keyword || (/MODIFIER/.test(error.name) && !keyword.parent?.contains(error))) return;
    const symbol = file.symbolOf(type);
    const { calledNames, extendedByClasses } = indexOf(file.project);
    const isCalledSomewhere = (name: string): boolean => calledNames().has(`${symbol?.qualifiedName}.${name}`);
    // A subclass's components and copy would clash with these.
    const isExtended = extendedByClasses().has(symbol);
    const all = generatedMembers(type).filter(({ name }) => !inheritedOverrides(type, file).includes(name));
    const needed = all.filter(({ name }) => !/^(component\d+|copy)$/.test(name) || isCalledSomewhere(name));
    for (const members of isExtended ? [needed] : [all, needed])
      yield file.rewrite(removeModifier(keyword), members.length > 0 ? writtenOut(members, type) : []);
  },

  *run(file) {
    for (const type of classesMarkedData(file.syntax)) {
      const inherited = inheritedOverrides(type, file).filter((name) => !declaredNames(type).includes(name));
      const kept = `a data class kept the ${inherited.join(' and ')} that it inherited, and now has its own; override that and call super`;
      if (inherited.length > 0)
        yield { ...note('changed-behaviour', type.child('name') ?? type, kept), validSince: 'beta' };
      yield* withArrayMembers(type, inherited, file);
    }
  },
};

const writtenOut = (members: readonly { text: string }[], type: Node): Edit =>
  addMembers(
    type,
    members.map(({ text }) => text),
  );

/** It compared and printed the items of an array, and now goes by the array's identity. */
function* withArrayMembers(type: Node, inherited: readonly string[], file: CompiledFile): Iterable<Proposal> {
  const array = parametersOf(type).find(holdsArray);
  const missing = generatedMembers(type).filter(
    ({ name }) => /^(equals|hashCode|toString)$/.test(name) && !inherited.includes(name),
  );
  const headEnd = type.child('classBody')?.start ?? type.end;
  const isFaulty = file.errors.some(
    ({ name, start }) => dataClasses.errors?.includes(name) && type.start <= start && start < headEnd,
  );
  if (!array || missing.length === 0 || isFaulty) return;
  const message =
    "before 1.0, a data class compared the items of an array, and now it goes by the array's identity; pass --from";
  yield {
    cause: span(array.start, array.start),
    repairs: [file.rewrite(writtenOut(missing, type))],
    validSince: 'beta',
    doubt: { ...note('changed-behaviour', array, message), needsOldRun: true },
  };
}

/** The old compiler generated none of these over a superclass's. What this run wrote out does not count. */
function inheritedOverrides(type: Node, file: CompiledFile): string[] {
  const wasData = (symbol: Sym): boolean => {
    const declaration = file.project.declarationOf(symbol);
    const body = declaration?.node.child('classBody');
    return !!body && declaration?.file.writerAt(body.children.at(-1)?.start ?? 0) === dataClasses.id;
  };
  const ancestors = (file.symbolOf(type)?.supertypes ?? []).flatMap(ancestryOf).flatMap(({ symbol }) => symbol ?? []);
  const classes = ancestors.filter(
    (symbol) => symbol.qualifiedName !== 'kotlin.Any' && (symbol.kind === 'class' || symbol.place) && !wasData(symbol),
  );
  return [...new Set(classes.flatMap(({ overridesOfAny }) => overridesOfAny))];
}

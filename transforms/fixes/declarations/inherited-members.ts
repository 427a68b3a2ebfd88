import type { Sym, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile, Fix } from '../../../src/rewrite/fix.js';
import { ancestryOf, spellClass, spellType } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { quotedName } from '../../../src/syntax/tokens/token-kinds.js';
import { addMembers, declarationAround } from '../members.js';
import { indexOf } from '../project-index.js';

export const inheritedMembers: Fix = {
  id: 'inherited-members',
  summary:
    'A class that inherits one implementation of a member and an abstract one from interfaces says which it takes.',
  example: {
    before: 'interface A { fun id() = 1 }\ninterface B { fun id(): Int }\nclass C : A, B',
    after:
      'interface A { fun id() = 1 }\ninterface B { fun id(): Int }\nclass C : A, B {\n    override fun id() = super<A>.id()\n}',
  },
  errors: ['MANY_INTERFACES_MEMBER_NOT_IMPLEMENTED'],

  *mend(error, file) {
    const type = declarationAround(error, file, 'class', 'object', 'objectLiteral');
    const supertypes = (type && file.symbolOf(type)?.supertypes) ?? [];
    // All of a class's members are one rewrite, as they go to one place.
    const members = file.errors
      .filter(({ name, start }) => name === error.name && start === error.start)
      .map(({ symbols }) => symbols.at(-1));
    const neededImports: string[] = [];
    const overrides = members.map(
      (member) => member && type && overrideOf(member, supertypes, type, file, neededImports),
    );
    if (type && overrides.every((text) => text !== undefined))
      yield { ...file.rewrite(addMembers(type, overrides)), neededImports };
  },
};

function overrideOf(
  member: Sym,
  supertypes: readonly Type[],
  place: Node,
  file: CompiledFile,
  imports: string[],
): string | undefined {
  const declarations = indexOf(file.project).byName().get(member.name) ?? [];
  const implementationIn = (type: Type): Sym | undefined =>
    declarations.find(
      ({ qualifiedName, isAbstract, visibility, parameters }) =>
        !isAbstract &&
        visibility !== 'private' &&
        parameters.length === member.parameters.length &&
        ancestryOf(type).some(({ name }) => qualifiedName === `${name}.${member.name}`),
    );
  const [source, other] = supertypes.filter(implementationIn);
  const node = source && file.project.declarationOf(implementationIn(source))?.node;
  if (!source?.name || other || !node || node.child('receiver', 'typeParameters') || node.token('var'))
    return undefined;

  const name = quotedName(member.name);
  const inherited = `super<${spellClass(source.name, place, file, imports)}>.${name}`;
  if (node.is('property')) return `override val ${name} get() = ${inherited}`;
  const types = member.parameters.map(({ type, isVararg }) =>
    isVararg ? undefined : spellType(type, place, file, imports),
  );
  const names = member.parameters.map((parameter) => quotedName(parameter.name));
  const parameters = names.map((each, index) => `${each}: ${types[index]}`);
  return types.includes(undefined)
    ? undefined
    : `override fun ${name}(${parameters.join(', ')}) = ${inherited}(${names.join(', ')})`;
}

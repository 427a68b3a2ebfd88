import { replace } from '../../../src/rewrite/edits.js';
import type { Sym } from '../../../src/rewrite/facts.js';
import type { CompiledFile, CompiledProject, FileRewrite, Fix } from '../../../src/rewrite/fix.js';
import { mayBeMissing } from '../../../src/rewrite/unresolved.js';
import type { Node } from '../../../src/syntax/node.js';
import { modifierOf, parametersOf, typeOf } from '../../../src/syntax/parts/declarations.js';
import { simpleTypeNameOf } from '../../../src/syntax/parts/types.js';
import { addModifier, byFile, declarationAround, familyOf, functionsFor, renaming, type FileEdit } from '../members.js';

const KPROPERTY = 'kotlin.reflect.KProperty';

/** Today's name, by the old one and the number of parameters. */
const CONVENTION = new Map([
  ['get 2', 'getValue'],
  ['set 3', 'setValue'],
]);

const newNameOf = ({ name, parameters }: Sym): string | undefined => CONVENTION.get(`${name} ${parameters.length}`);

export const delegates: Fix = {
  id: 'delegates',
  summary: 'A delegate has the operators getValue and setValue, which take a KProperty.',
  provesOld: true,
  example: {
    before: 'class Name { fun get(thisRef: Any?, desc: PropertyMetadata) = desc.name }\nval title by Name()',
    after:
      'import kotlin.reflect.KProperty\nclass Name { operator fun getValue(thisRef: Any?, desc: KProperty<*>) = desc.name }\nval title by Name()',
  },
  errors: [
    'UNRESOLVED_REFERENCE',
    'NOTHING_TO_OVERRIDE',
    'DELEGATE_SPECIAL_FUNCTION_MISSING',
    'DELEGATE_SPECIAL_FUNCTION_NONE_APPLICABLE',
  ],

  *mend(error, file) {
    const { project } = file;
    if (error.name.startsWith('DELEGATE')) {
      const property = declarationAround(error, file, 'property');
      const value = property?.child('delegate')?.child('expression');
      const type = error.types[0] ?? (value && file.typeAt(value));
      const old = ['get', 'set']
        .flatMap((name) => functionsFor(type, name, project))
        .filter((symbol) => newNameOf(symbol) && takesAnyProperty(symbol));
      if (old.length > 0) yield migrated(old, project);
      return;
    }
    const fun = declarationAround(error, file, 'function');
    const symbol = fun && file.symbolOf(fun);
    const description = fun && typeOf(parametersOf(fun)[1] ?? fun);
    const isAboutIt =
      error.name === 'NOTHING_TO_OVERRIDE'
        ? !!description && isDescription(description)
        : description?.contains(error) && isMetadata(description);
    if (symbol && newNameOf(symbol) && isAboutIt && !mayBeMissing('PropertyMetadata', file))
      yield migrated([symbol], project);
  },
};

const isMetadata = (type: Node | undefined): boolean => simpleTypeNameOf(type) === 'PropertyMetadata';
const isDescription = (type: Node): boolean => isMetadata(type) || simpleTypeNameOf(type) === 'KProperty';
const takesAnyProperty = ({ parameters }: Sym): boolean =>
  ['kotlin.Any', KPROPERTY].includes(parameters[1]?.type?.name ?? '');

function migrated(symbols: readonly Sym[], project: CompiledProject): FileRewrite[] {
  const importing = new Set<CompiledFile>();
  const edits = symbols.flatMap((symbol) => {
    const family = familyOf(symbol, project);
    const heads = family.flatMap((member) => {
      const { file, node } = project.declarationOf(member) ?? {};
      if (!file || !node) return [];
      const type = typeOf(parametersOf(node)[1] as Node);
      const spelling = file.names.spell(KPROPERTY, node, 'type');
      if (isMetadata(type) && spelling !== KPROPERTY) importing.add(file);
      return [
        ...(modifierOf(node, 'override', 'operator') ? [] : [addModifier(node, 'operator')]),
        ...(type && isMetadata(type) ? [replace(type.child('userType') ?? type, `${spelling}<*>`)] : []),
      ].map((edit): FileEdit => [file, edit]);
    });
    return [...heads, ...renaming(family, newNameOf(symbol) as string, project)];
  });
  return byFile(edits).map((rewrite) =>
    importing.has(rewrite.file) ? { ...rewrite, neededImports: [KPROPERTY] } : rewrite,
  );
}

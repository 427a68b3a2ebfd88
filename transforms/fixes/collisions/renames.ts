// Gives a declaration another name, with all the uses that meant it.
import { note, replace } from '../../../src/rewrite/edits.js';
import type { ResolvedCall } from '../../../src/rewrite/facts.js';
import type { CompiledFile, CompiledProject, FileRewrite, Proposal } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { isA } from '../../../src/rewrite/types.js';
import type { Node } from '../../../src/syntax/node.js';
import { annotationsOn } from '../../../src/syntax/parts/annotations.js';
import { hasModifier, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { lastSegment } from '../../../src/syntax/parts/header.js';
import { withoutBackticks, type Token } from '../../../src/syntax/tokens/tokens.js';
import { byFile, importsRenamed, isSameDeclaration, type FileEdit } from '../members.js';
import { indexOf } from '../project-index.js';
import { meantExtension } from './extensions.js';
import { classOf, declared, isInstance, isOriginal, isPrivate, isSubclass, kinOf, wasCalled, type Own } from './own.js';

export const ID = 'name-collisions';

const nameNodeOf = ({ node }: Own): Node => node.child('name') as Node;

/** `why` ends the sentence "x is now y, as …". */
export function renamed(own: Own, why: string, prefix?: string): FileRewrite[] {
  const { project } = own.file;
  const kin = kinOf(own);
  const old = own.symbol.name;
  const name = newNameFor(kin, old, project, prefix);
  const edits = [
    ...kin.map((each): FileEdit => [each.file, replace(nameNodeOf(each), name)]),
    ...project.files.flatMap((file) => usesIn(file, old, kin).map((token): FileEdit => [file, replace(token, name)])),
    ...importsRenamed(
      kin.map(({ symbol }) => symbol),
      name,
      project,
    ),
  ];
  const head = topOf(kin) ?? own;
  const isKnownOutside =
    !isPrivate(head) ||
    !!annotationsOn(head.node)[0] ||
    head.file.syntax.tokens.has('serialVersionUID') ||
    ['getDeclared', `"${old}"`].every((text) => indexOf(project).isSpelled(text));
  const message = `${old} is now ${name}, as ${why}; rename it too in Java, in reflection and in other projects`;
  const notesOn = (each: Own): Note[] => {
    const reader = readerOfName(each);
    return [
      ...(each === head && isKnownOutside ? [note('renamed-declaration', nameNodeOf(each), message)] : []),
      ...(reader ? [note('changed-behaviour', nameNodeOf(each), `${old} is now ${name}, and ${reader}`)] : []),
    ];
  };
  return byFile(edits).map((rewrite) => ({
    ...rewrite,
    ownNames: [name],
    notes: kin.filter(({ file }) => file === rewrite.file).flatMap(notesOn),
  }));
}

/** What sees the name of a property at run time, as the end of a sentence. */
function readerOfName(own: Own): string | undefined {
  const { node } = own;
  const delegate = node.child('delegate');
  if (delegate && !/^by\s+(Delegates\.)?(lazy|blockingLazy|notNull)\b/.test(delegate.text))
    return 'its delegate is given that name, which for a map is the key; check that this is harmless';
  const isPrinted =
    node.is('parameter') &&
    hasModifier(ownerOf(node) as Node, 'data') &&
    !classOf(own)?.overridesOfAny.includes('toString');
  return isPrinted ? "the data class's toString prints that name; override toString if the text matters" : undefined;
}

const topOf = (kin: readonly Own[]): Own | undefined =>
  kin.find((one) => kin.every((other) => isSubclass(classOf(other), classOf(one)))) ?? kin[0];

/** `_size` for a private property, as is the custom, and else after its class, as in `shadeName`. */
function newNameFor(kin: readonly Own[], old: string, { files }: CompiledProject, given?: string): string {
  const head = topOf(kin) as Own;
  const [receiver, other] = new Set(kin.map(({ symbol }) => symbol.receiver?.name));
  const type = other ? '' : lastSegment(receiver ?? classOf(head)?.name ?? '');
  const prefix = given ?? (/^[A-Z][a-z]\w*$/.test(type) ? type.charAt(0).toLowerCase() + type.slice(1) : 'own');
  const isBacking = isPrivate(head) && !head.node.is('function') && !receiver;
  const wanted = isBacking ? `_${old}` : prefix + old.charAt(0).toUpperCase() + old.slice(1);
  const isTaken = (name: string): boolean => files.some(({ original }) => original.tokens.has(name));
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted}${number}`;
  return name;
}

function usesIn(file: CompiledFile, old: string, kin: readonly Own[]): Token[] {
  return file.syntax.tokens.named(old).filter((token) => {
    const call = file.callAt(token);
    return kin.some((own) =>
      call?.name === old
        ? (own.symbol.receiver ? meantExtension : meantMember)(call, file, own)
        : namesParameter(token, file, own),
    );
  });
}

function meantMember(call: ResolvedCall, file: CompiledFile, own: Own): boolean {
  const isResolvedToIt = isSameDeclaration(call.symbol, own.symbol);
  if (own.node.is('function')) return isResolvedToIt;
  if (wasCalled(call.nameStart, file)) return isResolvedToIt && isA(own.symbol.type, 'kotlin.Function');
  // A private member was seen in all of the outermost class. Elsewhere, the name was the library's extension.
  const outermost = own.node.ancestors.findLast((node) => node.is('class', 'object', 'objectLiteral'));
  if (isPrivate(own) && !(file === own.file && outermost?.contains(call))) return false;
  const isLed = call.symbol?.kind !== 'function' && isInstance(call.receiver, classOf(own));
  return isResolvedToIt || (isLed && isOriginal(call.nameStart, file));
}

/** A constructor's `val` is also the name of an argument: in calls, in `copy`, and where the class is extended. */
function namesParameter(token: Token, file: CompiledFile, own: Own): boolean {
  const argument = own.node.is('parameter') && token.next.is('=') ? file.nodeFrom(token.start).parent : undefined;
  const list = argument?.is('argument') ? argument.parent : undefined;
  if (!list) return false;
  const owner = ownerOf(own.node) as Node;
  const callee = list.previous?.is('typeArguments') ? list.previous.previous : list.previous;
  const call = callee && file.callAt(callee.last);
  if (call?.symbol && !list.parent?.is('enumEntry', 'supertype', 'constructorCall')) {
    const { kind, name, place, type } = call.symbol;
    const isPrimary = !!place && place.start <= own.node.start && own.node.end <= place.end;
    return isSameDeclaration(type?.symbol, classOf(own)) && (kind === 'constructor' ? isPrimary : name === 'copy');
  }
  const around = list.closest('class', 'object', 'objectLiteral');
  if (list.parent?.is('enumEntry') || list.parent?.first.text === 'this') return around === owner;
  if (!around || !list.parent?.is('supertype', 'constructorCall')) return false;
  return !!file.symbolOf(around)?.supertypes.some(({ symbol }) => isSameDeclaration(symbol, classOf(own)));
}

const earlierRenames = new WeakMap<CompiledProject, Own[]>();

/** A use whose receiver had no type when the declaration was renamed would now go to the rival, with no error. */
export function* lateUses(file: CompiledFile): Iterable<Proposal> {
  const { project } = file;
  if (!earlierRenames.has(project))
    earlierRenames.set(
      project,
      project.files.filter(({ syntax, original }) => syntax.text !== original.text).flatMap(renamedIn),
    );
  for (const own of earlierRenames.get(project) ?? []) {
    const old = withoutBackticks(own.file.originalAt(nameNodeOf(own).start).text);
    for (const token of usesIn(file, old, [own]))
      yield { cause: token, repairs: [file.rewrite(replace(token, own.symbol.name))] };
  }
}

const renamedIn = ({ declarations, original, syntax, project }: CompiledFile): Own[] =>
  declared(
    declarations.filter(({ name }) => !original.tokens.has(name) && syntax.tokens.has(name)),
    project,
  ).filter((own) => own.file.writerAt(nameNodeOf(own).start) === ID);

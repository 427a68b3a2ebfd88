// Inside a subclass of JFrame, `title` now means getTitle(), and no longer the property of the class around it.
import type { Release } from '../../../src/kotlin-version.js';
import type { ResolvedCall, Sym, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile } from '../../../src/rewrite/fix.js';
import { ancestryOf, isA, spellClass } from '../../../src/rewrite/types.js';
import { isCompanion, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { headerOf, lastSegment, qualifierOf } from '../../../src/syntax/parts/header.js';
import { indexOf } from '../project-index.js';
import { labelledThis } from '../receivers.js';
import { addedProperty, isOfProgression } from './added-properties.js';
import { isInScope, seesPackage, takes } from './extensions.js';
import { classOf, declared, isInstance, isOriginal, isPrivate, memberProperties, wasCalled } from './own.js';

/** The old library's extension properties for getters: their class, their package if it had to be imported, and their names. */
const OLD_EXTENSIONS: readonly (readonly [string, string, RegExp])[] = [
  ['java.io.File', '', /^(name|path|canonicalPath)$/],
  ['java.lang.Thread', 'kotlin.concurrent', /^(name|priority|contextClassLoader)$/],
  [
    'org.w3c.dom.Node',
    'kotlin.dom',
    /^(node(Name|Value|Type)|\w+(Node|Nodes|Child|Sibling|URI)|attributes|ownerDocument|prefix|localName|textContent|documentElement)$/,
  ],
  ['org.w3c.dom.NodeList', 'kotlin.dom', /^length$/],
];

const wasExtension = ({ name, receiver }: ResolvedCall, file: CompiledFile): boolean =>
  OLD_EXTENSIONS.some(
    ([type, home, names]) =>
      names.test(name) &&
      isA(receiver, type) &&
      (!home || headerOf(file.original).imports.some(({ path }) => path === home || path === `${home}.${name}`)),
  );

/** The release from which an implicit receiver has had this property. An extension of it came before all further out. */
export function capturedSince(call: ResolvedCall, file: CompiledFile): Release | undefined {
  const { name, nameStart, symbol, receiver } = call;
  const isAdded = symbol?.kind === 'property' && !symbol.receiver && !!addedProperty(name, [receiver]);
  const isOfRange = /^(step|endInclusive)$/.test(name) && isOfProgression(name, receiver);
  if (!(isAdded || isOfRange || symbol?.isJavaGetter) || !isOriginal(nameStart, file) || wasCalled(nameStart, file))
    return undefined;
  if (isOfRange) return 'beta';
  // The library had the others as extensions.
  if (addedProperty(name, [receiver])) return /^(size|key|value)$/.test(name) ? undefined : 'beta';
  return wasExtension(call, file) ? undefined : 'M13';
}

const hasJavaField = (type: Type, name: string, { names }: CompiledFile): boolean =>
  ancestryOf(type).some((each) =>
    names.classAt(each.name ?? '')?.javaClass?.members.some((member) => member.name === name && !member.arity),
  );

/** What must stand before a name to lead it past the getter: empty if nothing can, undefined if it hides nothing. */
export function outerQualifier(call: ResolvedCall, file: CompiledFile): string | undefined {
  const { name, nameStart, receiver, implicitReceivers } = call;
  const { project } = file;
  const place = file.nodeFrom(nameStart);
  const members = memberProperties(name, project).filter((own) => own.file === file || !isPrivate(own));
  // A class of Java may implement the project's property.
  if (members.some((own) => !isPrivate(own) && isInstance(receiver, classOf(own)))) return undefined;
  const namesakes = declared(
    indexOf(project)
      .byName()
      .get(name)
      ?.filter(({ kind }) => kind === 'property') ?? [],
    project,
  );
  const extensions = namesakes.filter((own) => own.symbol.receiver && isInScope(own, call, file));
  const type = implicitReceivers.find(
    (each) =>
      members.some((own) => isInstance(each, classOf(own))) ||
      extensions.some(({ symbol }) => takes(symbol, each)) ||
      (each.name !== receiver?.name && hasJavaField(each, name, file)),
  );
  if (type?.symbol?.kind === 'object') return spellClass(type.name ?? '', place, file);
  if (type) return labelledThis(type, place, file) ?? '';

  const ofCompanion = members.find(
    (own) => own.file === file && isCompanion(ownerOf(own.node)) && ownerOf(own.node)?.parent?.contains(place),
  );
  if (ofCompanion) return spellClass(qualifierOf(classOf(ofCompanion)?.qualifiedName ?? ''), place, file);

  const imported = file.names.importOf(name)?.path;
  if (imported && !namesakes.some(({ symbol }) => symbol.receiver && symbol.qualifiedName === imported))
    return lastSegment(imported) === name ? qualifierOf(imported) : '';

  // A star import of an object may be gone by now.
  const stars = [file.syntax, file.original].flatMap((each) => headerOf(each).imports).filter((known) => !known.name);
  const isSeen = ({ receiver: extended, qualifiedName }: Sym): boolean =>
    !extended &&
    (seesPackage(qualifierOf(qualifiedName), file) || stars.some(({ path }) => path === qualifierOf(qualifiedName)));
  const outermost = namesakes.find(
    ({ node, symbol }) => (node.parent?.is('file') || ownerOf(node)?.is('object')) && isSeen(symbol),
  );
  return outermost && qualifierOf(outermost.symbol.qualifiedName);
}

// Up to the fourth beta of 1.0, an extension came before a Java getter, and of the project's extensions and the
// library's the most specific won. Both changes are silent.
import { packageIn } from '../../../src/definitions/sources.js';
import type { Release } from '../../../src/kotlin-version.js';
import type { ResolvedCall, Sym, Type } from '../../../src/rewrite/facts.js';
import type { CompiledFile } from '../../../src/rewrite/fix.js';
import type { Note } from '../../../src/rewrite/transform.js';
import { isA, isBroken } from '../../../src/rewrite/types.js';
import { accessorOf, isCompanion } from '../../../src/syntax/parts/declarations.js';
import { headerOf, qualifierOf } from '../../../src/syntax/parts/header.js';
import { finding } from '../behaviour/changes.js';
import { isSameDeclaration } from '../members.js';
import { indexOf } from '../project-index.js';
import { addedProperty, isOfProgression } from './added-properties.js';
import { classOf, declared, gistOf, hasReceiver, isOriginal, isWiderThan, wasCalled, type Own } from './own.js';

const isParameter = (type: Type | undefined): boolean => type?.symbol?.kind === 'typeParameter';

/** By the classes alone. */
function fits(type: Type | undefined, wanted: Type | undefined): boolean {
  if (!type || !wanted || isBroken(type)) return false;
  if (isParameter(wanted)) return wanted.bounds.every((bound) => fits(type, bound));
  return (wanted.isNullable || !type.isNullable) && isA(type, wanted.name ?? 'none');
}

const isAlike = (one: Type | undefined, other: Type | undefined): boolean =>
  isParameter(one) ? isParameter(other) : one?.name === other?.name;

export function takes({ receiver }: Sym, type: Type | undefined): boolean {
  const isOpen = (argument: Type | undefined, index: number): boolean =>
    !argument || fits(type?.arguments[index], argument) || (isParameter(argument) && !type?.arguments[index]);
  return fits(type, receiver) && !!receiver?.arguments.every(isOpen);
}

/** Without an import. The first milestones saw the root package from everywhere. */
export const seesPackage = (name: string, file: CompiledFile): boolean =>
  packageIn(file.syntax.text) === name || (name === '' && file.version().isBefore('M7'));

export function isInScope(own: Own, { nameStart }: ResolvedCall, file: CompiledFile): boolean {
  const { node, symbol } = own;
  const place = file.nodeFrom(nameStart);
  const holder = isCompanion(node.parent?.parent) ? node.parent?.parent?.parent : node.parent;
  const home = qualifierOf(symbol.qualifiedName);
  const old = `${home}.${file.syntax.tokens.at(nameStart).text}`;
  return (
    (file === own.file && !!holder?.contains(place)) ||
    (!!holder?.is('file') && seesPackage(home, file)) ||
    hasReceiver(place, classOf(own), file) ||
    headerOf(file.syntax).imports.some(({ path, name }) => (name ? [old, symbol.qualifiedName] : [home]).includes(path))
  );
}

/** Whether a use goes to a member that was a function then, or was not there. */
const isNewProperty = ({ symbol, name, receiver }: ResolvedCall): boolean =>
  !!symbol?.isJavaGetter ||
  (symbol?.kind === 'property' &&
    !symbol.receiver &&
    (!!addedProperty(name, [receiver]) || isOfProgression(name, receiver)));

/** Whether a function of the library takes this call too, and is more specific than the project's. */
function outranks(rival: Sym, own: Sym, { receiver }: ResolvedCall): boolean {
  const [narrow, wide] = [rival.receiver, own.receiver];
  // What Java returned was nullable before M9.
  const isNarrower =
    narrow?.name !== wide?.name || (!!wide?.isNullable && !narrow?.isNullable && !receiver?.isPlatform);
  return (
    isNarrower &&
    !isParameter(narrow) &&
    fits(narrow, wide) &&
    takes(rival, receiver) &&
    own.parameters.every(({ type }, index) => isAlike(type, rival.parameters[index]?.type)) &&
    rival.parameters.slice(own.parameters.length).every(({ hasDefault }) => hasDefault)
  );
}

/** The library's function that a call of the project's extension may have gone to. */
export const libraryRival = (call: ResolvedCall): Sym | undefined =>
  call.symbol?.namesakes.find((rival) => outranks(rival, call.symbol as Sym, call));

/** Whether a use of the old name meant an extension, whatever it resolves to now. */
export function meantExtension(call: ResolvedCall, file: CompiledFile, own: Own): boolean {
  const { symbol } = call;
  if (isSameDeclaration(symbol, own.symbol)) return !libraryRival(call);
  if (!isOriginal(call.nameStart, file)) return false;
  const isCall = wasCalled(call.nameStart, file);
  const isUnclaimed = own.node.is('function')
    ? (isCall || call.arguments.length > 0 || file.syntax.tokens.at(call.nameStart).next.is('{…}')) &&
      own.symbol.name !== call.name &&
      (!symbol || !call.isResolved || (!symbol.place && !!symbol.receiver && !outranks(symbol, own.symbol, call)))
    : !isCall && (!symbol || isNewProperty(call));
  return isUnclaimed && takes(own.symbol, call.receiver) && isInScope(own, call, file);
}

/** The extension property that a use meant, if a member hides it now. */
export function hiddenExtension(call: ResolvedCall, file: CompiledFile): Own | undefined {
  const namesakes = indexOf(file.project).byName().get(call.name);
  if (!namesakes || !isNewProperty(call)) return undefined;
  const extensions = namesakes.filter(({ kind, receiver }) => kind === 'property' && receiver);
  return declared(extensions, file.project).find((own) => meantExtension(call, file, own));
}

/** Functions that the built-in types have gained, with the release. */
const ADDED_FUNCTIONS = new Map<string, Release>([
  ['removeAt', '1.0'],
  ['rem', '1.1'],
]);

export function* hiddenFunction(call: ResolvedCall, file: CompiledFile): Iterable<Note> {
  const { name, nameStart, symbol } = call;
  const since = ADDED_FUNCTIONS.get(name);
  if (!since || !symbol || symbol.place || symbol.receiver) return;
  if (file.syntax.tokens.at(nameStart).text !== name || !isOriginal(nameStart, file)) return;
  const isHidden = declared(indexOf(file.project).byName().get(name) ?? [], file.project).some(
    (own) =>
      takes(own.symbol, call.receiver) &&
      isAlike(own.symbol.parameters[0]?.type, symbol.parameters[0]?.type) &&
      isInScope(own, call, file),
  );
  const message = `${name} here was the project's extension, and now it is a member of the class; check that the two do the same`;
  if (isHidden) yield finding({ since }, file.syntax.tokens.at(nameStart), message);
}

/** Whether an extension is the same as the member that hides it. A wider type would choose other overloads. */
export function onlyForwards({ node, symbol: { name, type } }: Own, call: ResolvedCall): boolean {
  const stem = (/^is[A-Z]/.test(name) ? name.slice(2) : name).replace(/^./, (first) => first.toUpperCase());
  const old = addedProperty(name, [call.receiver]);
  const getters = old ? [`${old}()`, name] : [`get${stem}()`, `${name}()`];
  const setter = accessorOf(node, 'set');
  const parameter = /\(\s*(\w+)/.exec(setter?.text ?? '')?.[1];
  return (
    !isWiderThan(type, call.type) &&
    getters.includes(gistOf(accessorOf(node, 'get')) ?? '') &&
    (!setter || gistOf(setter) === `set${stem}(${parameter})`)
  );
}

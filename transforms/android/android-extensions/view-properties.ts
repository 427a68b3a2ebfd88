// Writes the properties, each in the plainest form that is right for its uses.
import { posix } from 'node:path';
import { FRAGMENT, VIEW } from '../../../src/builds/android/layouts.js';
import { groupedBy } from '../../../src/collections.js';
import { declarationsNamed } from '../../../src/definitions/declared.js';
import { lazy } from '../../../src/lazy.js';
import type { Names } from '../../../src/names/names.js';
import { indentStepOf, insert, lineEndAt } from '../../../src/rewrite/edits.js';
import type { Edit } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { hasModifier, isLocal, modifierOf, nameOf, ownerOf } from '../../../src/syntax/parts/declarations.js';
import { headerOf, qualify } from '../../../src/syntax/parts/header.js';
import type { Hosts } from './hosts.js';
import { quoted, type Speller } from './names.js';
import { isSynthetic } from './offers.js';
import { isOfOwnPackage, rivalsOf } from './rivals.js';
import type { Use } from './uses.js';

/** From here on, `findViewById` takes a type argument. */
const GENERIC_SDK = 26;
const LONGEST_LINE = 120;

/** `platform` is the plug-in's own type, which may be null and needs no check. It can be inferred, and not written. */
type Form = 'non-null' | 'nullable' | 'platform';

/** One block of declarations for each receiver. */
export function propertiesFor(uses: readonly Use[], names: Names, hosts: Hosts, speller: Speller): string[] {
  const writer = new Writer(names, hosts, speller);
  return [...groupedBy(uses, receiverOf).values()].map((ofReceiver) =>
    writer.block([...groupedBy(ofReceiver, ({ offer }) => offer.name).values()]),
  );
}

/** Puts blocks at the end of a text, with its line ends. */
export function appended(text: string, blocks: readonly string[]): Edit[] {
  if (blocks.length === 0) return [];
  const ending = /(\r\n|\r|\n)(\r\n|\r|\n)?$/.exec(text.slice(-4));
  const code = ending
    ? `${ending[2] && ending[0] !== '\r\n' ? '' : '\n'}${blocks.join('\n\n')}\n`
    : `\n\n${blocks.join('\n\n')}`;
  return [insert(text.length, code.replaceAll('\n', lineEndAt(text, 0)))];
}

function receiverOf({ host, offer }: Use): string {
  if (host.kind === 'container') return host.container.path;
  if (host.kind === 'Fragment') return `${host.family}.Fragment`;
  const asksSupport = host.kind === 'Activity' && host.family !== 'android.app' && offer.widget.type === FRAGMENT;
  return asksSupport ? `${host.family}.FragmentActivity` : host.kind === 'View' ? VIEW : `android.app.${host.kind}`;
}

function formFor(uses: readonly Use[]): Form {
  if (uses.every(({ onNull }) => onNull === 'throws' || onNull === 'either')) return 'non-null';
  return uses.every(({ onNull }) => onNull === 'tests' || onNull === 'either') ? 'nullable' : 'platform';
}

/** A fragment has its view while `onViewCreated` runs, which says nothing of the lambdas in it. */
function hasView({ node, holder }: Use): boolean {
  const around = node.closest('function', 'lambda', 'objectLiteral');
  return !!around && !!holder && nameOf(around) === 'onViewCreated' && ownerOf(around) === holder;
}

/** Whether a place is copied into other modules, from where nothing private can be reached. */
const isInPublicInline = (place: Node): boolean =>
  place.ancestors.some(
    (node) =>
      node.is('function', 'property', 'accessor') &&
      !isLocal(node) &&
      hasModifier(node, 'inline') &&
      [node, ...node.ancestors.filter((each) => each.is('class', 'object', 'property'))].every(
        (each) => !modifierOf(each, 'private') && (!modifierOf(each, 'internal') || hasModifier(each, 'PublishedApi')),
      ),
  );

class Writer {
  private readonly aliased = new Set<string>();

  constructor(
    private readonly names: Names,
    private readonly hosts: Hosts,
    private readonly speller: Speller,
  ) {}

  /** Takes the uses of each property of one receiver. */
  block(properties: readonly (readonly Use[])[]): string {
    const first = properties[0]?.[0] as Use;
    const receiver = this.typeOf(receiverOf(first));
    const sorted = properties.toSorted((a, b) => ((a[0] as Use).offer.name < (b[0] as Use).offer.name ? -1 : 1));
    const plain = new Map(sorted.map((uses) => [uses, this.lookUp(uses)]));
    const isPublished = (uses: readonly Use[]): boolean => uses.some(({ node }) => isInPublicInline(node));
    const canShare = (uses: readonly Use[]): boolean => uses[0]?.offer.widget.type !== FRAGMENT && !isPublished(uses);
    // Where several need the long form, all share a function for it.
    const helper =
      sorted.filter((uses) => canShare(uses) && plain.get(uses)?.includes('::class')).length > 1 && this.freeName();

    const getters = new Set<string>();
    const lines = sorted.map((uses) => {
      const use = uses[0] as Use;
      const value =
        helper && canShare(uses)
          ? `${helper}<${this.typeOf(use.offer.widget.type)}>(${this.idOf(use)})`
          : plain.get(uses);
      const name = this.declaredName(use.offer.name, isPublished(uses));
      // `retry`, `Retry` and a function `getRetry` would have one name on the JVM.
      const getter = name.charAt(0).toUpperCase() + name.slice(1);
      const isTaken =
        getters.has(getter) ||
        declarationsNamed(this.names.scope.file, `get${getter}`).some(({ level }) => level === 'top');
      const renamed = isTaken ? `@get:JvmName("${name}View")\n` : '';
      getters.add(getter);
      const visibility = isPublished(uses) ? '@PublishedApi\ninternal' : 'private';
      return renamed + this.wrapped(`${visibility} val ${receiver}.${quoted(name)}`, `get() = ${value}`);
    });
    if (!helper) return lines.join('\n');
    return [
      ...lines,
      '',
      '// Gives null if there is no such view. The inferred platform type leaves the check to the caller.',
      `private inline fun <reified T : ${this.typeOf(VIEW)}> ${receiver}.${helper}(id: Int) =`,
      `${this.step}T::class.java.cast(${this.anyView(first, 'id')})`,
    ].join('\n');
  }

  private lookUp(uses: readonly Use[]): string {
    const use = uses[0] as Use;
    const { host, offer } = use;
    const id = this.idOf(use);
    const form = formFor(uses);
    if (offer.widget.type === FRAGMENT && 'family' in host) return this.fragmentLookUp(use, host.family, form, id);

    const type = this.typeOf(offer.widget.type);
    const { sure, safe } = this.rootOf(use);
    if (!isGeneric(use)) {
      if (form !== 'platform') return `${safe}findViewById(${id}) as ${type}${form === 'nullable' ? '?' : ''}`;
    } else if (sure === safe || form === 'nullable') return `${safe}findViewById<${type}>(${id})`;
    else if (uses.every((each) => formFor([each]) === 'non-null' || (hasView(each) && !this.callsOnViewCreated())))
      return `${sure}findViewById<${type}>(${id})`;
    return `${type.replace(/<.*?>/g, '')}::class.java.cast(${this.anyView(use, id)})`;
  }

  private anyView(use: Use, id: string): string {
    const [{ safe }, view] = [this.rootOf(use), this.typeOf(VIEW)];
    return isGeneric(use) ? `${safe}findViewById<${view}>(${id})` : `${safe}findViewById(${id}) as ${view}?`;
  }

  private fragmentLookUp({ host }: Use, family: string, form: Form, id: string): string {
    const isPlatform = family === 'android.app';
    const manager =
      host.kind === 'Fragment' ? 'fragmentManager!!' : isPlatform ? 'fragmentManager' : 'supportFragmentManager';
    const found = `${manager}.findFragmentById(${id})`;
    if (isPlatform || form === 'nullable') return found;
    return form === 'non-null' ? `${found}!!` : `${this.typeOf(`${family}.Fragment`)}::class.java.cast(${found})`;
  }

  /** A dialog's fragment may do so by hand, and then has no view. */
  private readonly callsOnViewCreated = lazy(() =>
    this.names
      .filesNaming('onViewCreated')
      .some(({ syntax }) => /(?<!super\.|fun )\bonViewCreated\([^)]/.test(syntax.text)),
  );

  /** What stands before `findViewById`: where the view must be there, and where it need not. */
  private rootOf({ host }: Use): { sure: string; safe: string } {
    if (host.kind === 'Fragment') {
      const canRequire = host.family === 'androidx.fragment.app' && this.hosts.hasRequireView();
      return { sure: canRequire ? 'requireView().' : 'view!!.', safe: 'view?.' };
    }
    if (host.kind !== 'container') return { sure: '', safe: '' };
    return host.container.isViewNullable
      ? { sure: 'containerView!!.', safe: 'containerView?.' }
      : { sure: 'containerView.', safe: 'containerView.' };
  }

  /** The module that has the layout has the id too, also where `R` is not transitive. */
  private idOf({ offer: { widget, layout } }: Use): string {
    const owner = widget.idPackage
      ? this.speller.qualified(`${widget.idPackage}.R`)
      : this.speller.spell(`${layout.module.namespace}.R`);
    return `${owner}.id.${quoted(widget.id)}`;
  }

  /** With a star for each type parameter, also those of the class around an inner one. */
  private typeOf(path: string): string {
    const node = this.names.classAt(path)?.node;
    const stars = node?.child('typeParameters')?.children.map(() => '*');
    const own = stars ? `<${stars.join(', ')}>` : '';
    const at = path.lastIndexOf('.');
    return node && hasModifier(node, 'inner')
      ? `${this.typeOf(path.slice(0, at))}.${quoted(path.slice(at + 1))}${own}`
      : this.speller.spell(path) + own;
  }

  /**
   * Another name, imported as the id's, where the id's own would not do. What is not private would clash with another
   * file's property or take its uses, and an id that was imported by name must still beat the package's extensions.
   */
  private declaredName(name: string, isPublished: boolean): string {
    const { names } = this;
    const { path, syntax } = names.scope.file;
    const { packageName } = headerOf(syntax);
    const isShared =
      isPublished &&
      names.filesNaming(name).some((other) => {
        const { packageName: theirs, imports } = headerOf(other.syntax);
        return other.path !== path && (theirs === packageName || imports.some((known) => known.path === packageName));
      });
    const imported = names.importOf(name);
    const mustWin =
      imported && isSynthetic(imported) && rivalsOf(name, names).some((each) => isOfOwnPackage(each, names));
    if (!isShared && !mustWin) return name;
    const own = `${name}In${posix.basename(path, '.kt').replace(/\W/g, '')}`;
    if (!this.aliased.has(name)) this.speller.import(qualify(packageName, own), name);
    this.aliased.add(name);
    return own;
  }

  private freeName(): string {
    let name = 'findView';
    while (this.names.scope.mayBeDeclared(name) || this.names.scope.file.syntax.tokens.has(name)) name += 'OrNull';
    return name;
  }

  private wrapped(head: string, tail: string): string {
    return head.length + tail.length < LONGEST_LINE ? `${head} ${tail}` : `${head}\n${this.step}${tail}`;
  }

  private get step(): string {
    // The first indented line is often a continuation, at twice the step.
    return indentStepOf(this.names.scope.file.syntax.text).slice(0, 4);
  }
}

const isGeneric = ({ offer }: Use): boolean => (offer.layout.module.compileSdk ?? GENERIC_SDK) >= GENERIC_SDK;

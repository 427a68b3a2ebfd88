// LayoutContainer goes from the classes that implement it. Where code needs the type itself, the project declares it.
import { VIEW } from '../../../src/builds/android/layouts.js';
import { sourceSetOf, type AndroidModules } from '../../../src/builds/android/modules.js';
import { declarationsNamed, declaredBy, type Declared, type KotlinFile } from '../../../src/definitions/declared.js';
import { lazy } from '../../../src/lazy.js';
import { lineageOf } from '../../../src/names/classes.js';
import { isUnread, type Class } from '../../../src/names/lookup.js';
import type { Names } from '../../../src/names/names.js';
import { hasComment, indentStepOf, note, remove, removeNeatly, replace, span } from '../../../src/rewrite/edits.js';
import { removeImport } from '../../../src/rewrite/imports.js';
import type { Edit, Note } from '../../../src/rewrite/transform.js';
import type { Node } from '../../../src/syntax/node.js';
import { atAnnotations, entriesOf } from '../../../src/syntax/parts/annotations.js';
import {
  hasModifier,
  isInterface,
  isLocal,
  modifierOf,
  ownerOf,
  typeOf,
} from '../../../src/syntax/parts/declarations.js';
import { headerOf, lastSegment, qualify } from '../../../src/syntax/parts/header.js';
import { isNullable } from '../../../src/syntax/parts/types.js';
import { perSyntax } from '../../../src/syntax/syntax.js';
import type { Span, Token } from '../../../src/syntax/tokens/tokens.js';
import { mentionsOfPackage, quoted, type Speller } from './names.js';
import { isSynthetic } from './offers.js';

const PACKAGE = 'kotlinx.android.extensions';
const NAME = 'LayoutContainer';
const PROPERTY = 'containerView';

/** A class that properties can extend to get at `containerView`. */
export interface Container {
  readonly path: string;
  readonly node?: Node;
  readonly isViewNullable: boolean;
}

/** A place where a file's code names the plug-in's interface. */
interface Mention extends Span {
  readonly isQualified: boolean;
  /** The entry of a list of supertypes that it is. */
  readonly supertype: Node | undefined;
}

const mentionsIn = perSyntax((syntax): Mention[] => {
  const imports = headerOf(syntax).imports;
  const name = imports.find(({ path, name }) => path === (name ? `${PACKAGE}.${NAME}` : PACKAGE));
  const at = (first: Token, last: Token): Mention[] => {
    const node = syntax.nodeAt(last);
    const supertype = node.parent?.parent?.is('supertype') ? node.parent.parent : undefined;
    const mention = { start: first.start, end: last.end, isQualified: first.start < last.start, supertype };
    return node.closest('importDirective') ? [] : [mention];
  };
  return [
    ...(name ? syntax.tokens.named(name.name ?? NAME) : []).flatMap((token) =>
      token.isAfterDot ? [] : at(token, token),
    ),
    ...mentionsOfPackage(syntax, 'extensions').flatMap(({ first, last }) =>
      last.next.next.text === NAME ? at(first, last.next.next) : [],
    ),
  ];
});

const classOf = (supertype: Node): Node => supertype.parent?.parent as Node;

const listsInterface = (type: Class): type is Declared =>
  !isUnread(type) &&
  !!type.file &&
  mentionsIn(type.file.syntax).some(({ supertype }) => supertype && classOf(supertype) === type.node);

const viewOf = (type: Node | undefined, file: KotlinFile): Node | undefined =>
  type && declarationsNamed(file, PROPERTY).find(({ node }) => node && ownerOf(node) === type)?.node;

const declaresInterface = (file: KotlinFile): boolean =>
  declarationsNamed(file, NAME).some(({ node, level }) => level === 'top' && !!viewOf(node, file));

/** Whether code at the top of a file can name a class. */
const isNameable = (type: Node): boolean =>
  [type, ...type.ancestors.filter((each) => each.is('class', 'object', 'objectLiteral', 'enumEntry'))].every(
    (each) =>
      each.is('class', 'object') &&
      !isLocal(each) &&
      !!each.child('name') &&
      !(ownerOf(each) && modifierOf(each, 'private', 'protected')),
  );

export class Containers {
  private readonly file: KotlinFile;

  constructor(
    private readonly names: Names,
    private readonly modules: AndroidModules,
  ) {
    this.file = names.scope.file;
  }

  private readonly users = lazy(() =>
    this.names
      .filesNaming(NAME, 'kotlinx')
      .filter(({ syntax }) => mentionsIn(syntax).length > 0)
      .sort((a, b) => (a.path < b.path ? -1 : 1)),
  );

  /** Files that an earlier run has given the project's interface, which the file to declare it may have missed. */
  private readonly formerUsers = lazy(() =>
    this.names
      .filesNaming(NAME)
      .filter(({ syntax }) => syntax.tokens.has(NAME) && mentionsOfPackage(syntax, 'extensions').length === 0),
  );

  /** Java is never edited, and needs the plug-in's own interface. */
  private readonly isInJava = lazy(() => this.names.isInJava(PACKAGE) && this.names.isInJava(NAME));

  /** Whether any code uses the interface as a type, or has a class that cannot do without it. */
  private readonly isKept = lazy(
    () =>
      this.isInJava() ||
      this.formerUsers().length > 0 ||
      this.users().some((file) =>
        mentionsIn(file.syntax).some(({ supertype }) => {
          const type = supertype && !supertype.child('delegation') && classOf(supertype);
          // A class could inherit a property from an interface and another from its superclass.
          if (!type || !isNameable(type) || isInterface(type)) return true;
          return !this.lineage(declaredBy(type, file)).some((each) => each.file && viewOf(each.node, each.file));
        }),
      ),
  );

  /** The file that declares the interface for another: one that does already, or the first user in the lowest module. */
  private homeFor({ path }: KotlinFile): KotlinFile | undefined {
    const { modules } = this;
    const module = modules.around(path);
    const candidates = [...this.formerUsers().filter(declaresInterface), ...this.users()];
    if (!module) return candidates.find((file) => !modules.around(file.path));
    // Only `main` is seen from the other source sets.
    return ['main', sourceSetOf(path, module)].flatMap((sourceSet) =>
      modules
        .reachOf(module)
        .toReversed()
        .flatMap((each) =>
          candidates.filter((file) => modules.around(file.path) === each && sourceSetOf(file.path, each) === sourceSet),
        ),
    )[0];
  }

  private interfaceFor(file: KotlinFile): Container {
    const { packageName } = headerOf((this.homeFor(file) ?? file).syntax);
    return { path: qualify(this.isInJava() ? PACKAGE : packageName, NAME), isViewNullable: true };
  }

  /** Takes a class with its supertypes. */
  among(lineage: readonly Class[]): Container | undefined {
    const root = lineage.findLast(listsInterface);
    const isInterfaceItself = lineage.some((type) =>
      isUnread(type) ? type.name === NAME : type.qualifiedName === `${PACKAGE}.${NAME}`,
    );
    if ((isInterfaceItself || root) && this.isKept()) return this.interfaceFor(root?.file ?? this.file);
    return root && this.containerOf(root);
  }

  /** A class that an earlier run has freed of the interface. */
  formerAmong(lineage: readonly Class[]): Container | undefined {
    const root = lineage.findLast(
      (each): each is Declared => !isUnread(each) && !!each.file && !!viewOf(each.node, each.file),
    );
    return root?.node && isNameable(root.node) ? this.containerOf(root) : undefined;
  }

  private containerOf(root: Declared): Container {
    const [view] = this.lineage(root).flatMap(({ node, file }) => (file && viewOf(node, file)) ?? []);
    const value = view?.child('value')?.child('expression')?.text ?? '';
    const source =
      root.file && declarationsNamed(root.file, value).find(({ node }) => node?.closest('class') === root.node);
    const type = view && (typeOf(view) ?? (source?.node && typeOf(source.node)));
    const named = type && root.file && this.names.scope.of(root.file).classNamed(type.first.text, type);
    const isOpen = !!named && !isUnread(named) && !!named.node?.is('typeAlias', 'typeParameter');
    return {
      path: root.qualifiedName,
      node: root.node,
      isViewNullable: type ? isNullable(type) || isOpen : value !== 'itemView',
    };
  }

  /** The interface, in the file that is to declare it. */
  declarations(speller: Speller): string[] {
    if (
      mentionsIn(this.file.syntax).length === 0 ||
      !this.isKept() ||
      this.isInJava() ||
      this.homeFor(this.file) !== this.file
    )
      return [];
    const step = indentStepOf(this.file.syntax.text);
    return [`interface ${NAME} {\n${step}val ${PROPERTY}: ${speller.spell(VIEW)}?\n}`];
  }

  notes(hasContainerUses: boolean): Note[] {
    const { syntax } = this.file;
    const [place] = [
      ...mentionsIn(syntax),
      ...(hasContainerUses
        ? headerOf(syntax)
            .imports.filter(isSynthetic)
            .map(({ node }) => node)
        : []),
    ];
    const message = `${NAME} stays, as the project's Java names it; depend on org.jetbrains.kotlin:kotlin-android-extensions-runtime, or declare the interface in the project and import that`;
    return place && this.isInJava() ? [note('removed-library', place, message)] : [];
  }

  edits(speller: Speller): Edit[] {
    const { syntax } = this.file;
    const { imports } = headerOf(syntax);
    const isLeft = (path: string): boolean => [PACKAGE, `${PACKAGE}.${NAME}`].includes(path) && this.isInJava();
    const own = imports.filter(({ path }) => `${path}.`.startsWith(`${PACKAGE}.`) && !isLeft(path));
    const options = atAnnotations(syntax).filter((mark) =>
      entriesOf(mark).every(({ name }) => {
        const path = this.names.hasStarImport(PACKAGE) && !name.includes('.') ? qualify(PACKAGE, name) : '';
        return [path, this.names.expand(name)].includes(`${PACKAGE}.ContainerOptions`);
      }),
    );
    const common = [
      ...own.map((known) => removeImport(syntax, known)),
      ...options.map((mark) => removeNeatly(syntax.text, mark)),
    ];
    const mentions = mentionsIn(syntax);
    if (mentions.length === 0 || this.isInJava()) return common;
    if (!this.isKept()) return [...common, ...mentions.flatMap(({ supertype }) => this.without(supertype as Node))];

    const { path } = this.interfaceFor(this.file);
    const alias = own.find((known) => lastSegment(known.path) === NAME && known.name !== NAME)?.name;
    if (mentions.some(({ isQualified }) => !isQualified)) speller.import(path, alias);
    return [...common, ...mentions.filter(({ isQualified }) => isQualified).map((each) => replace(each, quoted(path)))];
  }

  private without(supertype: Node): Edit[] {
    const { previous, next, first } = supertype;
    const gone = next
      ? span(supertype.start, next.start)
      : span((previous ?? first.previous.previous).end, supertype.end);
    const separator = next ? supertype.last.next : first.previous;
    const removal = hasComment(this.file.syntax.tokens, gone) ? [remove(separator), remove(supertype)] : [remove(gone)];
    const type = declaredBy(classOf(supertype), this.file);
    const view = viewOf(type.node, this.file);
    const override = view && modifierOf(view, 'override');
    const isInherited = this.lineage(type).some(({ node, file }) => node !== type.node && file && viewOf(node, file));
    if (!override || isInherited) return removal;
    const needsOpen = !hasModifier(view, 'abstract') && !hasModifier(view, 'open');
    const { text } = this.file.syntax;
    return [
      ...removal,
      needsOpen && this.isOverridden(type) ? replace(override, 'open') : removeNeatly(text, override),
    ];
  }

  private isOverridden({ qualifiedName }: Declared): boolean {
    return [...this.names.scope.anywhere(PROPERTY)].some((member) => {
      const owner = member.node && ownerOf(member.node);
      const above = owner && member.file ? this.lineage(declaredBy(owner, member.file)).slice(1) : [];
      return above.some((each) => each.qualifiedName === qualifiedName);
    });
  }

  private lineage(type: Declared): Declared[] {
    return lineageOf(type, this.names.scope).filter((each): each is Declared => !isUnread(each));
  }
}

// Which of the plug-in's receivers a class is. Without Android's jars, its names have to tell.
import { FRAGMENT, VIEW as VIEW_CLASS } from '../../../src/builds/android/layouts.js';
import type { AndroidModules, Layout } from '../../../src/builds/android/modules.js';
import { groupedBy } from '../../../src/collections.js';
import { lazy, memoized } from '../../../src/lazy.js';
import { lineageOf, unreadClass } from '../../../src/names/classes.js';
import { isUnread, type Class } from '../../../src/names/lookup.js';
import type { Names } from '../../../src/names/names.js';
import { lastSegment } from '../../../src/syntax/parts/header.js';
import type { Container, Containers } from './containers.js';
import type { Offer } from './offers.js';

/** The packages that have a Fragment. */
const FAMILIES = {
  'androidx.fragment.app': /\bandroidx\.\w+\.|\bcom\.google\.android\.material\./,
  'android.support.v4.app': /\bandroid\.support\.(v\d+|design)\./,
  'android.app': /\bandroid\.(app|preference|webkit)\./,
} as const;
export type Family = keyof typeof FAMILIES;
const ALL_FAMILIES = Object.keys(FAMILIES) as Family[];

export type Host =
  | { readonly kind: 'View' | 'Dialog' }
  | { readonly kind: 'Activity' | 'Fragment'; readonly family: Family }
  | { readonly kind: 'container'; readonly container: Container };

export interface Verdict {
  readonly hosts: readonly Host[];
  /** The class is one of `hosts`. Otherwise it only may be. */
  readonly isSure: boolean;
  /** It extends a library's class whose name tells nothing. */
  readonly isOpaque?: boolean;
}

const VIEW: Host = { kind: 'View' };
const DIALOG: Host = { kind: 'Dialog' };

/** What the plug-in extended, as a classpath shows it. */
const BASES =
  /^(android\.(app\.(Activity|Dialog|Fragment)|view\.View)|(androidx\.fragment|android\.support\.v4)\.app\.Fragment(Activity)?)$/;
const ANDROIDS_OWN = /^(androidx?|com\.google\.android)\./;
const VIEW_NAME = /(View|ViewGroup|ViewPager2?|Layout|Button|EditText|Bar|Toolbar|CheckBox|Spinner|Switch|Stub)$/;
const NO_VIEW_NAME =
  /(Adapter|Holder|Listener|Model|Manager|Callback|Binding|Builder|Params|Info|Item|Event|Drawable|Animator|State|Exception)$/;

export class Hosts {
  constructor(
    private readonly names: Names,
    private readonly modules: AndroidModules,
    private readonly containers: Containers,
  ) {}

  of(type: Class): Verdict {
    const lineage = lineageOf(type, this.names.scope);
    const container = this.containers.among(lineage);
    const foreign = lineage.flatMap((each) => {
      if (isUnread(each)) return this.byName(each.name ?? '', each.path, each.origin === 'platform');
      return BASES.test(each.qualifiedName)
        ? this.byName(lastSegment(each.qualifiedName), each.qualifiedName, true)
        : [];
    });
    // Of each kind the nearest counts, which for a FragmentActivity is that and not Activity.
    const kinds = groupedBy(
      foreign.filter(({ isSure }) => isSure),
      ({ hosts }) => hosts[0]?.kind,
    );
    const sure = [...kinds.values()].flatMap(([nearest]) => nearest?.hosts ?? []);
    if (container) return { hosts: [{ kind: 'container', container }, ...sure], isSure: true };
    if (sure.length > 0) return { hosts: sure, isSure: true };
    return {
      hosts: foreign.flatMap(({ hosts }) => hosts),
      isSure: false,
      isOpaque: foreign.some(({ isOpaque }) => isOpaque),
    };
  }

  /** The classes of an id's views, as far as they tell more than View does. */
  classesOf(offered: readonly Offer[]): Class[] {
    return offered.map(({ widget }) => {
      if (widget.type === FRAGMENT) return { origin: 'library', name: 'Fragment' };
      const own = this.names.classAt(widget.type);
      return own?.node && this.of(own).isSure ? own : unreadClass([VIEW_CLASS]);
    });
  }

  /** For a value whose type only the compiler knows, and the classes named by the code that it comes from. */
  ofUnknown(layout: Layout, named: readonly Class[]): Verdict {
    const sure = named.map((type) => this.of(type)).filter(({ isSure }) => isSure);
    return { hosts: [...this.possibleFor(layout), ...sure.flatMap(({ hosts }) => hosts)], isSure: false };
  }

  /** The container that a class was before an earlier run. */
  formerlyOf(type: Class): Host[] {
    const container = this.containers.formerAmong(lineageOf(type, this.names.scope));
    return container ? [{ kind: 'container', container }] : [];
  }

  private byName(name: string, path = '', isPlatform = false): Verdict {
    const isAndroids = ANDROIDS_OWN.test(path) || isPlatform;
    const family = ALL_FAMILIES.find((each) => FAMILIES[each].exec(path)?.index === 0);
    const fragments = (): Host[] =>
      (family ? [family] : this.families('Fragment')).map((family) => ({ kind: 'Fragment', family }));
    if (/Activity$/.test(name)) {
      const own = name === 'ComponentActivity' ? 'android.app' : family;
      return {
        hosts: [{ kind: 'Activity', family: own ?? this.families('Activity')[0] ?? 'android.app' }],
        isSure: true,
      };
    }
    if (/Fragment(Compat)?$/.test(name)) return { hosts: fragments(), isSure: true };
    if (/Dialog$/.test(name) && isAndroids) return { hosts: [DIALOG], isSure: true };
    if (/(Dialog|Sheet|Alert)$/.test(name)) return { hosts: [DIALOG, ...fragments()], isSure: false };
    if (VIEW_NAME.test(name) && name !== 'ActionBar' && isAndroids) return { hosts: [VIEW], isSure: true };
    const isNone = NO_VIEW_NAME.test(name) || (isPlatform && !/^android\.(widget|view|webkit)\./.test(path));
    return { hosts: isNone ? [] : [VIEW], isSure: false, isOpaque: !isNone && !isAndroids && !!name };
  }

  /** Those whose classes of this kind the module's code names, and that are thus on its classpath. */
  private readonly families = memoized((kind: 'Activity' | 'Fragment'): Family[] => {
    const { names, modules } = this;
    const module = modules.around(names.scope.file.path);
    const reach = module ? modules.reachOf(module) : [];
    const texts = names
      .filesWith(kind)
      .filter(({ path }) => reach.some((each) => each === modules.around(path)))
      .map(({ syntax }) => syntax.text);
    const named = ALL_FAMILIES.filter((family) => {
      const star = family === 'android.app' ? '' : '|app\\.\\*';
      const pattern = new RegExp(`(${FAMILIES[family].source})([a-z.]*\\w*${kind}(Compat)?\\b${star})`);
      return texts.some((text) => pattern.test(text));
    });
    return named.length > 0 ? named : [this.familyOfBuild()];
  });

  private readonly familyOfBuild = lazy((): Family => {
    const declares = (pattern: RegExp): boolean =>
      this.modules.declared().dependencies.some(({ group, artifact }) => pattern.test(`${group}:${artifact}`));
    if (declares(/^androidx\.(appcompat|fragment):|^com\.google\.android\.material:/)) return 'androidx.fragment.app';
    return declares(/^com\.android\.support:(appcompat|support-v|support-fragment|design)/)
      ? 'android.support.v4.app'
      : 'android.app';
  });

  /** What a value of unknown type may be, if it has this layout: what this file speaks of, or one that inflates it. */
  private readonly possibleFor = memoized((layout: Layout): Host[] => {
    const { names } = this;
    const inflating = `R.layout.${layout.name}`;
    const texts = [names.scope.file, ...names.filesNaming(layout.name, inflating)].map(({ syntax }) => syntax.text);
    const isNamed = (words: RegExp): boolean => texts.some((text) => words.test(text)) || names.isInJava(inflating);
    return [
      VIEW,
      ...(isNamed(/Activity|\bactivity\b/) ? this.byName('Activity').hosts : []),
      ...(isNamed(/Dialog(?!Fragment)|\b(dialog|alert)\b|Sheet/) ? [DIALOG] : []),
      ...(isNamed(/Fragment/) ? this.byName('Fragment').hosts : []),
      ...this.containersNamed(),
    ];
  });

  /** All that a class of a library could be. */
  get ofLibrary(): Host[] {
    return [VIEW, DIALOG, ...['Activity', 'Fragment'].flatMap((name) => this.byName(name).hosts)];
  }

  private readonly containersNamed = lazy((): Host[] => {
    const { names } = this;
    const { syntax } = names.scope.file;
    if (names.filesNaming('containerView').length === 0) return [];
    const words = new Map(
      syntax.tokens
        .ofKind('name')
        .flatMap((token) => (/^\p{Lu}/u.test(token.text) ? [[token.text, token] as const] : [])),
    );
    return [...words].flatMap(([name, token]) =>
      this.of(names.classNamed(name, syntax.nodeAt(token))).hosts.filter(({ kind }) => kind === 'container'),
    );
  });

  /** Fragment 1.1 brought `requireView`, and lint then refuses `view!!`. */
  readonly hasRequireView = lazy(
    () =>
      this.names.filesNaming('requireView').length > 0 ||
      this.modules
        .declared()
        .dependencies.some(
          ({ group, version = '' }) =>
            /^androidx\.(appcompat|fragment)$/.test(group) && /^1\.[1-9]\d*\.\d+$/.test(version),
        ),
  );
}

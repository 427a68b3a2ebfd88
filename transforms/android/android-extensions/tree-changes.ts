// Where views leave a tree, enter it or change their id.
import type { AndroidModules } from '../../../src/builds/android/modules.js';
import type { KotlinFile } from '../../../src/definitions/declared.js';
import type { Names } from '../../../src/names/names.js';
import type { Node } from '../../../src/syntax/node.js';
import { nameOf, parametersOf } from '../../../src/syntax/parts/declarations.js';
import { argumentsIn, isAssignedAt } from '../../../src/syntax/parts/expressions.js';
import type { Change } from './cache.js';
import { callsOf } from './calls.js';
import type { Use } from './uses.js';
import { receiverOf, ViewIds, type ViewAt } from './view-ids.js';

const REMOVING_ONE = ['removeView', 'removeViewInLayout'];
const REMOVING = [...REMOVING_ONE, 'removeViewAt', 'removeViews', 'removeAllViews', 'removeAllViewsInLayout'];

/** A call, and the code for the view that it takes out, or for the one that it takes children from. */
interface Removal {
  readonly place: Node;
  readonly view: readonly Node[];
  readonly isOfChildren: boolean;
}

const idOf = ({ offer }: Use): string => offer.widget.id;

const argumentAt = (callee: Node, index: number): Node[] =>
  argumentsIn(callee.next).flatMap(({ value }, at) => (at === index ? value : []));

const removalsIn = ({ syntax }: KotlinFile): Removal[] =>
  callsOf(syntax, ...REMOVING).map((place) => {
    const isOfChildren = !REMOVING_ONE.includes(place.last.text);
    return { place, view: isOfChildren ? receiverOf(place) : argumentAt(place, 0), isOfChildren };
  });

/** The file's calls of the project's functions that do so to their receiver or to a parameter. */
function removalsByHelpers(names: Names): Removal[] {
  const files = new Map(REMOVING.flatMap((name) => names.filesNaming(name)).map((file) => [file.path, file]));
  return [...files.values()].flatMap(removalsIn).flatMap(({ place: inner, view, isOfChildren }) => {
    const helper = inner.closest('function');
    const name = helper && nameOf(helper);
    if (!name || REMOVING.includes(name)) return [];
    const written = view[0]?.text ?? 'this';
    const index = parametersOf(helper).findIndex((parameter) => nameOf(parameter) === written);
    if (index < 0 && !(written === 'this' && helper.child('receiver'))) return [];
    return callsOf(names.scope.file.syntax, name).map((place) => ({
      place,
      view: index < 0 ? receiverOf(place) : argumentAt(place, index),
      isOfChildren,
    }));
  });
}

export class TreeChanges {
  private readonly file: KotlinFile;
  private readonly ids: ViewIds;

  constructor(
    private readonly uses: readonly Use[],
    private readonly names: Names,
    private readonly modules: AndroidModules,
  ) {
    this.file = names.scope.file;
    this.ids = new ViewIds(uses, this.file);
  }

  all(): Change[] {
    const removals = [...removalsIn(this.file), ...removalsByHelpers(this.names)];
    return [...removals.map((each) => this.removed(each)), ...this.inflated(), ...this.newIds()];
  }

  private removed({ place, view, isOfChildren }: Removal): Change {
    const views = this.ids.in(view);
    const isGone = (use: Use, { id, step }: ViewAt): boolean => {
      const around = this.idsAround(use);
      if (step !== 'parent') return around.includes(id) || (step === 'itself' && !isOfChildren && idOf(use) === id);
      const child = use.offer.layout.widgets.find((widget) => widget.id === id);
      return !!child?.within.every((outer) => around.includes(outer));
    };
    const affects = (use: Use): boolean => {
      if (view.some((node) => node.contains(use.node))) return false;
      if (views.some((each) => isGone(use, each))) return true;
      if (isOfChildren && view.length === 0 && use.host.kind === 'View') return true;
      return (isOfChildren || views.length === 0) && this.isInflatedLater(use);
    };
    return { place, event: place.last.text, affects };
  }

  /** A search finds the first view with an id, which may now be one that was inflated into an earlier place. */
  private inflated(): Change[] {
    return callsOf(this.file.syntax, 'inflate').map((place) => {
      const given = argumentsIn(place.next).map(({ value }) => value);
      const parents = [receiverOf(place), ...given.map((value) => [value])].flatMap((code) => this.ids.in(code));
      const named = given.flatMap(({ text }) => /\blayout\.(\w+)$/.exec(text)?.[1] ?? []);
      const affects = ({ offer: { layout, widget } }: Use): boolean =>
        layout.widgets
          .slice(0, layout.widgets.indexOf(widget))
          .filter((earlier) => parents.some(({ id }) => id === earlier.id) && !widget.within.includes(earlier.id))
          .flatMap(({ inflates }) => inflates ?? named)
          .some((name) => this.modules.layout(name, 'main', layout.module)?.widgets.some(({ id }) => id === widget.id));
      return { place, event: 'another view with that id is inflated', affects };
    });
  }

  private newIds(): Change[] {
    const { syntax } = this.file;
    const assigned = syntax.tokens
      .named('id')
      .filter((token) => token.next.kind === '=' && (token.isAfterDot || isAssignedAt(token)))
      .map((token) => syntax.nodeAt(token))
      .flatMap((node) => (node.is('name') ? (node.parent ?? []) : node));
    return [...assigned, ...callsOf(syntax, 'setId')].map((place) => {
      const view = receiverOf(place);
      const ids = this.ids.in(view).flatMap(({ id, step }) => (step === 'itself' ? id : []));
      const affects = (use: Use): boolean => ids.includes(idOf(use)) && !view.some((node) => node.contains(use.node));
      return { place, event: 'a change of its id', affects };
    });
  }

  /** In its own layout, and in those of the file that include it. */
  private idsAround({ offer: { widget, layout } }: Use): string[] {
    const outer = [...new Set(this.uses.map(({ offer }) => offer.layout))].flatMap(({ includes }) => includes);
    return [...widget.within, ...outer.flatMap(({ name, within }) => (name === layout.name ? within : []))];
  }

  /** Whether the file adds the view's layout to the one that it was created with. */
  private isInflatedLater({ offer }: Use): boolean {
    const { syntax } = this.file;
    return callsOf(syntax, 'inflate').some((callee) => {
      const member = callee.closest('function');
      const isOfLayout = syntax.tokens.within(callee.next as Node).some(({ text }) => text === offer.layout.name);
      return isOfLayout && !!member && nameOf(member) !== 'onCreateView';
    });
  }
}

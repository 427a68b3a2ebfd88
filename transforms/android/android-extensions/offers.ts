// The properties that a file's synthetic imports brought in.
import type { Widget } from '../../../src/builds/android/layouts.js';
import type { AndroidModule, AndroidModules, Layout } from '../../../src/builds/android/modules.js';
import { groupedBy } from '../../../src/collections.js';
import { note } from '../../../src/rewrite/edits.js';
import type { Note, SourceFile } from '../../../src/rewrite/transform.js';
import { headerOf, type Import } from '../../../src/syntax/parts/header.js';

export interface Offer {
  /** The id, or the alias of its import. */
  readonly name: string;
  readonly widget: Widget;
  readonly layout: Layout;
  /** From `layout.view.*`, which extended View and nothing else. */
  readonly isOnView: boolean;
}

/** By name. Those of an import by name come first, as they beat the others. */
export type Offers = ReadonlyMap<string, readonly Offer[]>;

const PACKAGE = 'kotlinx.android.synthetic';
export const CLEAR_CACHE = 'clearFindViewByIdCache';

export const isSynthetic = ({ path }: Import): boolean => `${path}.`.startsWith(`${PACKAGE}.`);

export function offersTo({ syntax, names }: SourceFile, modules: AndroidModules): { offers: Offers; faults: Note[] } {
  const imports = headerOf(syntax).imports.filter(isSynthetic);
  const module = imports.length > 0 ? modules.around(names.scope.file.path) : undefined;
  const offers: Offer[] = [];
  const faults: Note[] = [];
  for (const known of [...imports.filter(({ name }) => name), ...imports.filter(({ name }) => !name)]) {
    const found = offeredBy(known, module, modules);
    if (typeof found !== 'string') offers.push(...found);
    else faults.push(note('missing-layout', known.node, `${found}; the file keeps its Android extensions`));
  }
  return { offers: groupedBy(offers, ({ name }) => name), faults };
}

/** Or what is wrong with the import. */
function offeredBy(
  { path, name }: Import,
  module: AndroidModule | undefined,
  modules: AndroidModules,
): Offer[] | string {
  const segments = path.split('.').slice(3);
  const id = name && segments.pop();
  if (segments.length === 0 && (!id || id === CLEAR_CACHE)) return [];

  // Until the end of 2015, no flavour stood before the layout.
  const readings = [segments, ['main', ...segments]]
    .filter(([, layout, view = 'view', more]) => layout && view === 'view' && !more)
    .map(([flavour = '', layout = '', view]) => ({ flavour, layout, isOnView: !!view }));
  for (const { flavour, layout: layoutName, isOnView } of readings) {
    const layout = module && modules.layout(layoutName, flavour, module);
    if (!layout) continue;
    if (layout.fault) return layout.fault;
    if (!layout.module.namespace)
      return `the module ${layout.module.folder} names no package for R, in its manifest or as the namespace of its build`;
    const widgets = layout.widgets.filter((widget) => !id || widget.id === id);
    if (id && widgets.length === 0) return `the layout ${layoutName} has no id ${id}`;
    return widgets.map((widget) => ({ name: name ?? widget.id, widget, layout, isOnView }));
  }
  // The package of a flavour was empty.
  if (!id && segments.join() === 'main') return [];
  const sought = (segments[1] === 'view' ? segments[0] : readings[0]?.layout) ?? segments.at(-1) ?? id;
  return `there is no layout ${sought}.xml in this file's module or in those that it depends on`;
}

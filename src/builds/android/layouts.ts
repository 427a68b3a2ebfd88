// The views of a layout, as the plug-in kotlin-android-extensions saw them.
import { groupedBy } from '../../collections.js';
import { fieldNameOf } from './resources.js';
import type { Element } from './xml.js';

export interface Widget {
  /** Its name in `R.id`. */
  readonly id: string;
  /** For `@android:id/list`, `android`. */
  readonly idPackage: string | undefined;
  /** The qualified name of its class, or `FRAGMENT`. */
  readonly type: string;
  /** The ids of the views around it. */
  readonly within: readonly string[];
  /** The layout of a `<ViewStub>`. */
  readonly inflates: string | undefined;
}

export const VIEW = 'android.view.View';
export const FRAGMENT = 'fragment';

const ID = /^@\+?(?:([\w.]+):)?id\/([\p{L}\p{M}\d_.:-]+)$/u;
const NO_WIDGETS = ['requestFocus', 'merge', 'tag', 'check', 'blink'];

/** `included` is told of each `<include>`, with the ids of the views around it. */
export function widgetsIn(
  element: Element,
  included: (layout: string, within: readonly string[]) => void,
  within: readonly string[] = [],
): Widget[] {
  const { name, attributes, children } = element;
  const anyId = Object.keys(attributes).find((key) => /(^|:)id$/.test(key)) ?? '';
  const [, idPackage, written] = ID.exec(attributes['android:id'] ?? attributes[anyId] ?? '') ?? [];
  const own = written && !NO_WIDGETS.includes(name) ? { id: fieldNameOf(written), idPackage, within } : undefined;
  const inside = own ? [...within, own.id] : within;
  if (name === 'include' && attributes.layout) included(attributes.layout.replace(/.*\//, ''), inside);
  const below = children.flatMap((child) => widgetsIn(child, included, inside));
  const inflates = attributes['android:layout']?.replace(/.*\//, '');
  return own ? [{ ...own, type: typeOf(element), inflates }, ...below] : below;
}

function typeOf({ name, attributes }: Element): string {
  const tag = name === 'view' ? (attributes.class ?? '') : name;
  if (tag === FRAGMENT) return FRAGMENT;
  if (tag === 'include' || !/^[\p{L}_][\p{L}\d_]*([.$][\p{L}_][\p{L}\d_]*)*$/u.test(tag)) return VIEW;
  if (tag.includes('.')) return tag.replaceAll('$', '.');
  const isOfViewPackage = /^(View|ViewGroup|ViewStub|SurfaceView|TextureView)$/.test(tag);
  return `android.${isOfViewPackage ? 'view' : tag === 'WebView' ? 'webkit' : 'widget'}.${tag}`;
}

/** One widget for each id of a layout's variants. Where their tags differ, it is a `View`. */
export const merged = (widgets: readonly Widget[]): Widget[] =>
  [...groupedBy(widgets, ({ id }) => id).values()].map((same) => ({
    ...(same[0] as Widget),
    type: same.every(({ type }) => type === same[0]?.type) ? (same[0] as Widget).type : VIEW,
    within: [...new Set(same.flatMap(({ within }) => within))],
  }));

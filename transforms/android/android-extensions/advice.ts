// What the summary says of the build, which is never edited.
import type { AndroidModules } from '../../../src/builds/android/modules.js';
import type { Builds } from '../../../src/builds/builds.js';
import { Lines } from '../../../src/text/lines.js';

export const ANKO =
  'The code uses Anko, which is discontinued and has no successor. Its calls were left: replace them by hand.';

export const PARCELIZE =
  'Apply the plug-in kotlin-parcelize in the modules that have @Parcelize. It needs Kotlin 1.4.20 or later.';

export function plugInAdvice(modules: AndroidModules, builds: Builds): string {
  const { plugIns, calls } = modules.declared();
  const places = [
    ...plugIns.filter(({ id }) => /^(kotlin-|org\.jetbrains\.kotlin\.)android[.-]extensions$/.test(id)),
    ...calls.filter(({ text }) => text.endsWith('.androidExtensions')),
  ].map(({ place: { path, offset } }) => `${path}:${new Lines(builds.read(path) ?? '').positionOf(offset).line}`);
  const where = places.length > 0 ? `: ${[...new Set(places)].sort().join(', ')}` : '';
  return `Remove the plug-in kotlin-android-extensions and any androidExtensions block from the build${where}.`;
}

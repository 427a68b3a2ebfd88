import { androidModulesOf } from '../../src/builds/android/modules.js';
import { replace, span } from '../../src/rewrite/edits.js';
import { removeImport } from '../../src/rewrite/imports.js';
import type { Outcome, SourceFile, Transform } from '../../src/rewrite/transform.js';
import { anyWord } from '../../src/syntax/file-signs.js';
import { headerOf } from '../../src/syntax/parts/header.js';
import { ANKO, PARCELIZE, plugInAdvice } from './android-extensions/advice.js';
import { cacheEdits } from './android-extensions/cache-clearing.js';
import { cacheNotes, wasCached } from './android-extensions/cache.js';
import { Containers } from './android-extensions/containers.js';
import { Hosts } from './android-extensions/hosts.js';
import { mentionsOfPackage, Speller } from './android-extensions/names.js';
import { newContainerViews, newContents } from './android-extensions/new-roots.js';
import { isSynthetic, offersTo } from './android-extensions/offers.js';
import { TreeChanges } from './android-extensions/tree-changes.js';
import { usesIn } from './android-extensions/uses.js';
import { appended, propertiesFor } from './android-extensions/view-properties.js';

export const androidExtensions: Transform = {
  id: 'android-extensions',
  summary:
    'The views of kotlinx.android.synthetic become private properties over findViewById, as the plug-in is gone.',
  targets: ['modern'],
  example: {
    before: [
      'import android.app.Activity',
      'import kotlinx.android.synthetic.main.home.*',
      'fun Activity.greet() = greeting.setText("Hi")',
    ].join('\n'),
    after: [
      'import android.app.Activity',
      'import android.widget.TextView',
      'import app.R',
      'fun Activity.greet() = greeting.setText("Hi")',
      '',
      'private val Activity.greeting get() = findViewById<TextView>(R.id.greeting)',
    ].join('\n'),
    files: {
      'AndroidManifest.xml': '<manifest package="app" />',
      'res/layout/home.xml': '<TextView android:id="@+id/greeting" />',
    },
  },
  sign: anyWord('kotlinx', 'anko'),
  *run(file) {
    const { syntax } = file;
    if (syntax.tokens.has('anko') && headerOf(syntax).imports.some(({ path }) => path.startsWith('org.jetbrains.anko')))
      yield { advice: ANKO };
    if (['synthetic', 'extensions', 'parcel'].some((name) => mentionsOfPackage(syntax, name).length > 0))
      yield* withoutPlugIn(file);
  },
};

/** One rewrite, as a file that had only a part of it would compile neither with the plug-in nor without. */
function* withoutPlugIn(file: SourceFile): Iterable<Outcome> {
  const { syntax, names, builds } = file;
  const modules = androidModulesOf(builds);
  const { offers, faults } = offersTo(file, modules);
  if (faults.length > 0) return yield* faults;

  const containers = new Containers(names, modules);
  const hosts = new Hosts(names, modules, containers);
  const uses = usesIn(names, offers, hosts);
  const speller = new Speller(names, new Set(uses.map(({ offer }) => offer.name)));
  const ofContainers = containers.edits(speller);
  const declarations = [...containers.declarations(speller), ...propertiesFor(uses, names, hosts, speller)];
  const parcels = mentionsOfPackage(syntax, 'parcel');
  const removed = headerOf(syntax).imports.filter(isSynthetic);
  const edits = [
    ...removed.map((known) => removeImport(syntax, known)),
    ...parcels.map(({ first, last }) => replace(span(first.start, last.end), 'kotlinx.parcelize')),
    ...ofContainers,
    ...cacheEdits(names),
    ...appended(syntax.text, declarations),
  ];
  const cached = uses.filter(wasCached);
  const changes =
    cached.length > 0
      ? [...new TreeChanges(uses, names, modules).all(), ...newContents(names, hosts), ...newContainerViews(names)]
      : [];
  yield { edits: [...edits, ...speller.importEdits()], notes: cacheNotes(changes, cached, names) };
  yield* containers.notes(uses.some(({ host }) => host.kind === 'container'));
  yield { advice: plugInAdvice(modules, builds) };
  if (parcels.length > 0) yield { advice: PARCELIZE };
}

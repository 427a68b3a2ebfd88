import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { Piscina } from 'piscina';
import { describe, expect, test } from 'vitest';
import { generatedClasses } from '../../src/builds/android/generated.js';
import { androidModulesOf } from '../../src/builds/android/modules.js';
import { projectInMemory } from '../../src/definitions/project.js';
import { androidJarIn, librariesOn, sdkFolders } from '../../src/files/android-sdk.js';
import { migrateProject, migrateSource } from '../../src/index.js';
import { expectMigration } from '../helpers/cases.js';
import { jar } from '../helpers/class-files.js';
import { COMMAND, ktmigrate, ROOT, tree } from '../helpers/command.js';

const layout = (...views) =>
  `<LinearLayout xmlns:android="a" android:id="@+id/root">${views.map((view) => view.replace(/^(\S+) (\S+)(.*)/, '<$1 android:id="@+id/$2"$3 />')).join('')}</LinearLayout>`;

const HOME = 'src/main/res/layout/home.xml';
const PATH = 'src/main/java/app/Case.kt';
const APP = {
  'src/main/AndroidManifest.xml': '<manifest package="app" />',
  [HOME]: layout('TextView label', 'Button send', 'TextView title', 'ViewStub stub'),
};
const HEADER = `package app

import android.app.Activity
import android.app.Dialog
import android.view.View
import androidx.fragment.app.Fragment
`;
const STAR = 'import kotlinx.android.synthetic.main.home.*\n';
const ON_VIEW = 'import kotlinx.android.synthetic.main.home.view.*\n';
const CONTAINER = 'import kotlinx.android.extensions.LayoutContainer\n';

/** Also checks a second run, CRLF and the eager parser. */
function migrated(code, { imports = STAR, files = {}, reports = [], path = PATH } = {}) {
  const before = `${HEADER}${imports}\n${code}\n`;
  const options = { to: 'modern', path, files: { ...APP, ...files } };
  const { text } = migrateSource(before, options);
  expectMigration(before, text, { ...options, reports });
  return text;
}

const propertiesOf = (...given) => [...migrated(...given).matchAll(/^private val (\S+)/gm)].map(([, name]) => name);
const getterOf = (...given) => /get\(\) = (.*)/.exec(migrated(...given))[1];

describe('receivers', () => {
  test.each([
    ['class A : Activity() { fun f() = label.text }', ['Activity.label']],
    ['class A : Fragment() { fun f(d: Dialog) = with(d) { label.text } }', ['Dialog.label']],
    ['class A : Fragment() { fun f() = StringBuilder().apply { append(label.text) } }', ['Fragment.label']],
    ['class A : Fragment() { fun f() = activity!!.label.text }', ['Activity.label']],
    ['class A : Fragment() { fun f() = make().run { label.text }\nfun make() = Dialog(c) }', ['Dialog.label']],
    [
      'class A : Fragment() { fun f() = all[0].apply { label.text } }',
      ['Activity.label', 'Dialog.label', 'Fragment.label'],
    ],
    ['fun f(x: Any) = when (x) { is Dialog -> x.label.text; else -> "" }', ['Dialog.label']],
    ['class A : Fragment() { fun f() { list.onScroll = { label.text } } }', ['Fragment.label']],
    ['fun f(d: Dialog?) = d?.let { it.label.text }', ['Dialog.label']],
    ['class A : Activity() { fun f(label: String) = label + title + R.id.send }', []],
    ['class A : Activity() { val label = 1\nfun f() = label }', []],
    ['class Row(val label: String)\nclass A : Activity() { fun f(r: Row) = r.label + with(r) { label } }', []],
    ['open class B : Activity() { private val label = 1 }\nclass A : B() { fun f() = label.text }', ['Activity.label']],
    ['class A : Activity() { fun f() = "$label" }', ['Activity.label']],
    ['open class B : Activity() { protected val label = 1 }\nfun f(b: B) = b.run { label.text }', ['Activity.label']],
    ['open class B : Activity() { protected val label = 1 }\nclass A : B() { fun f() = this.label }', []],
    ['class A : Activity() { inner class D : Dialog(label.context) }', ['Activity.label']],
    [
      'infix fun A.pop(n: Int) = Dialog(c)\nclass A : Activity() { fun f() = with(this pop 1) { label } }',
      ['Dialog.label'],
    ],
    ['operator fun View.invoke(f: () -> Unit) = f()\nclass A : Activity() { fun f() = label {} }', ['Activity.label']],
    ['class A : Activity() { fun f() = label {} }', []],
  ])('%s', (code, expected) => expect(propertiesOf(code)).toEqual(expected));

  test('a lambda on a view takes the id from the fragment', () => {
    const code = 'class A : Fragment() { fun f() = send.apply { label.text } }';
    expect(propertiesOf(code, { imports: STAR + ON_VIEW })).toEqual(['View.label', 'Fragment.send']);
  });

  test("a library's base class may be anything", () => {
    const imports = `import intro.AppIntro\n${STAR}`;
    expect(propertiesOf('class A : AppIntro() { fun f() = label.text }', { imports })).toContain('Activity.label');
  });

  test.each([
    ['fun f(all: List<Activity>) = all.random().label', 'Activity.label'],
    ['fun <T> buildRow(t: T, f: T.() -> Any) {}\nfun Activity.f(d: Dialog) = buildRow(d) { label }', 'Dialog.label'],
    ['fun f() = rows().first().label', 'Row.label'],
    ['fun f() = rows()[0].label', 'Row.label'],
    ['fun f() { for (row in rows()) row.label }', 'Row.label'],
    ['fun Activity.f() = with(if (a) rows().first() else null) { label }', 'Row.label'],
    ['class A : Rows() { fun f() = item.label }', 'Row.label'],
    ['fun Activity.f() = rows().map { with(it) { label } }', 'Row.label'],
    ['fun Activity.f() = onRow { label }', 'Row.label'],
  ])('a value of unknown type: %s', (code, expected) => {
    const other = `package app\n${CONTAINER}class Row(override val containerView: View) : LayoutContainer
fun rows() = listOf(Row(v))
open class Items<T>(val item: T)
open class Rows : Items<Row>(r)
fun <T : Row> onRow(f: T.() -> Any) {}`;
    expect(propertiesOf(code, { files: { 'src/main/java/app/Row.kt': other } })).toContain(expected);
  });

  test.each([
    ['fragment part', 'fun Activity.f() = part.label', 'Fragment.label'],
    [
      'app.Card card',
      'class Card : View(c) { val popup = Dialog(c) }\nfun Activity.f() = card.popup.label',
      'Dialog.label',
    ],
    ['View dialog', 'class A : androidx.fragment.app.DialogFragment() { fun f() = dialog!!.label }', 'Dialog.label'],
  ])('what the id of <%s> leads to', (view, code, expected) => {
    expect(propertiesOf(code, { files: { [HOME]: layout(view, 'TextView label') } })).toContain(expected);
  });
});

describe("the project's own extension with an id's name", () => {
  const code = 'class A : Activity() { fun f() = label }';
  const rival = (where, receiver) => ({
    'src/main/java/More.kt': `package ${where}\nimport android.app.Activity\nval ${receiver}.label get() = 1`,
  });

  test.each([
    ['app', 'Activity', []],
    ['app', 'android.content.Context', []],
    ['app', '<T> T', []],
    ['app', 'String', ['Activity.label']],
    ['more', 'app.A', []],
    ['more', 'android.content.Context', ['Activity.label']],
  ])('in the package %s, on %s', (where, receiver, expected) => {
    expect(propertiesOf(code, { imports: `import more.*\n${STAR}`, files: rival(where, receiver) })).toEqual(expected);
  });

  test('on another Fragment', () => {
    const files = rival('app', 'android.app.Fragment');
    expect(propertiesOf('fun Fragment.f() = label', { files })).toEqual(['Fragment.label']);
  });

  test('loses to an id that was imported by name', () => {
    const text = migrated(code, { imports: STAR.replace('*', 'label'), files: rival('app', 'A') });
    expect(text).toMatch(/import app.labelInCase as label\n[^]*private val Activity.labelInCase get/);
  });
});

describe('forms', () => {
  const OLD_SDK = { 'build.gradle': 'ext.sdk = 23\nandroid { compileSdkVersion sdk }' };
  const NEW_FRAGMENT = { 'build.gradle': "dependencies { implementation 'androidx.fragment:fragment:1.2.5' }" };
  test.each([
    ['label.text', {}, 'view!!.findViewById<TextView>(R.id.label)'],
    ['label.text', NEW_FRAGMENT, 'requireView().findViewById<TextView>(R.id.label)'],
    ['label?.text', {}, 'view?.findViewById<TextView>(R.id.label)'],
    ['label?.text ?: label.text', {}, 'TextView::class.java.cast(view?.findViewById<View>(R.id.label))'],
    ['show(label)', {}, 'TextView::class.java.cast(view?.findViewById<View>(R.id.label))'],
    ['label.hide()\nfun View?.hide() {}', {}, 'TextView::class.java.cast(view?.findViewById<View>(R.id.label))'],
    ['label.runCatching { text }', {}, 'TextView::class.java.cast(view?.findViewById<View>(R.id.label))'],
    ['label.g()\nval g: View?.() -> Int = h', {}, 'TextView::class.java.cast(view?.findViewById<View>(R.id.label))'],
    ['show(label, send)', {}, 'findView<TextView>(R.id.label)'],
    ['label.text', OLD_SDK, 'view?.findViewById(R.id.label) as TextView'],
    ['label?.text', OLD_SDK, 'view?.findViewById(R.id.label) as TextView?'],
  ])('%s in a fragment', (use, files, expected) => {
    expect(getterOf(`class A : Fragment() { fun f() = ${use} }`, { files })).toBe(expected);
  });

  test.each([
    ['include x layout="@layout/y"', 'findViewById<View>(R.id.x)'],
    ['view x class="a.Outer$Inner"', 'findViewById<Inner>(R.id.x)'],
    ['in.b.Dialog x', 'findViewById<`in`.b.Dialog>(R.id.x)'],
    ['app.Box x', 'findViewById<Box<*>>(R.id.x)'],
    ['fragment x', 'fragmentManager.findFragmentById(R.id.x)'],
  ])('<%s>', (view, expected) => {
    expect(getterOf('class Box<T>\nfun Activity.f() = x.id', { files: { [HOME]: layout(view) } })).toBe(expected);
  });

  test.each([
    ['lib.hide', true],
    ['more.gone as hide', true],
    ['more.hide', false],
    ['androidx.core.view.hide', false],
  ])('whether the extension %s may take a null', (path, mayTakeNull) => {
    const files = { 'src/main/java/More.kt': 'package more\nfun View?.gone() {}\nfun View.hide() {}' };
    const getter = getterOf('fun Fragment.f() = label.hide()', { imports: `import ${path}\n${STAR}`, files });
    expect(getter.includes('view?.')).toBe(mayTakeNull);
  });

  test.each([
    ['super.onViewCreated(v, b)', 'view!!.'],
    ['onViewCreated(own, null)', 'view?.'],
  ])('a test for null in onViewCreated, beside %s', (call, root) => {
    const code = `class A : Fragment() { override fun onViewCreated(v: View, b: B?) { label?.text }
fun f() { label.text; ${call} } }`;
    expect(getterOf(code)).toContain(root);
  });

  test("a function may have the getter's name", () => {
    expect(migrated('fun Activity.getLabel() = label')).toContain('@get:JvmName("labelView")\nprivate val');
  });

  test('an id may have the name of a package', () => {
    const text = migrated('fun Activity.f() = app', {
      imports: `import android.R\n${STAR}`,
      files: { [HOME]: layout('View app') },
    });
    expect(text).toMatch(/import app.R as AppR\n[^]*\(AppR.id.app\)/);
  });

  test('variants with different tags give a View', () => {
    const files = { 'src/main/res/layout-land/home.xml': layout('ImageView label') };
    expect(getterOf('fun Activity.f() = label', { files })).toBe('findViewById<View>(R.id.label)');
  });

  test('what a public inline function uses is published, under a name that no other file has', () => {
    const code = 'inline fun Activity.f() = label.text';
    expect(migrated(code)).toContain('@PublishedApi\ninternal val Activity.label get()');
    const text = migrated(code, { files: { 'src/main/java/app/B.kt': 'package app\nval b = label' } });
    expect(text).toContain('import app.labelInCase as label\n');
    expect(text).toContain('internal val Activity.labelInCase get()');
  });
});

describe('layouts', () => {
  test.each(['home.*', 'home.label', 'main.home.label', 'free.home.*'])('the import of %s', (rest) => {
    const imports = `import kotlinx.android.synthetic.${rest}\n`;
    expect(propertiesOf('fun Activity.f() = label', { imports })).toEqual(['Activity.label']);
  });

  test("another module's layout has that module's R", () => {
    const files = {
      'phone/build.gradle.kts': 'dependencies { implementation(projects.coreUi) }',
      'phone/src/main/AndroidManifest.xml': '<manifest package="app" />',
      'core-ui/build.gradle.kts': 'android { namespace = "core.ui" }',
      'core-ui/src/main/res/layout/home.xml': layout('Switch label'),
    };
    const text = migrated('fun Activity.f() = label to R.id.own', { files, path: `phone/${PATH}` });
    expect(text).toContain('findViewById<Switch>(core.ui.R.id.label)');
  });

  test('a package may have capitals', () => {
    const files = { 'src/main/AndroidManifest.xml': '<manifest package="com.SMS" />' };
    expect(migrated('fun Activity.f() = label', { files })).toMatch(/import com.SMS.R\n[^]*\(R.id.label\)/);
  });

  test.each([
    [{ [HOME]: '<a><b></a>' }, /layout src\/main\/res\/layout\/home.xml: it is not well-formed XML: .*line 1/],
    [{ [HOME]: '<a>'.repeat(300) + '</a>'.repeat(300) }, /home.xml: .*deeper than the limit of 200/],
    [{ [HOME]: '<a>'.repeat(100_000) }, /home.xml: .*deeper than the limit of 200/],
    [{ [HOME]: layout() }, /the layout home has no id label/],
    [{ 'src/main/AndroidManifest.xml': '<manifest />' }, /names no package for R/],
  ])('the file stays whole: %#', (files, message) => {
    const source = 'import kotlinx.android.parcel.Parcelize\nimport kotlinx.android.synthetic.main.home.label\n';
    const result = migrateSource(source, { to: 'modern', path: PATH, files: { ...APP, ...files } });
    expect(result).toMatchObject({
      text: source,
      findings: [{ code: 'missing-layout', line: 2, message: expect.stringMatching(message) }],
    });
  });

  test.each([
    ['utf-16le', 'UTF-16', true],
    ['utf-16be', 'UTF-16', false],
    ['utf-32le', 'UTF-32', true],
    ['utf-8', 'UTF-8', true],
    ['shift_jis', 'Shift_JIS', false],
    ['euc-jp', 'EUC-JP', false],
  ])('a layout in %s', async (encoding, declared, addBOM) => {
    const xml = `<?xml version="1.0" encoding="${declared}"?>${layout('Button 表')}`;
    const cwd = tree({
      ...APP,
      [HOME]: iconv.encode(xml, encoding, { addBOM }),
      [PATH]: `${HEADER}${STAR}fun Activity.f() = 表`,
    });
    const { files } = await migrateProject({ cwd, to: 'modern' });
    expect(files[0].change.after).toContain('findViewById<Button>(R.id.表)');
  });

  test('a worker thread reads them too', async () => {
    const base = tree({ ...APP, [PATH]: `${HEADER}${STAR}fun Activity.f() = label` });
    const pool = new Piscina({ filename: join(ROOT, 'dist/worker.js'), maxThreads: 1 });
    const task = { surroundings: { base, classpath: [] }, options: { to: 'modern' }, paths: [PATH] };
    const { files } = await pool.run(task).finally(() => pool.destroy());
    expect(files[0].change.after).toContain('findViewById<TextView>(R.id.label)');
  });

  test('the XML parser is loaded only for a synthetic import', () => {
    const loads = (source) => {
      const spy = "process.on('exit', () => console.error(Object.keys(require.cache).join()))";
      const cwd = tree({ ...APP, [PATH]: source, 'spy.cjs': spy });
      const { stderr } = spawnSync(process.execPath, ['-r', './spy.cjs', COMMAND, '--to', 'modern'], { cwd });
      return stderr.includes('parse-xml');
    };
    expect([loads('import kotlinx.coroutines.*\ntrait A'), loads(STAR)]).toEqual([false, true]);
  });
});

describe('containers', () => {
  const imports = CONTAINER + STAR;

  test('the interface goes, and what a subclass overrides stays open', () => {
    const code = `@kotlinx.android.extensions.ContainerOptions
open class A<T>(override val containerView: View) : LayoutContainer, Runnable
class B(override val containerView: View) : A<Int>(containerView) { fun f() = label }`;
    const text = migrated(code, { imports });
    expect(text).toContain(
      'TextView\nimport androidx.fragment.app.Fragment\n\nopen class A<T>(open val containerView: View) : Runnable\n',
    );
    expect(text).toContain('private val A<*>.label get() = containerView.findViewById<TextView>(R.id.label)');
  });

  test.each([
    'fun LayoutContainer.f() = label.text',
    'interface A : LayoutContainer { override val containerView: View\nfun f() = label.text }',
    'class A { private class B(override val containerView: View) : LayoutContainer { fun f() = label.text } }',
  ])('the project declares it for %s', (code) => {
    const text = migrated(code, { imports });
    expect(text).toContain(`${code}\n\ninterface LayoutContainer {\n    val containerView: View?\n}\n`);
    expect(text).toContain('private val LayoutContainer.label get() = containerView!!.');
  });

  test('a value of unknown type may be a class that the file names, and not the interface that goes', () => {
    const code = 'class A(override val containerView: View) : LayoutContainer\nfun f() = all[0].label';
    expect(propertiesOf(code, { imports }).filter((name) => !/^(Activity|Dialog|Fragment)/.test(name))).toEqual([
      'A.label',
    ]);
  });

  test('other files import that declaration', () => {
    const files = { 'src/main/java/app/Base/A.kt': `package app.base\n${CONTAINER}fun f(c: LayoutContainer) {}` };
    const text = migrated('class B(override val containerView: View) : LayoutContainer', { imports, files });
    expect(text).toMatch(
      /import app.base.LayoutContainer\n\nclass B\(override val containerView: View\) : LayoutContainer\n$/,
    );
  });

  test('a comment among the supertypes stays', () => {
    const code = 'class A(override val containerView: View) : LayoutContainer, // why\n  Runnable';
    expect(migrated(code, { imports })).toMatch(/View\) : +\/\/ why\n {2}Runnable/);
  });

  test('a view whose type is a parameter may be null', () => {
    const code = 'class A<V : View?>(override val containerView: V) : LayoutContainer { fun f() = label?.text }';
    expect(getterOf(code, { imports })).toBe('containerView?.findViewById<TextView>(R.id.label)');
  });

  const HOLDER = 'class B(override val containerView: View) : LayoutContainer';

  test('a file of a flavour does not declare it for main', () => {
    const files = { 'src/free/java/app/A.kt': `package free\n${CONTAINER}fun f(c: LayoutContainer) {}` };
    expect(migrated(HOLDER, { imports, files })).toContain(`${HOLDER}\n\ninterface LayoutContainer {`);
  });

  test('a file that is migrated later takes the declaration that is there, or gives the one that is awaited', () => {
    const after = (other) => migrated(HOLDER, { imports, files: { 'src/main/java/Z.kt': `package z\n${other}` } });
    expect(after('interface LayoutContainer { val containerView: View? }')).toContain(
      `import z.LayoutContainer\n\n${HOLDER}\n`,
    );
    expect(after('import app.LayoutContainer\nfun f(c: LayoutContainer) {}')).toContain('interface LayoutContainer {');
  });

  test.each([`${CONTAINER}${STAR}${HOLDER}\nfun B.f() = label`, `${STAR}fun Base.f() = label`])(
    "the plug-in's interface stays for Java: %#",
    (code) => {
      const java = `package app; ${CONTAINER.trim()}; public abstract class Base implements LayoutContainer {}`;
      const files = { ...APP, 'src/main/java/app/Base.java': java };
      const { text, findings } = migrateSource(HEADER + code, { to: 'modern', path: PATH, files });
      expect(findings.map(({ code }) => code)).toEqual(['removed-library']);
      expect(text).toContain(CONTAINER);
      expect(text).toContain('private val LayoutContainer.label');
      expect(text).not.toContain('interface LayoutContainer');
    },
  );

  test('a class that an earlier run has freed still counts', () => {
    const files = { 'src/main/java/app/A.kt': 'package app\nclass A(val containerView: android.view.View)' };
    expect(propertiesOf('fun f(a: A) = a.label', { files })).toEqual(['A.label']);
  });
});

describe('the cache', () => {
  test.each([
    ['fun f() { a(); clearFindViewByIdCache() }', 'fun f() { a();'],
    ['fun f() {\n  if (low) clearFindViewByIdCache()\n  a()\n}', 'fun f() {\n  a()\n}'],
    ['fun f() { if (low()) clearFindViewByIdCache() }', 'fun f() { if (low()) Unit }'],
    ['fun f() = clearFindViewByIdCache()', 'fun f() = Unit'],
    ['fun f() { next().clearFindViewByIdCache() }', 'fun f() { next() }'],
  ])('%s', (before, after) => {
    expect(migrated(before, { imports: 'import kotlinx.android.synthetic.*\n' })).toContain(`\n\n${after}`);
  });

  test.each([
    ['Activity', 'fun f() { root.removeView(label); label.text }', true],
    ['Activity', 'fun f() { val held = label; root.removeView(held) }\nfun g() = label.text', true],
    ['Activity', 'fun f() { root.removeAllViews(); label.text }', true],
    ['Activity', 'fun f() { root.removeView(label); send.text }', false],
    ['Activity', 'fun f() { root.removeView(stub); stub.inflate() }', false],
    ['Dialog', 'fun f() { root.removeView(label); label.text }', false],
    ['Activity', 'fun f() { with(root) { removeAllViews() }; label.text }', true],
    ['Activity', 'fun f() { send.apply { removeAllViews() }; label.text }', false],
    ['Activity', 'fun f() { label.let { root.removeView(it) }; label.text }', true],
    ['Activity', 'fun f() { for (v in listOf(send, label)) root.removeView(v); send.text }', true],
    ['Activity', 'fun f() { root.removeView(root.getChildAt(0)); label.text }', true],
    ['Activity', 'fun f() { (send.parent as G).removeAllViews(); label.text }', true],
    ['Activity', 'fun f() { findViewById<G>(R.id.root).removeAllViews(); label.text }', true],
    ['Activity', 'fun f() { val own = View(this); root.removeView(own); label.text }', false],
    ['Activity', 'fun f() { val own = Hint(send); root.removeView(own); send.text }', false],
    ['Activity', 'fun f() { label.id = 3; label.text }', true],
    ['Activity', 'fun f() { label.apply { id = 3 }; label.text }', true],
    ['Activity', 'override fun onResume() { with("") { setContentView(1) }; label.text }', true],
    ['Activity', 'fun f() { object : Dialog(this) { fun g() = setContentView(1) }; label.text }', false],
    ['Activity', 'override fun onResume() { setContentView(1); label.text }', true],
    ['Activity', 'override fun onCreate(b: B) { if (a) setContentView(1) else setContentView(2); label.text }', false],
    ['Activity', 'override fun onCreate(b: B) = start()\nprivate fun start() { setContentView(1); label.text }', false],
  ])('%s: %s', (base, body, isTold) => {
    migrated(`class A : ${base}() {\n${body}\n}`, { reports: isTold ? ['changed-behaviour'] : [] });
  });
});

describe('the cache, beyond one class', () => {
  const TOLD = ['changed-behaviour'];
  const HELPERS = {
    'src/main/java/app/Views.kt': `package app
fun View.detach() = (parent as ViewGroup).removeView(this)
fun empty(n: Int, group: ViewGroup) = group.removeAllViews()`,
  };

  test.each([
    ['label.detach()', TOLD],
    ['send.detach()', []],
    ['empty(1, root)', TOLD],
  ])('the helper in %s', (call, reports) => {
    migrated(`class A : Activity() { fun f() { ${call}; label.text } }`, { files: HELPERS, reports });
  });

  test.each([
    ['stub.inflate(); label.text', TOLD],
    ['inflate(R.layout.row, slot); label.text', TOLD],
    ['inflate(R.layout.row, slot); send.text', []],
  ])('a second view with the id: %s', (code, reports) => {
    const files = {
      [HOME]: layout('Button send', 'ViewStub stub android:layout="@layout/row"', 'FrameLayout slot', 'TextView label'),
      'src/main/res/layout/row.xml': layout('TextView label', 'Button send'),
    };
    migrated(`class A : Activity() { fun f() { ${code} } }`, { files, reports });
  });

  test.each([
    'open class B : Activity() { fun swap() = setContentView(2) }\nclass A : B() { fun f() = label }',
    'class A : Activity()\nclass P(val a: A) { fun f() = a.root.removeAllViews() }\nclass Q(val a: A) { fun f() = a.label }',
    'class A(var v: View) : LayoutContainer { override val containerView get() = v\nfun f(w: View) { v = w; label } }',
  ])('%s', (code) => {
    migrated(code, { imports: CONTAINER + STAR, reports: TOLD });
  });

  const imports = `import kotlinx.android.synthetic.*\n${STAR}`;

  test('nothing differs where the cache was cleared at once', () => {
    migrated('class A : Activity() { fun f() { setContentView(1); clearFindViewByIdCache(); label } }', { imports });
  });

  test("a call of the project's own clearFindViewByIdCache stays", () => {
    const code = 'class A { fun clearFindViewByIdCache() {}\nfun f() { clearFindViewByIdCache() } }';
    expect(migrated(code, { imports })).toContain(code);
  });
});

test('the summary tells what to change in the build, and of Anko', () => {
  const { stderr } = ktmigrate(join(ROOT, 'examples/android'), ['--to', 'modern', '--only', 'android-extensions']);
  expect(stderr).toMatch(
    /3 would change[^]*Remove the plug-in .*app\/build.gradle:3, .*:9\.\nApply the plug-in kotlin-parcelize/,
  );
  expect(migrateSource('import org.jetbrains.anko.toast', { to: 'modern' }).advice).toEqual([
    expect.stringContaining('no successor'),
  ]);
});

describe('for the compiler', () => {
  test('the platform is that of compileSdk, or the next later one', () => {
    const sdk = tree(Object.fromEntries([26, 30, 33].map((level) => [`platforms/android-${level}/android.jar`, ''])));
    mkdirSync(join(sdk, 'platforms/android-28'));
    expect([26, 28, 34, undefined].map((level) => androidJarIn([sdk], level)?.level)).toEqual([26, 30, undefined, 33]);
    writeFileSync(join(sdk, 'local.properties'), '# sdk.dir=no\nsdk.dir = my\\ sdk\\u00e9\r\n');
    expect(sdkFolders([sdk])[0]).toBe(join(sdk, 'my sdké'));
  });

  test("R and BuildConfig have what the code names, of the module's and of its libraries'", () => {
    const folder = tree({
      'ui.aar': jar({
        'R.txt': 'int attr accent 0x1\nint attr unused 0x2',
        'AndroidManifest.xml': '<manifest package="ui"/>',
      }),
    });
    const { builds } = projectInMemory({
      ...APP,
      'build.gradle':
        'android { defaultConfig { buildConfigField "String", "HOST", host()\nresValue "bool", "wide", "true" } }',
      'src/main/res/values/a.xml':
        '<r><string name="a.b"/><declare-styleable name="Dial"><attr name="size"/></declare-styleable></r>',
      'src/free/res/drawable-hdpi/logo.9.png': '',
    });
    const code = 'ui.R.attr.accent R.string.a_b Dial Dial_size logo wide label home';
    const classes = generatedClasses(androidModulesOf(builds), librariesOn([join(folder, 'ui.aar')]), [code]);
    const fieldsOf = (name) =>
      classes
        .get(name)
        .match(/(?<=final int(\[\])? )\w+/g)
        .sort();
    expect(fieldsOf('ui.R')).toEqual(['accent']);
    expect(fieldsOf('app.R')).toEqual(['Dial', 'Dial_size', 'a_b', 'accent', 'home', 'label', 'logo', 'wide']);
    expect(classes.get('app.BuildConfig')).toContain('String HOST = "";');
  });
});

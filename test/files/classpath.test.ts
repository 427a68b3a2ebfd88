import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expandClasspath, openClasspath } from '../../src/files/classpath.js';
import { classFile, jar } from '../helpers/class-files.js';
import { CLASSPATH_CASES } from '../helpers/classpath-cases.js';
import { ktmigrate, tree } from '../helpers/command.js';

const range = classFile({ elements: { min: 'I', max: 'I' } });
const source = 'import a.Outer.Range\nimport b.*\n[Range(1, 2)] class A\n[Span(3, 4)] class B\n';

const project = (more) =>
  tree({
    'A.kt': source,
    'lib (1)/a.jar': jar({ 'a/Outer$Range.class': range }),
    'classes/b/Span.class': classFile({ elements: { from: 'I', to: 'I' } }),
    ...more,
  });

test.each([[['lib (1)/a.jar', 'classes']], [[`lib (1)/*${delimiter}classes`]]])(
  'definitions come from %j',
  (entries) => {
    const { stdout, stderr } = ktmigrate(
      project(),
      entries.flatMap((entry) => ['--classpath', entry]),
    );
    expect(stdout).toContain('+@Range(min = 1, max = 2) class A\n+@Span(from = 3, to = 4) class B');
    expect(stderr).not.toContain('--classpath');
  },
);

test('without them, the summary advises --classpath once', () => {
  expect(ktmigrate(project({ 'B.kt': source })).stderr.match(/^Some annotations .*--classpath/gm)).toHaveLength(1);
});

test.each([
  ['a missing jar', {}, 'bad.jar does not exist'],
  ['half a jar', { 'bad.jar': jar({ 'a/Outer$Range.class': range }).subarray(0, 100) }, 'bad.jar: it is no jar'],
  [
    'a damaged class',
    { 'bad.jar': jar({ 'a/Outer$Range.class': range.subarray(0, 30) }) },
    'bad.jar: it ends too early',
  ],
  ['a class of an absurd size', { 'bad.jar': jar({ 'a/Outer$Range.class': Buffer.alloc(20 << 20) }) }, 'limit of 8 MB'],
])('%s is an error that names it', (_, files, message) => {
  expect(ktmigrate(project(files), ['--write', '--classpath', 'bad.jar'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

const withElement = (name) => classFile({ elements: { [name]: 'I' } });
const open = (folder, ...entries) => openClasspath(expandClasspath(entries, folder));
const namesIn = (classpath, name = 'p.V') => classpath.definition(name)?.elements.map((element) => element.name);

test.each(CLASSPATH_CASES)('as for the JVM: $title', ({ files, isFound }) => {
  const folder = tree(files(withElement('right'), withElement('wrong')));
  expect(namesIn(open(folder, 'a.jar', 'b.jar'))).toEqual([isFound ? 'right' : 'wrong']);
});

test('the Class-Path of a link counts from its target', () => {
  const folder = tree({
    'real/a.jar': jar({ 'META-INF/MANIFEST.MF': 'Class-Path: v.jar\n' }),
    'real/v.jar': jar({ 'p/V.class': withElement('right') }),
  });
  symlinkSync(join(folder, 'real/a.jar'), join(folder, 'a.jar'));
  expect(namesIn(open(folder, 'a.jar'))).toEqual(['right']);
});

test('a zip64 jar behind a script that its offsets leave out is refused with the cause', () => {
  const folder = tree({ 'a.jar': jar({ 'p/V.class': range }, { script: '#!/bin/sh\n', isZip64: true }) });
  expect(() => open(folder, 'a.jar')).toThrow(/a\.jar: it is a zip64 archive whose offsets/);
});

describe('an .aar', () => {
  test('gives its classes.jar, then its libs, and a glob finds it', () => {
    const folder = tree({
      'lib/a.aar': jar({
        'libs/more.jar': jar({ 'p/V.class': withElement('wrong'), 'p/More.class': withElement('more') }),
        'classes.jar': jar({ 'p/V.class': withElement('right') }),
        'lint.jar': jar({ 'p/Lint.class': withElement('lint') }),
      }),
      'lib/0-resources.aar': jar({ 'R.txt': '' }),
    });
    const classpath = open(folder, 'lib/*');
    expect(['p.V', 'p.More', 'p.Lint'].map((name) => namesIn(classpath, name))).toEqual([
      ['right'],
      ['more'],
      undefined,
    ]);
  });

  test('names the jar in it that is damaged', () => {
    const classpath = open(tree({ 'a.aar': jar({ 'classes.jar': 'text' }) }), 'a.aar');
    expect(() => namesIn(classpath)).toThrow(/^classpath: cannot read classes\.jar in .*a\.aar: it is no jar/);
  });
});

describe('names', () => {
  const namesOf = (bytes) => namesIn(open(tree({ 'p/V.class': bytes }), '.'));

  test('in a jar are UTF-8, and in a class file modified UTF-8', () => {
    const folder = tree({ 'a.jar': jar({ 'p/Größe𝒳.class': classFile({ elements: { 'é𝒳': 'I', 名: 'I' } }) }) });
    expect(namesIn(open(folder, 'a.jar'), 'p.Größe𝒳')).toEqual(['é𝒳', '名']);
  });

  test('that are not are an error', () => {
    const bytes = withElement('right');
    bytes[bytes.indexOf('right')] = 0xff;
    expect(() => namesOf(bytes)).toThrow(/p\/V\.class in .*not modified UTF-8/);
  });

  const message = (tag, body) => `${tag}${String.fromCharCode(body.length)}${body}`;
  const property = (name, getter) =>
    message(
      '\x52',
      `\x10${String.fromCharCode(name)}${message('\xa2\x06', message('\x1a', `\x08${String.fromCharCode(getter)}`))}`,
    );
  const renamed = (d1) =>
    classFile({
      elements: { b: 'I', a: 'I', plain: 'I' },
      jvmNamed: ['a', 'b'],
      meta: { 'kotlin/Metadata': { d1, d2: ['a', 'b', 'plain'] } },
    });
  const data = `\0\0\x08\x86\x02${property(0, 1)}${property(1, 0)}${property(2, 2)}`;

  test("of elements with @get:JvmName are Kotlin's", () =>
    expect(namesOf(renamed([data.slice(0, 9), data.slice(9)]))).toEqual(['a', 'b', 'plain']));

  test('in damaged metadata are an error', () =>
    expect(() => namesOf(renamed([data.slice(0, -2)]))).toThrow(/p\/V\.class in .*Kotlin metadata is damaged/));
});

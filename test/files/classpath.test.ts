import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { classFile, jar } from '../helpers/class-files.js';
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

// `--dependencies` with the real Maven: poms are read as Maven reads the originals, and a fault takes nothing else along.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { classFile, jar } from '../helpers/class-files.js';
import { ktmigrate, tree } from '../helpers/command.js';
import { hasMaven, jarsByMaven, onlyPom, published, releases, resolved, userWith } from '../helpers/maven.js';
import { bill, dependency, managing, modules, needing, parent, pom, properties } from '../helpers/poms.js';

const REPOSITORY = {
  ...releases('b', '1', '2', '3'),
  ...published('c:1'),
  ...published('user:1', needing('a:b:1')),
  ...onlyPom('bill:1', managing('a:b:1')),
  ...onlyPom('bill:2', managing('a:b:2')),
  ...onlyPom('top:1', properties(['v', 1]) + managing('a:b:${v}')),
  ...published('kin:1', parent('a:top:1') + needing('a:c:${v}')),
  ...onlyPom('kin-bill:1', parent('a:top:1') + managing('a:user:${v}')),
  ...onlyPom('base:1', parent('a:top:1') + needing(dependency('a:c:1', '<scope>test</scope>'))),
  ...onlyPom(
    'old:1',
    '<distributionManagement><relocation><artifactId>c</artifactId></relocation></distributionManagement>',
  ),
};

const app = (...content) => ({ 'pom.xml': pom('app', content.join('')) });
const profile = (id, activation, content) =>
  `<profile><id>${id}</id><activation>${activation}</activation>${content}</profile>`;
const gradle = (...names) => ({
  'build.gradle': `dependencies {\n${names.map((name) => `  compile '${name}'\n`).join('')}}`,
});

describe.runIf(hasMaven)("the jars are those of Maven's own reading", () => {
  test.each([
    ['a managed version of a transitive dependency', app(managing('a:b:2'), needing('a:user:1')), 'b-2 user-1'],
    ['the nearest version', app(needing('a:user:1', 'a:b:[1,2]')), 'b-2 user-1'],
    ["an outer parent's overridden property", app(parent('a:base:1'), properties(['v', 3]), needing('a:b')), 'b-3 c-1'],
    [
      'a library and a bill that have the same outer parent',
      app(parent('a:top:1'), properties(['v', 3]), managing(bill('a:kin-bill:1')), needing('a:kin:1', 'a:user')),
      'b-3 c-1 kin-1 user-1',
    ],
    ['the first of two bills', app(managing(bill('a:bill:1'), bill('a:bill:2')), needing('a:b')), 'b-1'],
    ['a property defined twice', app(properties(['v', 3], ['v', 2]), needing('a:b:${v}')), 'b-2'],
    ['a relocation', app(needing('a:old:1')), 'c-1'],
    [
      'a managed exclusion',
      app(
        managing(
          dependency('a:user:1', `<exclusions>${dependency('a:b').replace(/dependency>/g, 'exclusion>')}</exclusions>`),
        ),
        needing('a:user'),
      ),
      'user-1',
    ],
    [
      'profiles for a JDK and a file',
      app(
        '<profiles>',
        profile('default', '<activeByDefault>true</activeByDefault>', needing('a:user:1')),
        profile('jdk', '<jdk>[1.8,)</jdk>', needing('a:b:2')),
        profile('file', '<file><exists>${basedir}/flag</exists></file>', needing('a:c:1')),
        '</profiles>',
      ),
      'b-2 c-1',
    ],
  ])('%s', async (_, poms, names) => {
    userWith(REPOSITORY);
    const [files, jars] = [{ ...poms, flag: '' }, names.split(' ').map((name) => `${name}.jar`)];
    expect(await resolved(files)).toEqual({ jars, problems: [] });
    expect(jarsByMaven(files)).toEqual(jars);
  });

  test("a module that overrides its parent's property", async () => {
    userWith(REPOSITORY);
    const files = {
      'pom.xml': pom('all', modules('app') + properties(['v', 3]) + needing('a:b:${v}')),
      'app/pom.xml': pom('app', parent('own:all:7') + properties(['v', 2])),
    };
    expect(await resolved(files)).toEqual({ jars: jarsByMaven(files, 'app'), problems: [] });
  });
});

describe.runIf(hasMaven)('modules', () => {
  test('may need each other, have a bill among them, and share a name with a separate build', async () => {
    userWith(REPOSITORY);
    const own = (artifact, content) => pom(artifact, parent('own:all:${revision}') + content, 'own', '${revision}');
    const files = {
      'pom.xml': pom('all', modules('bill', 'core', 'app') + properties(['revision', 7]), 'own', '${revision}'),
      'bill/pom.xml': own('bill', `<packaging>pom</packaging>${managing('a:b:2')}`),
      'core/pom.xml': own('core', `<packaging>bundle</packaging>${needing('a:user:1')}`),
      'app/pom.xml': own('app', managing(bill('own:bill:7')) + needing('own:core:${project.version}')),
      'example/pom.xml': pom('app', needing('a:c:1')),
    };
    expect(await resolved(files)).toEqual({ jars: ['b-2.jar', 'c-1.jar', 'user-1.jar'], problems: [] });
  });

  test('in a circle still get their jars', async () => {
    userWith(REPOSITORY);
    const { jars } = await resolved({
      'pom.xml': pom('all', modules('x', 'y')),
      'x/pom.xml': pom('x', needing('own:y:7', 'a:b:1')),
      'y/pom.xml': pom('y', needing('own:x:7', 'a:c:1')),
    });
    expect(jars).toEqual(['b-1.jar', 'c-1.jar']);
  });
});

describe.runIf(hasMaven)('a bad dependency is a finding, and the rest go on', () => {
  const FAULTY = {
    ...REPOSITORY,
    ...published('orphan:1', parent('a:gone:1') + needing('a:c:1')),
    ...published('broken:1', needing('a:lost:1', 'a:open:[1')),
    ...published('invalid:1', needing('a:b')),
    ...onlyPom(
      'moved:1',
      '<distributionManagement><relocation><artifactId>away</artifactId></relocation></distributionManagement>',
    ),
    ...onlyPom('half:1', managing(bill('a:gone:2'), 'a:b:2')),
    ...onlyPom('child:1', parent('a:gone:3') + managing('a:b:2')),
  };
  const NAMES = [
    'a:gone:9',
    'a:orphan:1',
    'a:broken:1',
    'a:invalid:1',
    'a:moved:1',
    'a:never:[2,3]',
    'a:bad:[1',
    'a:b:2',
  ];

  test.each([
    ['pom.xml', app(needing(...NAMES, dependency('a:c:1', '<classifier>none</classifier>')))],
    ['build.gradle', gradle(...NAMES, 'a:c:1:none')],
  ])('in %s', async (path, files) => {
    userWith(FAULTY);
    expect(await resolved(files)).toEqual({
      jars: ['b-2.jar', 'broken-1.jar', 'c-1.jar', 'invalid-1.jar', 'orphan-1.jar'],
      problems: [
        `${path}:10 Maven cannot get a:c:1:none`,
        `${path}:2 Maven cannot get a:gone:9`,
        `${path}:3 Maven cannot get a:gone:1, which a:orphan:1 needs`,
        `${path}:4 Maven cannot get a:lost:1, which a:broken:1 needs`,
        expect.stringMatching(/:4 Maven cannot use a:open:\[1, which a:broken:1 needs \(.*Unbounded/),
        `${path}:5 Maven cannot read the pom of a:invalid:1`,
        expect.stringContaining(':6 Maven cannot get a:away:1, which a:moved'),
        `${path}:7 Maven cannot get a:never:[2,3]`,
        expect.stringMatching(/:8 Maven cannot use a:bad:\[1 \(.*Unbounded/),
      ],
    });
  });

  test.each([
    [
      'a lost parent',
      app(parent('a:gone:1'), needing('a:user', 'a:b:2', 'a:c:${unknown}')),
      [
        'pom.xml:1 Maven cannot get a:gone:1',
        expect.stringMatching(/^pom.xml:2 Maven cannot use a:user .*version.* is missing/),
        expect.stringMatching(/^pom.xml:4 Maven cannot use a:c:\$\{unknown\} .*'\$\{unknown\}'/),
      ],
    ],
    [
      'a lost grandparent',
      app(parent('a:child:1'), needing('a:b')),
      ['pom.xml:1 Maven cannot get a:gone:3, which a:child:1 needs'],
    ],
    [
      'a lost bill, and one that another imports',
      app(managing(bill('a:gone:1'), bill('a:half:1')), needing('a:b')),
      ['pom.xml:2 Maven cannot get a:gone:1', 'pom.xml:3 Maven cannot get a:gone:2, which a:half:1 needs'],
    ],
  ])('%s', async (_, files, problems) => {
    userWith(FAULTY);
    expect(await resolved(files)).toEqual({ jars: ['b-2.jar'], problems });
  });

  test("a failed transfer has Maven's reason", async () => {
    const server = createServer(({ url }, response) => {
      const file = REPOSITORY[url.slice(1)];
      response.writeHead(/^\/a\/locked/.test(url) ? 403 : file ? 200 : 404).end(file);
    });
    await new Promise((done) => server.listen(0, '127.0.0.1', done));
    onTestFinished(() => void server.close());
    userWith({}, { url: `http://127.0.0.1:${server.address().port}` });
    const locked = [1, 2, 3, 4].map((number) => `a:locked${number}:1`);
    expect(await resolved(app(needing(...locked, 'a:user:1')))).toEqual({
      jars: ['b-1.jar', 'user-1.jar'],
      problems: locked.map((name) => expect.stringMatching(`Maven cannot get ${name} \\(Could not transfer.*403`)),
    });
  });

  test('the next run gets what was missing', async () => {
    const { mirror } = userWith({});
    expect((await resolved(gradle('a:user:1'))).problems).toEqual(['build.gradle:2 Maven cannot get a:user:1']);
    cpSync(tree(REPOSITORY), mirror, { recursive: true });
    expect(await resolved(gradle('a:user:1'))).toEqual({ jars: ['b-1.jar', 'user-1.jar'], problems: [] });
  });
});

describe.runIf(hasMaven)('a project cannot have Maven', () => {
  test('load its extensions or plug-ins, or those of an outer parent', async () => {
    const tool = dependency('a:tool:1');
    const build = `<build><extensions>${tool.replace(/dependency>/g, 'extension>')}</extensions><plugins><plugin><artifactId>maven-dependency-plugin</artifactId><dependencies>${tool}</dependencies></plugin></plugins></build>`;
    const { home } = userWith({ ...REPOSITORY, ...published('tool:1'), ...onlyPom('outer:1', build) });
    expect(await resolved(app(parent('a:outer:1'), build, needing('a:b:1')))).toEqual({
      jars: ['b-1.jar'],
      problems: [],
    });
    expect(existsSync(join(home, '.m2/repository/a/tool'))).toBe(false);
  });

  test('change what its plug-in does, or read the environment', async () => {
    userWith(REPOSITORY);
    vi.stubEnv('PRIVATE', '2');
    const settings = properties(['skip', true], ['scope', 'test'], ['excludes', 'a'], ['outputType', 'dot']);
    const found = await resolved(
      app(settings, needing(dependency('a:c:1', '<scope>${scope}</scope>'), 'a:b:${env.PRIVATE}')),
    );
    expect(found).toEqual({ jars: ['c-1.jar'], problems: [expect.stringContaining("'${env.PRIVATE}'")] });
  });
});

describe.runIf(hasMaven)('the command', () => {
  const range = jar({ 'a/Range.class': classFile({ elements: { min: 'I', max: 'I' } }) });
  const run = (env = {}) =>
    ktmigrate(tree({ 'A.kt': 'import a.Range\n[Range(1, 2)] class A\n', ...gradle('a:range:1') }), ['--dependencies'], {
      env,
    });

  test('uses the jars, and caches the answer for as long as they are there', () => {
    const { home } = userWith(published('range:1', '', { '.jar': range }));
    const migrated = { status: 0, stdout: expect.stringContaining('+@Range(min = 1, max = 2) class A') };
    expect(run()).toMatchObject(migrated);
    expect(run({ PATH: tree() })).toMatchObject(migrated);
    rmSync(join(home, '.m2/repository/a/range'), { recursive: true });
    expect(run({ PATH: tree() })).toMatchObject({ status: 2, stderr: expect.stringContaining('found no Maven') });
  });

  test('fails when Maven cannot get its own plug-in', () => {
    userWith({}, { hasPlugIn: false });
    expect(run()).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/Maven failed \(Plugin .*maven-dependency-plugin/),
    });
  });
});

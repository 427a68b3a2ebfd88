// A mock of mvn adds up the poms that it gets.
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { ktmigrate, textOf, tree } from '../helpers/command.js';
import { modules, needing, parent, pom } from '../helpers/poms.js';

const numbered = (count, each) => Array.from({ length: count }, (_, index) => each(index));
const MODULES = numbered(300, (index) => `m${index}`);
const LIBRARIES = numbered(600, (index) => `g${index}:a:1`);

test.skipIf(process.platform === 'win32').each([
  [
    'Gradle',
    {
      'settings.gradle': `include '${MODULES.join("', '")}'`,
      'build.gradle': `group = 'own'\ndependencies { api '${LIBRARIES.join("', '")}' }`,
    },
  ],
  [
    'Maven',
    {
      'pom.xml': pom('all', modules(...MODULES) + needing(...LIBRARIES)),
      ...Object.fromEntries(MODULES.map((name) => [`${name}/pom.xml`, pom(name, parent('own:all:7'))])),
    },
  ],
])('300 modules and 600 libraries of %s make less than a megabyte of poms', (_, files) => {
  const bin = tree({ mvn: '#!/bin/sh\ncat pom.xml */pom.xml >> "$(dirname "$0")/poms"\n' });
  chmodSync(join(bin, 'mvn'), 0o755);
  const env = { PATH: bin + delimiter + process.env.PATH, XDG_CACHE_HOME: tree() };
  ktmigrate(tree({ 'A.kt': '', ...files }), ['--dependencies'], { env });
  expect(textOf(bin, 'poms')).toContain('g599');
  expect(textOf(bin, 'poms').length).toBeLessThan(1_000_000);
});

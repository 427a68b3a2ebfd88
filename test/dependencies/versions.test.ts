import { expect, test } from 'vitest';
import { compareVersions } from '../../src/dependencies/versions.js';

test("versions are in Gradle's order", () => {
  const ascending =
    '1.0-dev 1.0-M1 1.0-alpha 1.0-beta2 1.0-beta10 1.0-zeta 1.0-RC1 1.0-SNAPSHOT 1.0.Final 1.0-ga 1.0.RELEASE 1.0-sp1 1.0 1.0.0 1.9 1.10'.split(
      ' ',
    );
  expect(ascending.toReversed().sort(compareVersions)).toEqual(ascending);
  expect(compareVersions('1a1', '1.a-1')).toBe(0);
});

import assert from 'node:assert/strict';
import { projectInMemory } from '../../../src/definitions/project.js';
import { FileFailure } from '../../../src/errors.js';
import { Names } from '../../../src/names/names.js';
import { nameOf } from '../../../src/syntax/parts/declarations.js';
import { Syntax } from '../../../src/syntax/syntax.js';
import { scopes } from '../../properties/scopes.js';
import { mutated } from '../mutate.js';
import { pick, sampleOf } from '../random.js';
import { refusing } from '../refusing.js';
import { anyKotlin } from '../seeds.js';

/** In mutated code, a name resolves to a declaration of that name or to none. */
export const brokenScopes = {
  input() {
    const files = sampleOf(scopes.inputs);
    const path = pick(['Main.kt', 'Main.kt', 'Base.kt']);
    return { ...files, [path]: mutated(files[path], pick([anyKotlin(), files['Main.kt']])) };
  },
  check: (files) =>
    refusing(FileFailure, () => {
      const syntax = new Syntax(files['Main.kt']);
      const names = new Names(syntax, projectInMemory(files), { path: 'Main.kt', syntax });
      for (const name of ['x', 'f', 'T'])
        for (const token of syntax.tokens.named(name))
          for (const use of ['value', 'type', { given: 1 }]) {
            const node = names.meaningOf(name, syntax.nodeAt(token), use).declared?.node;
            assert(!node || nameOf(node) === name, 'a name means a declaration of another');
          }
    }),
};

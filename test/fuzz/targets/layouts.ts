import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { generatedClasses } from '../../../src/builds/android/generated.js';
import { androidModulesOf } from '../../../src/builds/android/modules.js';
import { projectInMemory } from '../../../src/definitions/project.js';
import { FileFailure } from '../../../src/errors.js';
import { migrateSource } from '../../../src/index.js';
import { decodeXml } from '../../../src/text/encoding.js';
import { mutated } from '../mutate.js';
import { pick } from '../random.js';
import { refusing } from '../refusing.js';

const SOURCE = 'src/main/java/com/example/notes/NotesActivity.kt';
const PATHS = [
  SOURCE,
  'build.gradle',
  'src/main/AndroidManifest.xml',
  'src/main/res/layout/activity_notes.xml',
  'src/main/res/layout-land/activity_notes.xml',
  'src/main/res/values/strings.xml',
];
const APP = Object.fromEntries(
  PATHS.map((path) => [path, readFileSync(new URL(`../../../examples/android/app/${path}`, import.meta.url), 'utf8')]),
);

/** Whatever an app's files hold, a source loses all its synthetic imports, or stays whole and is told why. */
export const layouts = {
  input() {
    const path = pick(PATHS);
    return { ...APP, [path]: mutated(APP[path], APP[pick(PATHS)]) };
  },
  check(files) {
    for (const text of Object.values(files))
      for (const encoding of ['utf8', 'latin1', 'utf16le'])
        refusing(FileFailure, () => decodeXml(Buffer.from(text, encoding)));
    generatedClasses(androidModulesOf(projectInMemory(files).builds), [], [files[SOURCE]]);

    const options = { to: 'modern', only: ['android-extensions'], path: SOURCE, files };
    const { text, status, findings } = migrateSource(files[SOURCE], options);
    const codes = findings.map(({ code }) => code);
    assert(!codes.includes('internal-error'), findings[0]?.message);
    if (files[SOURCE] !== APP[SOURCE]) return;
    if (status === 'changed') assert(!text.includes('kotlinx.android'), 'an import is left');
    else assert.deepEqual(codes, ['missing-layout'], 'the file is left for another reason');
  },
};

// A sign may only spare work. The yardstick is the same transforms with none.
import { deepStrictEqual } from 'node:assert';
import { projectInMemory } from '../../src/definitions/project.js';
import { isIdle } from '../../src/engine/idle.js';
import { migrateText } from '../../src/engine/migrate-text.js';
import { UNCHANGED } from '../../src/engine/result.js';
import { settingsFrom } from '../../src/engine/settings.js';
import { CATALOG } from '../../transforms/index.js';
import { DEFINITIONS } from '../helpers/kotlin-generator.js';

const UNSIGNED = { ...CATALOG, transforms: CATALOG.transforms.map((each) => ({ ...each, sign: undefined })) };
const project = projectInMemory(DEFINITIONS);

export function checkSigns(text, options) {
  const resultWith = (catalog) => migrateText({ text, path: 'A.kt', project }, settingsFrom(options, catalog));
  const expected = resultWith(UNSIGNED);
  // A sign may keep the parser from a fault that no transform has work near.
  if (expected.status !== 'failed') deepStrictEqual(resultWith(CATALOG), expected, 'a sign changed the result');
  if (expected.status !== 'failed' && isIdle(text, settingsFrom(options, CATALOG)))
    deepStrictEqual(expected, { ...UNCHANGED, text }, 'a file with work was taken for idle');
}

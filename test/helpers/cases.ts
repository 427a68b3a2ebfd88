import { expect, test } from 'vitest';
import { projectInMemory } from '../../src/definitions/project.js';
import { migrateText } from '../../src/engine/migrate-text.js';
import { settingsFrom } from '../../src/engine/settings.js';
import { migrateSource } from '../../src/index.js';
import { CATALOG } from '../../transforms/index.js';

const crlf = (text) => text.replaceAll('\n', '\r\n');

export const migrateEagerly = (text, options = {}) =>
  migrateText(
    { text, path: options.path ?? 'Source.kt', project: projectInMemory(options.files ?? {}), isEager: true },
    settingsFrom(options, CATALOG),
  );

/** Checks the exact bytes and findings, a second run, a CRLF copy, and that parsing everything gives the same. */
export function expectMigration(before, after, { reports = [], ...options } = {}) {
  const result = migrateSource(before, options);
  expect(result.findings.map(({ code }) => code)).toEqual(reports);
  expect(result.text).toBe(after);
  expect(migrateSource(after, { ...options, assumeOld: false }).text).toBe(after);
  expect(migrateSource(crlf(before), options).text).toBe(crlf(after));
  const eager = migrateEagerly(before, options);
  expect(eager.text).toBe(after);
  expect(eager.findings.filter(({ needsOldRun }) => !needsOldRun).map(({ code }) => code)).toEqual(reports);
}

export const SAME = Symbol('the text stays as it is');

/** Each case is `name: [before, after, options]`. */
export function cases(defaults, table) {
  for (const [name, [before, after, options]] of Object.entries(table)) {
    test(name, () => expectMigration(before, after === SAME ? before : after, { ...defaults, ...options }));
  }
}

export const MODERN = { to: 'modern' };
export const OLD = { to: 'modern', assumeOld: true };
export const M11 = { to: 'modern', from: 'M11' };

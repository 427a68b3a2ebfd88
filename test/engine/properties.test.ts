import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { migrateSource, transforms } from '../../src/index.js';
import { colours } from '../../src/report/colours.js';
import { printPatch } from '../../src/report/patch.js';
import { migrateEagerly } from '../helpers/cases.js';
import { currentProject, currentSource } from '../helpers/current-generator.js';
import { DEFINITIONS, kotlinSource } from '../helpers/kotlin-generator.js';

const anyOptions = fc.record({
  to: fc.constantFrom('at-syntax', 'modern'),
  assumeOld: fc.boolean(),
  files: fc.constant(DEFINITIONS),
});
const anyLayout = fc.constantFrom(
  String,
  (text) => text.replaceAll('\n', '\r\n'),
  (text) => text.trimEnd(),
);
const settings = { seed: Number(process.env.SEED ?? 2015), numRuns: Number(process.env.RUNS ?? 150) };

function property(name, check) {
  test(name, () =>
    fc.assert(
      fc.property(kotlinSource, anyLayout, anyOptions, (generated, layOut, options) => {
        const source = layOut(generated);
        const result = migrateSource(source, options);
        expect(result.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
        check(source, result, options);
      }),
      settings,
    ),
  );
}

property('lazy and eager parsing give the same edits', (source, { edits }, options) =>
  expect(migrateEagerly(source, options).edits).toEqual(edits),
);

property('a second run changes nothing', (_, { text }, options) =>
  expect(migrateSource(text, { ...options, assumeOld: false }).text).toBe(text),
);

property('comments and strings survive', (source, { text }) =>
  expect(text.match(/«.*?»/g)).toEqual(source.match(/«.*?»/g)),
);

property('the edits give the result', (source, { text, edits }) => {
  const applied = edits.reduceRight(
    (result, { offset, before, after }) => result.slice(0, offset) + after + result.slice(offset + before.length),
    source,
  );
  expect(applied).toBe(text);
});

property('the patch applied gives the result', (source, { text, edits, status }) => {
  const change = status === 'changed' ? { before: source, after: text, encoding: 'utf8' } : undefined;
  const patch = printPatch({ files: [{ path: 'A.kt', edits, change }] }, { colours: colours(false) }).toString();
  expect(applyPatch(source, patch, { autoConvertLineEndings: false })).toBe(text);
});

test('in a project of 1.0 or later, valid current code is never changed', () =>
  fc.assert(
    fc.property(currentSource, currentProject, fc.constantFrom('at-syntax', 'modern'), (source, files, to) => {
      expect(migrateSource(source, { to, files })).toMatchObject({ status: 'unchanged', findings: [] });
    }),
    settings,
  ));

test('a sign changes no result, whichever transform runs alone', () =>
  fc.assert(
    fc.property(kotlinSource, fc.constantFrom(...transforms), (source, { id }) => {
      const options = { only: [id], assumeOld: true, files: DEFINITIONS };
      expect(migrateEagerly(source, options)).toEqual(migrateSource(source, options));
    }),
    settings,
  ));

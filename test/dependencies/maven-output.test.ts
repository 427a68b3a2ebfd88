import { expect, test } from 'vitest';
import { nameOf } from '../../src/builds/declarations.js';
import { readLog } from '../../src/dependencies/log.js';
import { ownSheet } from '../../src/dependencies/sheets.js';
import { nodesOf } from '../../src/dependencies/trees.js';
import { PRINTED, TREE } from '../helpers/maven-output.js';

test.each([
  ['lostParent', { sheet: 'own:app', way: ['a:user:1', 'a:b:2'], lostPom: 'a:gone:3' }],
  ['lostParentInLines', { sheet: 'own:app', way: ['a:b:2'], lostPom: 'a:gone:3' }],
  ['emptyRange', { sheet: 'own:app', way: ['a:b:[1,2)'], lostPom: undefined }],
  ['badRange', { sheet: 'own:app', way: ['a:b'], reason: 'Unbounded range: [1' }],
  ['inheritedFault', { sheet: 'copy-1', way: [], line: { folder: 'copy-0', number: 5 } }],
])('a refusal: %s', (name, expected) => {
  const { refusals, failure } = readLog(PRINTED[name]);
  const named = refusals.map((each) => ({
    ...each,
    way: each.way.map(nameOf),
    lostPom: each.lostPom && nameOf(each.lostPom),
  }));
  expect({ named, failure }).toMatchObject({ named: [expected], failure: undefined });
});

test('each fault in a list is a refusal', () => {
  const { refusals } = readLog(
    `${PRINTED.lostParentInLines}\n[ERROR] No versions available for a:c:jar:[1,2) within specified range`,
  );
  expect(refusals.map(({ way, lostPom }) => [way.map(nameOf), lostPom?.artifact])).toEqual([
    [['a:b:2'], 'gone'],
    [['a:c:[1,2)'], undefined],
  ]);
});

test('an error that is about no dependency is a failure of Maven', () => {
  expect(readLog(PRINTED.badSettings)).toMatchObject({ refusals: [], failure: expect.stringContaining('settings') });
});

test('each node of a tree has the place of the dependency that leads to it', () => {
  const at = (offset) => ({ path: 'pom.xml', offset });
  const sheet = ownSheet('app', at(0), [{ group: 'a', artifact: 'user', place: at(9) }]);
  expect(nodesOf(TREE, sheet, new Map())).toMatchObject([
    { artifact: 'user', type: 'test-jar', classifier: 'tests', version: '1', via: undefined, place: at(9) },
    { artifact: 'b', version: '2', managedFrom: '[1,3)', via: { artifact: 'user' }, place: at(9) },
    { artifact: 'c', managedFrom: '1', isOmitted: true },
    { artifact: 'c', isOmitted: false, place: at(0) },
  ]);
});

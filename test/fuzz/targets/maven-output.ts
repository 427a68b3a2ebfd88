import assert from 'node:assert/strict';
import { readLog } from '../../../src/dependencies/log.js';
import { ownSheet } from '../../../src/dependencies/sheets.js';
import { nodesOf } from '../../../src/dependencies/trees.js';
import { PRINTED, TREE } from '../../helpers/maven-output.js';
import { mutated } from '../mutate.js';
import { pick } from '../random.js';

const SEEDS = [...Object.values(PRINTED), TREE];
const SHEET = ownSheet('app', { path: 'pom.xml', offset: 0 }, []);

/** The poms of libraries decide much of what Maven prints. A name that is read from it goes into another pom. */
export const mavenOutput = {
  input: () => mutated(pick(SEEDS), pick(SEEDS)),
  check(text) {
    for (const { way, lostPom } of readLog(text).refusals)
      for (const { group, artifact } of [...way, ...(lostPom ? [lostPom] : [])])
        assert.match(`${group}:${artifact}`, /^[\w.-]+:[\w.-]+$/, 'a name is not plain');
    for (const { place } of nodesOf(text, SHEET, new Map())) assert.equal(place, SHEET.place, 'a node has no place');
  },
};

// Poms with parts cut out, put in and moved. Maven gets a copy of whatever can be read.
import assert from 'node:assert/strict';
import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { all, childrenOf } from '../../src/builds/maven/elements.js';
import { buildReader } from '../../src/builds/read.js';
import { copiesOf } from '../../src/dependencies/copies.js';
import { lineAt, withParents, xmlOf } from '../../src/dependencies/sheets.js';
import { wantedOf } from '../../src/dependencies/wanted.js';
import {
  bill,
  dependency,
  kotlinPlugIn,
  managing,
  modules,
  needing,
  parent,
  pom,
  properties,
} from '../helpers/poms.js';

const ALLOWED = new RegExp(
  String.raw`^(modelVersion|groupId|artifactId|version|packaging|parent(/(groupId|artifactId|version|relativePath))?|profiles(/profile(/id|/activation(/(activeByDefault|jdk|os|property|file)(/\w+)?)?)?)?|` +
    String.raw`(profiles/profile/)?(properties(/(ktmigrate\.[^/]+|revision|sha1|changelist|[\w.]*(groupId|artifactId|version)))?|dependencyManagement|` +
    String.raw`(dependencyManagement/)?dependencies(/dependency(/(groupId|artifactId|version|type|classifier|scope|optional|exclusions(/exclusion(/(groupId|artifactId))?)?))?)?))$`,
);

const PARTS = [
  parent('own:all:7'),
  parent('own:app:8', '<relativePath>app</relativePath>'),
  modules('app', '..'),
  properties(['v', 1], ['w', '${v}${w}'], ['outputFile', '/a'], ['x:y', '&lt;/a&gt;']),
  needing('a:b:${v}', dependency('a:c:1', '<systemPath>${basedir}/c.jar</systemPath>')),
  needing(dependency('a:d', '<exclusions><exclusion><groupId>*</groupId></exclusion></exclusions>')),
  managing(bill('a:bill:${w}'), 'a:d:<![CDATA[</version>\n<build>]]>'),
  kotlinPlugIn('<jvmTarget>${v}</jvmTarget>'),
  '<build><extensions><extension><groupId>a</groupId></extension></extensions></build>',
  '<repositories><repository><url>${v}</url></repository></repositories>',
  '<activation><jdk>9</jdk><os><name>a</name></os><file><exists>${basedir}/a</exists></file></activation>',
];
const PIECES = [...'<>&"\n\r\0\u2028', '${', '}', '&#10;', '&lt;', '&oslash;', '${project.name}', '<a/>', ''];

const content = fc.array(fc.constantFrom(...PARTS), { maxLength: 5 }).map((parts) => parts.join(''));
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...PIECES, ...PARTS)), { maxLength: 3 });

/** Edits fall between the tags, so that most poms stay XML. */
const damagedPom = (artifact) =>
  fc.tuple(content, content, edits).map(([own, ofProfile, changes]) => {
    const pieces = pom(artifact, `${own}<profiles><profile>${ofProfile}</profile></profiles>`).split(/(<[^<>]*>)/);
    for (const [at, length, put] of changes) pieces.splice((2 * at) % (pieces.length + 1), length, put);
    return pieces.join('');
  });

const pathsBelow = (element) =>
  childrenOf(element).flatMap((child) => [child.name, ...pathsBelow(child).map((path) => `${child.name}/${path}`)]);

export const damagedPoms = {
  inputs: fc.record({ 'pom.xml': damagedPom('all'), 'app/pom.xml': damagedPom('app') }),
  check(files) {
    const declared = buildReader((path) => files[path])(['.', 'app']);
    wantedOf(declared);
    for (const copy of copiesOf(declared.poms, '/project', new Map()).flatMap(withParents)) {
      const xml = xmlOf(copy);
      const { root } = parseXml(xml, { includeOffsets: true });
      for (const path of pathsBelow(root)) assert.match(path, ALLOWED, 'a copy has an element that is not allowed');
      for (const { start } of all(root, 'dependencies/dependency')) {
        const { entry } = lineAt(copy, xml.slice(0, start).split(/[\r\n]/).length);
        assert(files[entry.place.path].startsWith('<dependency', entry.place.offset), 'a line leads to no dependency');
      }
    }
  },
};

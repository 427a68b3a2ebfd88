// Classpaths `a.jar:b.jar`, for which one test asks ktmigrate and another the JVM and the compiler.
import { jar } from './class-files.js';

const V = 'p/V.class';
const MANIFEST = 'META-INF/MANIFEST.MF';
const script = '#!/bin/sh\nexec java -jar "$0" "$@"\n';
const referring = (text) => jar({ [MANIFEST]: Buffer.from(`Manifest-Version: 1.0\r\n${text}`, 'latin1') });
const packed = (options) => (right) => ({ 'a.jar': jar({ 'A.txt': 'a', [V]: right }, options) });
const withManifest = (text) => (right) => ({
  'a.jar': referring(text),
  'v.jar': jar({ [V]: right }),
  'x y/v+1.jar': jar({ [V]: right }),
  [`classes/${V}`]: right,
  'text.jar': 'no jar',
});

const FOUND = {
  'the last of repeated entries counts': (right, wrong) => ({
    'a.jar': jar([
      [V, wrong],
      [V, right],
    ]),
  }),
  'a launch script': packed({ script }),
  'a launch script with adjusted offsets': packed({ script, isAdjusted: true }),
  zip64: packed({ isZip64: true }),
  'zip64 behind a script': packed({ script, isAdjusted: true, isZip64: true }),
  'a comment that looks like the end': packed({ comment: `PK\x05\x06${' '.repeat(30)}` }),
  'padding after the end': (right) => ({ 'a.jar': Buffer.concat([jar({ [V]: right }), Buffer.alloc(30)]) }),
  'Class-Path with a continued line and an escape': withManifest('Class-Path: x%2\r\n 0y/v+1.jar\r\n\r\n'),
  'Class-Path with a folder, in lower case': withManifest('class-path: classes/\n'),
  'Class-Path with what is missing or no jar': withManifest('Class-Path: none.jar none/  text.jar v.jar\n'),
  'Class-Path is followed in depth, past cycles': (right, wrong) => ({
    'a.jar': referring('Class-Path: a.jar lib/c.jar w.jar\n'),
    'lib/c.jar': referring('Class-Path: ../a.jar v.jar\n'),
    'lib/v.jar': jar({ [V]: right }),
    'w.jar': jar({ [V]: wrong }),
  }),
  'a jar comes before its Class-Path': (right, wrong) => ({
    'a.jar': jar({ [MANIFEST]: 'Class-Path: b.jar\n', [V]: right }),
    'b.jar': jar({ [V]: wrong }),
  }),
};

const NOT_FOUND = {
  'an empty jar': () => ({ 'a.jar': jar({}) }),
  'Class-Path with a folder without its slash': withManifest('Class-Path: classes\n'),
  'Class-Path on a line that does not end': withManifest('Class-Path: v.jar'),
  'Class-Path outside the main section': withManifest('\r\nName: p/\r\nClass-Path: v.jar\r\n'),
};

/** `files` takes two forms of the class `p.V`. The wrong one is in `b.jar`, and counts unless `isFound`. */
export const CLASSPATH_CASES = Object.entries({ ...FOUND, ...NOT_FOUND }).map(([title, files]) => ({
  title,
  isFound: title in FOUND,
  files: (right, wrong) => ({ 'b.jar': jar({ [V]: wrong }), ...files(right, wrong) }),
}));

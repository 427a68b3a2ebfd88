// Calls that took the machine's charset, and now take UTF-8.
import type { Release } from '../../../../src/kotlin-version.js';
import { firstTypeOf, takes, type ChangedCall } from './changed.js';

const DEFAULT = 'java.nio.charset.Charset.defaultCharset()';

/** These calls are everywhere and mostly do the same, so a file that may be newer gets no finding. */
const withCharset = (
  since: Release,
  callee: string,
  receivers: RegExp,
  given: readonly string[] = [],
): ChangedCall => ({
  callees: [callee],
  since,
  applies: (site, file) =>
    file.version().isBefore(since) &&
    takes(given.length)(site) &&
    receivers.test(site.call.symbol?.receiver?.name ?? firstTypeOf(site) ?? ''),
  now: ({ call }) => `${call.symbol?.receiver ? 'this.' : ''}${call.name}(${[...given, DEFAULT].join(', ')})`,
  did: "took the machine's charset, and now takes UTF-8",
});

export const CHANGED_CHARSETS: readonly ChangedCall[] = [
  withCharset('M9', 'kotlin.io.readText', /\.(File|URL)$/),
  ...['writeText', 'appendText'].map((name) => withCharset('M9', `kotlin.io.${name}`, /\.File$/, ['text'])),
  withCharset('M9', 'kotlin.text.toByteArray', /\.String$/),
  withCharset('M9', 'kotlin.text.String', /\.ByteArray$/, ['bytes']),
  withCharset('M9', 'kotlin.text.String', /\.ByteArray$/, ['bytes', 'offset', 'length']),
  ...['reader', 'writer', 'bufferedReader', 'bufferedWriter', 'printWriter'].map((name) =>
    withCharset('1.0-rc', `kotlin.io.${name}`, /\.File$/),
  ),
];

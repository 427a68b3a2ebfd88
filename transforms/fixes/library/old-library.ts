import { replace } from '../../../src/rewrite/edits.js';
import type { Fix } from '../../../src/rewrite/fix.js';
import { formerCalls } from '../calls/former-calls.js';
import { declarationAround } from '../members.js';
import { arrayCheck } from './array-checks.js';
import { isMixedRange, mixedRanges } from './mixed-ranges.js';
import { isNullSafeEquals, nullSafeEquals } from './null-equals.js';
import { BUILT_INS } from './tables/built-ins.js';
import { COLLECTIONS } from './tables/collections.js';
import { DOM } from './tables/dom.js';
import { EARLY_COLLECTIONS } from './tables/early-collections.js';
import { IO } from './tables/io.js';
import { SEQUENCES } from './tables/sequences.js';
import { TEXT } from './tables/text.js';
import { TIME } from './tables/time.js';
import { UTILITIES } from './tables/utilities.js';
import { temporaryFile } from './temporary-files.js';

const ROWS = [
  ...COLLECTIONS,
  ...SEQUENCES,
  ...TEXT,
  ...IO,
  ...UTILITIES,
  ...TIME,
  ...BUILT_INS,
  ...EARLY_COLLECTIONS,
  ...DOM,
];
const callsOfRows = formerCalls(ROWS);

/** Parameters of the library that have another name now. */
const RENAMED_PARAMETERS = new Map([
  ['kotlin.concurrent.thread daemon', 'isDaemon'],
  ['kotlin.properties.Delegates.observable initial', 'initialValue'],
  ['kotlin.properties.Delegates.vetoable initial', 'initialValue'],
  ['kotlin.text.indexOf fromIndex', 'startIndex'],
]);

export const oldLibrary: Fix = {
  id: 'old-library',
  summary:
    'A function of the old library that is gone gives way to what does the same today, or is reported with what to use.',
  example: {
    before: 'val text = listOf("b", "a").sort().join("-").replaceAll("[a]", "A").charAt(0)',
    after: 'val text = listOf("b", "a").sorted().joinToString("-").replace("[a]".toRegex(), "A")[0]',
  },
  formerFunctions: ROWS,
  errors: ['NAMED_PARAMETER_NOT_FOUND', 'DEPRECATION_ERROR', 'CANNOT_CHECK_FOR_ERASED'],
  owns: (call, file) => isMixedRange(call, file) || isNullSafeEquals(call, file),

  *run(file) {
    yield* callsOfRows(file);
    yield* mixedRanges(file);
    yield* nullSafeEquals(file);
  },

  *mend(error, file) {
    if (error.name === 'DEPRECATION_ERROR') return yield* temporaryFile(error, file);
    if (error.name === 'CANNOT_CHECK_FOR_ERASED') return yield* arrayCheck(error, file);
    const callee = declarationAround(error, file, 'arguments')?.previous;
    const symbol = callee && file.callAt(callee.last)?.symbol;
    const name = RENAMED_PARAMETERS.get(`${symbol?.qualifiedName} ${file.syntax.text.slice(error.start, error.end)}`);
    if (name) yield file.rewrite(replace(error, name));
  },
};

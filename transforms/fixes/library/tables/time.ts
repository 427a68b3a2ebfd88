// The experimental kotlin.time of 1.3 and 1.4.
import type { FormerFunction } from '../../../../src/rewrite/fix.js';
import { forEachOf, importing, inPackage, RECENT, row } from './rows.js';

const UNITS = ['Nanoseconds', 'Microseconds', 'Milliseconds', 'Seconds', 'Minutes', 'Hours', 'Days'];
export const DURATION = 'kotlin.time.Duration';
const TIME_UNIT = 'unit: java.util.concurrent.TimeUnit';
const CONVERTING = { ...RECENT, ...importing('kotlin.time.toDurationUnit') };

export const TIME: readonly FormerFunction[] = [
  ...UNITS.map((unit) => unit.toLowerCase()).flatMap((unit) =>
    inPackage(
      'kotlin.time',
      ...forEachOf(
        ['Int', 'Long', 'Double'],
        row(`val #.${unit}: ${DURATION}`, `this.${unit}`, { ...RECENT, ...importing(`${DURATION}.Companion.${unit}`) }),
      ),
    ),
  ),
  ...UNITS.map((unit) =>
    row(`val ${DURATION}.in${unit}: Double`, `this.toDouble(DurationUnit.${unit.toUpperCase()})`, {
      ...RECENT,
      ...importing('kotlin.time.DurationUnit'),
    }),
  ),
  // DurationUnit was Java's TimeUnit.
  ...forEachOf(
    ['Int', 'Long', 'Double'],
    row(`fun ${DURATION}.to#(${TIME_UNIT}): #`, 'this.to#(unit.toDurationUnit())', CONVERTING),
  ),
  ...inPackage(
    'kotlin.time',
    ...forEachOf(
      ['Int', 'Long', 'Double'],
      row(`fun #.toDuration(${TIME_UNIT}): ${DURATION}`, 'this.toDuration(unit.toDurationUnit())', CONVERTING),
    ),
  ),
  ...forEachOf(['Nanoseconds', 'Milliseconds'], row(`fun ${DURATION}.toLong#(): Long`, 'this.inWhole#', RECENT)),
];

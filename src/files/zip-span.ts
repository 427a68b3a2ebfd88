// Finds the zip archive in a file as the JVM does. Zip libraries take the whole file for it.
import type { Span } from '../syntax/tokens/tokens.js';

const ENTRY = 'PK\x01\x02';
const END = 'PK\x05\x06';
const ZIP64_END = 'PK\x06\x06';
const ZIP64_LOCATOR = 'PK\x06\x07';
const END_BYTES = 22;
const ZIP64_END_BYTES = 56;
const ZIP64_LOCATOR_BYTES = 20;
const LONGEST_COMMENT = 0xffff;

type ReadAt = (start: number, length: number) => Buffer;

/** From the place that the archive's offsets count from, which may follow a launch script, up to its comment. */
export function zipSpan(size: number, readAt: ReadAt): Span {
  const recordAt = (start: number, signature: string, length = signature.length): Buffer | undefined => {
    const record = start >= 0 && start + length <= size ? readAt(start, length) : undefined;
    return record?.toString('latin1', 0, signature.length) === signature ? record : undefined;
  };

  const directoryBefore = (end: number, record: Buffer): { end: number; length: number; offset: number } => {
    const locator = recordAt(end - ZIP64_LOCATOR_BYTES, ZIP64_LOCATOR, ZIP64_LOCATOR_BYTES);
    const end64 = Number(locator?.readBigUInt64LE(8) ?? -1);
    const record64 = recordAt(end64, ZIP64_END, ZIP64_END_BYTES);
    if (locator && !record64 && recordAt(end - ZIP64_LOCATOR_BYTES - ZIP64_END_BYTES, ZIP64_END))
      throw new Error('it is a zip64 archive whose offsets leave out what stands in front, so the JVM cannot read it');
    return record64
      ? { end: end64, length: Number(record64.readBigUInt64LE(40)), offset: Number(record64.readBigUInt64LE(48)) }
      : { end, length: record.readUInt32LE(12), offset: record.readUInt32LE(16) };
  };

  const tailStart = Math.max(0, size - END_BYTES - LONGEST_COMMENT);
  const tail = readAt(tailStart, size - tailStart);
  // A comment may hold the signature too, so each place is tried from the back.
  for (let at = tail.lastIndexOf(END); at >= 0; at = tail.subarray(0, at).lastIndexOf(END)) {
    const record = recordAt(tailStart + at, END, END_BYTES);
    if (!record) continue;
    const end = tailStart + at + END_BYTES;
    const directory = directoryBefore(tailStart + at, record);
    const first = directory.end - directory.length;
    const start = first - directory.offset;
    const isWhole = directory.length > 0 ? recordAt(first, ENTRY) : end + record.readUInt16LE(20) === size;
    if (start >= 0 && isWhole) return { start, end };
  }
  throw new Error('it is no jar, or a damaged one');
}

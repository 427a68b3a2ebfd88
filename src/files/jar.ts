import type * as Fflate from 'fflate';
import { messageOf } from '../errors.js';
import { load } from '../lazy.js';
import { inMegabytes } from '../limits.js';
import { zipSpan } from './zip-span.js';

/** The files of a jar or of a folder. */
export interface Files {
  has(name: string): boolean;
  read(name: string, mostBytes: number): Buffer;
}

export function checkSize(size: number, mostBytes: number): void {
  if (size > mostBytes) throw new Error(`it is larger than the limit of ${inMegabytes(mostBytes)}`);
}

/** Keeps only the names, and gets the bytes again for the few entries that are wanted. */
export class Jar implements Files {
  /** Of entries with the same name the last counts, as for the JVM. */
  private readonly sizes = new Map<string, number>();

  constructor(private readonly bytes: () => Buffer) {
    this.unzip(({ name, originalSize }) => {
      this.sizes.set(name, originalSize);
      return false;
    });
  }

  get names(): string[] {
    return [...this.sizes.keys()];
  }

  has(name: string): boolean {
    return this.sizes.has(name);
  }

  read(name: string, mostBytes: number): Buffer {
    const size = this.sizes.get(name);
    checkSize(size ?? 0, mostBytes);
    const bytes = this.unzip((entry) => entry.name === name && entry.originalSize === size)[name];
    if (!bytes) throw new Error('the jar changed while it was read');
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  private unzip(filter: Fflate.UnzipFileFilter): Fflate.Unzipped {
    const { unzipSync, strFromU8 } = load('fflate') as typeof Fflate;
    const file = this.bytes();
    const { start, end } = zipSpan(file.length, (from, length) => file.subarray(from, from + length));
    try {
      // The JVM reads names as UTF-8, whether or not an entry says that they are.
      return unzipSync(file.subarray(start, end), { filter, filenameDecoder: (name) => strFromU8(name) });
    } catch (error) {
      throw new Error(`the jar is damaged: ${messageOf(error)}`);
    }
  }
}

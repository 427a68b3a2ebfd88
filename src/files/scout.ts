import type * as Threads from 'node:worker_threads';
import { load, resolveOwn } from '../lazy.js';
import { emptyShelf, Shelf, type ShelfMemory } from './shelf.js';

/** In a smaller run, starting the thread would cost more than it saves. */
const FEWEST_FILES = 1000;

export interface ReadAheadRequest {
  /** Joined by NULs, as one string is copied far faster than many. */
  readonly files: string;
  readonly memory: ShelfMemory;
}

/** Gives a file's text if it has arrived, and only the first time that it is asked for. Later reads see the disk. */
export type Delivery = (file: string) => string | undefined;

/**
 * A thread that reads files ahead of this one. Nothing ever waits for it: a file that has not arrived is read in its
 * turn, so a scout that fails costs only time.
 */
export class Scout {
  private worker: Threads.Worker | undefined;
  private fileCount = 0;

  /** The thread takes a while to start, so it does that while files are still being found. */
  countFile(): void {
    if (++this.fileCount !== FEWEST_FILES) return;
    const { Worker } = load('node:worker_threads') as typeof Threads;
    try {
      this.worker = new Worker(resolveOwn('#scout'), { execArgv: [] }).on('error', () => undefined);
    } catch {
      // Node may be set to allow no threads.
    }
  }

  /** Undefined if there is no thread. */
  fetch(files: readonly string[]): Delivery | undefined {
    if (!this.worker) return undefined;
    const memory = emptyShelf(files.length);
    this.worker.postMessage({ files: files.join('\0'), memory } satisfies ReadAheadRequest);
    const shelf = new Shelf(memory);
    const places = new Map<string, number>();
    files.forEach((file, index) => places.set(file, index));
    return (file) => {
      const place = places.get(file);
      places.delete(file);
      return place === undefined ? undefined : shelf.textOf(place);
    };
  }

  dismiss(): void {
    void this.worker?.terminate();
  }
}

// The command owns its process, so it may tune V8. The library leaves its host alone.
import type * as V8 from 'node:v8';
import { load } from '../lazy.js';

/** Less inlining has hot code optimized sooner, and less often given up. The other two keep garbage from piling up in the heap. */
const FLAGS = [
  '--max-inlined-bytecode-size-cumulative=200',
  '--no-turbo-inline-array-builtins',
  '--no-allocation-site-pretenuring',
  '--heap-growing-percent=30',
];

/** V8 complains on standard error of a flag that it does not know. */
const LAST_V8_WITH_THESE_FLAGS = 13;

/** Under other flags Node cannot use the code caches of its own modules, which costs a small run more than it gains. */
const FEWEST_FILES = 500;

export function tuneFor(fileCount: number): void {
  if (fileCount < FEWEST_FILES || parseInt(process.versions.v8) > LAST_V8_WITH_THESE_FLAGS) return;
  for (const flag of FLAGS) (load('node:v8') as typeof V8).setFlagsFromString(flag);
}

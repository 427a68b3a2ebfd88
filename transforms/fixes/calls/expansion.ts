// A template at one call, and the holes in it that the call fills.
import type { CompiledFile } from '../../../src/rewrite/fix.js';
import type { Span } from '../../../src/syntax/tokens/tokens.js';
import type { CallSite } from './call-site.js';
import type { Piece } from './pieces.js';
import type { Template } from './template.js';
import type { Value } from './values.js';

export interface Replacement {
  readonly now: string;
  readonly imports?: readonly string[];
  /** The package of the library's functions that it calls. */
  readonly home?: string;
  readonly isLazy?: boolean;
  /** Its names are meant to be the library's. */
  readonly isOfLibrary?: boolean;
  /** Nothing is known of what it calls: any of that may have effects, give null or name its parameters otherwise. */
  readonly isForeign?: boolean;
}

export interface Expansion {
  readonly template: Template;
  readonly replacement: Replacement;
  readonly site: CallSite;
  readonly values: readonly Value[];
  readonly file: CompiledFile;
}

/** A span of the template, and what stands there instead. */
export interface Hole extends Span {
  readonly pieces: readonly Piece[];
}

export function filledIn(text: string, holes: readonly Hole[]): Piece[] {
  const pieces: Piece[] = [];
  let cursor = 0;
  for (const hole of holes.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(text.slice(cursor, Math.max(cursor, hole.start)), ...hole.pieces);
    cursor = Math.max(cursor, hole.end);
  }
  return [...pieces, text.slice(cursor)];
}

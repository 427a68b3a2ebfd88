import { resolve } from 'node:path';
import type picomatch from 'picomatch';
import { load } from '../lazy.js';
import { isInside, relativePath } from './paths.js';

/**
 * As in `.gitignore`, a pattern without a slash matches at any depth, `!` takes a match back, and the last pattern that
 * matches decides. A folder takes all below it along.
 */
export function excludeMatcher(patterns: readonly string[], anchors: readonly string[]): (path: string) => boolean {
  const rules = patterns.flatMap((given) => {
    const isNegated = given.startsWith('!');
    const pattern = given.slice(isNegated ? 1 : 0).replace(/\/+$/, '');
    return pattern ? [{ isNegated, matches: matcherOf(pattern, anchors) }] : [];
  });
  return (path) => rules.findLast(({ matches }) => matches(path))?.isNegated === false;
}

function matcherOf(pattern: string, anchors: readonly string[]): (path: string) => boolean {
  const glob = pattern.replace(/\\.|[()|+]/g, (text) => (text.length === 1 ? `\\${text}` : text));
  const globs = glob.includes('/') ? [glob, glob.replace(/^\.?\//, '')] : [`**/${glob}`];
  const options = { dot: true, posix: true, nonegate: true, noextglob: true };
  const matches = (load('picomatch') as typeof picomatch)(globs, options);
  return (path) =>
    anchors.some(
      (anchor) =>
        path === resolve(anchor, pattern) ||
        (path !== anchor && isInside(path, anchor) && matches(relativePath(anchor, path))),
    );
}

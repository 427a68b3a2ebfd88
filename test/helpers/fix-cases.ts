import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runProject } from '../../src/run/run.js';
import { CATALOG } from '../../transforms/index.js';
import { SAME } from './cases.js';
import { textOf, tree } from './command.js';
import { IS_REAL, outputOf } from './compiler.js';

export const compileIn = (cwd, compilers, options = {}) =>
  runProject({ cwd, compile: true, ...options }, CATALOG, compilers);

/**
 * Checks the text, the findings and a second run. `shows` is `[expression, value]`: with the real compiler, the
 * result is built and must give that value.
 */
export async function expectFix(
  compilers,
  before,
  after,
  { files = {}, changed = {}, reports = [], shows, ...options } = {},
) {
  const folder = tree({ 'Case.kt': before, ...files });
  const { files: results, summary } = await compileIn(folder, compilers, { ...options, write: true });
  const codes = results.flatMap(({ findings }) => findings).filter(({ code }) => code !== 'build-file');
  expect(textOf(folder, 'Case.kt')).toBe(after);
  expect(
    codes.map(({ code }) => code),
    codes.map(({ message }) => message).join('\n'),
  ).toEqual(reports);
  for (const [path, text] of Object.entries(files)) expect(textOf(folder, path)).toBe(changed[path] ?? text);
  expect((await compileIn(folder, compilers, options)).summary.changed).toBe(0);

  if (IS_REAL && shows) {
    const kotlin = ['Case.kt', ...Object.keys(files)]
      .filter((path) => path.endsWith('.kt'))
      .map((path) => [path, textOf(folder, path)]);
    const java = Object.keys(files)
      .filter((path) => path.endsWith('.java'))
      .map((path) => join(folder, path));
    expect(
      await outputOf({ ...Object.fromEntries(kotlin), 'Main.kt': `fun main() = println(${shows[0]})` }, java),
    ).toBe(shows[1]);
  }
  return summary;
}

/** Each case is `name: [before, after, options]`. */
export function fixCases(compilers, defaults, table) {
  for (const [name, [before, after, options]] of Object.entries(table))
    test(name, () => expectFix(compilers, before, after === SAME ? before : after, { ...defaults, ...options }));
}

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ktmigrate, NEW_SOURCE, OLD_SOURCE, textOf, tree } from '../helpers/command.js';

/** Makes the command take its pipes for a terminal, since Node alone cannot open one. */
const AS_TERMINAL = `
  for (const stream of [process.stdin, process.stdout, process.stderr]) stream.isTTY = true;
  process.stdin.setRawMode = () => process.stdin;`;

/** Each look at the clock finds it a tenth of a second later. */
const SLOW_CLOCK = 'let now = 0; performance.now = () => (now += 100);';

function runWith(preload, folder, args, options = {}) {
  const script = join(tree({ 'preload.cjs': preload }), 'preload.cjs');
  return ktmigrate(folder, args, {
    ...options,
    env: { TERM: 'xterm', NODE_OPTIONS: `--require "${script}"`, ...options.env },
  });
}

describe('--interactive', () => {
  const three = '[A] val a = 1\n[B\n C] val b = 2\n[D] val c = 3\n';
  const all = three.replace('[A]', '@A').replace('[B\n C]', '@B\n @C').replace('[D]', '@D');

  test.each([
    ['nyny', 0, three.replace('[B\n C]', '@B\n @C'), NEW_SOURCE],
    ['na', 0, all.replace('@A', '[A]'), NEW_SOURCE],
    ['ysy', 0, three.replace('[A]', '@A'), NEW_SOURCE],
    ['\x1b[Ayq', 0, three.replace('[A]', '@A'), OLD_SOURCE],
    ['y\x03', 130, three, OLD_SOURCE],
    ['yyy\x03', 130, all, OLD_SOURCE],
  ])('the keys %j', (input, status, first, second) => {
    const folder = tree({ 'A.kt': three, 'B.kt': OLD_SOURCE });
    expect(runWith(AS_TERMINAL, folder, ['--interactive'], { input }).status).toBe(status);
    expect([textOf(folder, 'A.kt'), textOf(folder, 'B.kt')]).toEqual([first, second]);
  });

  test('highlights what changes, and says why', () => {
    const { stderr } = runWith(AS_TERMINAL, tree({ 'A.kt': OLD_SOURCE }), ['--interactive'], { input: 'n' });
    expect(stderr).toContain('+ \x1b[7m@\x1b[27mTest fun');
    expect(stderr).toContain('Annotations are written with @');
  });

  test('asks about ambiguous labels and lambdas', () => {
    const folder = tree({ 'A.kt': 'val a = f { (b, c) -> @l g() }\nval d = f { (k, v) -> k }', 'B.kt': 'trait B' });
    const { stderr } = runWith(AS_TERMINAL, folder, ['--interactive', '--to', 'modern'], {
      input: 'ynyy',
      env: { NO_COLOR: '1' },
    });
    expect(textOf(folder, 'A.kt')).toBe('val a = f { b, c -> l@ g() }\nval d = f { (k, v) -> k }');
    expect(stderr).toMatch(/A\.kt:2:13: .*\[ambiguous-lambda\]/);
  });
});

test('a terminal gets colours unless NO_COLOR is set', () => {
  const folder = tree({ 'A.kt': OLD_SOURCE });
  expect(runWith(AS_TERMINAL, folder, []).stdout).toContain('\x1b[32m+@Test');
  expect(runWith(AS_TERMINAL, folder, [], { env: { NO_COLOR: '1' } }).stdout).not.toContain('\x1b');
});

const many = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `F${index}.kt`,
      `[Two(${index}, 2)] trait T${index}\nval a = @l f()\n`,
    ]),
  );

test('a progress bar shows only on a terminal, and only in a long run', () => {
  const folder = tree(many(30));
  const hasBar = (preload) => /█.* \d+\/30 files/.test(runWith(preload, folder, ['--jobs', '1']).stderr);
  expect([
    hasBar(AS_TERMINAL + SLOW_CLOCK),
    hasBar(SLOW_CLOCK),
    hasBar(`${AS_TERMINAL}performance.now = () => 0;`),
  ]).toEqual([true, false, false]);
});

test('worker threads start only when the work pays for them, and change no output', () => {
  const folder = tree({ ...many(300), 'Two.java': '@interface Two { int a(); int b(); }', 'Broken.kt': '[A] fun (' });
  const announce =
    'if (!require("node:worker_threads").isMainThread) require("node:fs").writeSync(2, "a worker started\\n");';
  const run = (clock, jobs) =>
    runWith(announce + clock, folder, ['--to', 'modern', '--format', 'json', '--jobs', jobs]);
  const [alone, shared, quick] = [run(SLOW_CLOCK, '1'), run(SLOW_CLOCK, '3'), run('performance.now = () => 0;', '3')];
  expect([alone, shared, quick].map(({ stderr }) => stderr.includes('a worker started'))).toEqual([false, true, false]);
  expect(shared.stdout).toBe(alone.stdout);
  expect(JSON.parse(shared.stdout).summary).toMatchObject({ changed: 300, failed: 1 });
});

// The compiler's process: time-outs, kills, one JVM for a batch, and the review.
import { spawn, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { COMMAND, ktmigrate, textOf, tree } from '../helpers/command.js';

const OLD = 'trait A\nval n = "a".length()\n';
const jvmsIn = (scratch) =>
  spawnSync('ps', ['-eo', 'args'], { encoding: 'utf8' })
    .stdout.split('\n')
    .filter((line) => line.includes(scratch));

test('after a time-out, the syntax rewrites are kept and a finding says so', () => {
  const [folder, scratch] = [tree({ 'A.kt': OLD }), tree()];
  const run = ktmigrate(folder, ['--compile', '--write', '--strict', '--compile-timeout', '0.01'], {
    env: { TMPDIR: scratch },
  });
  expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/longer than 0.01 s.*\[compile-incomplete\]/) });
  expect([textOf(folder, 'A.kt'), readdirSync(scratch), jvmsIn(scratch)]).toEqual([
    OLD.replace('trait', 'interface'),
    [],
    [],
  ]);
});

test.each(['SIGINT', 'SIGKILL'])('%s leaves no JVM and no scratch tree, and writes nothing', async (signal) => {
  const [folder, scratch] = [tree({ 'A.kt': OLD }), tree()];
  const child = spawn(process.execPath, [COMMAND, '--compile', '--write'], {
    cwd: folder,
    env: { ...process.env, TMPDIR: scratch },
  });
  await vi.waitFor(
    () => expect(readdirSync(scratch, { recursive: true }).some((path) => path.endsWith('A.kt'))).toBe(true),
    { timeout: 200_000, interval: 10 },
  );
  child.kill(signal);
  await vi.waitFor(() => expect([readdirSync(scratch), jvmsIn(scratch)]).toEqual([[], []]), { timeout: 30_000 });
  expect(textOf(folder, 'A.kt')).toBe(OLD);
});

test('a batch and the config file compile too', () => {
  const folder = tree({
    'a/A.kt': OLD,
    'a/ktmigrate.json': '{ "compile": true }',
    'b/A.kt': 'val n = missing',
    'b/ktmigrate.json': '{ "compile": true }',
  });
  expect(ktmigrate(folder, ['batch', '--out', 'out', 'a', 'b'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('errors left'),
  });
  const { repositories } = JSON.parse(textOf(folder, 'out/summary.json'));
  expect(repositories.map(({ summary }) => summary.compile)).toMatchObject([
    { mended: 1, left: 0 },
    { mended: 0, left: 1 },
  ]);
});

test('a review asks about each fix, and a terminal shows the rounds', () => {
  const preload =
    'for (const stream of [process.stdin, process.stderr]) stream.isTTY = true; process.stdin.setRawMode = () => process.stdin;';
  const env = {
    TERM: 'xterm',
    NO_COLOR: '1',
    NODE_OPTIONS: `--require "${join(tree({ 'tty.cjs': preload }), 'tty.cjs')}"`,
  };
  const folder = tree({ 'A.kt': `${OLD}val m = "b".length()\n` });
  expect(ktmigrate(folder, ['--compile'], { env }).stderr).toContain('Compiling: round 1, 2 errors left');
  expect(ktmigrate(folder, ['--compile', '--interactive'], { env, input: 'yny' }).stderr).toContain(
    '1 error mended, 1 left.',
  );
  expect(textOf(folder, 'A.kt')).toBe('interface A\nval n = "a".length()\nval m = "b".length\n');
});

import { spawn, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { migrateProject } from '../../src/index.js';
import {
  bytesOf,
  COMMAND,
  git,
  ktmigrate,
  NEW_SOURCE,
  OLD_SOURCE,
  report,
  repository,
  textOf,
  tree,
} from '../helpers/command.js';

const as = (encoding) => (text) => iconv.encode(text, encoding);

describe('every byte outside an edit stays, in the write and in the patch', () => {
  test.each([
    ['mixed line ends', 'val a = 1\r\n[A] val b = 2\nval c = 3\r[A] val d = 4\r\n', as('utf8')],
    ['a mark and no final newline', '\uFEFF[A] val é = "😀"', as('utf8')],
    ['Latin-1', '// Größe\n[A] val größe = "ÿ"\n', as('latin1')],
    ['a mark before Latin-1', '[A] val a = "é"\n', (text) => Buffer.concat([as('utf8')('\uFEFF'), as('latin1')(text)])],
    ['Shift-JIS', 'val a = "表ソ"\n[A] val ー = "　"\n', as('shift_jis'), ['--encoding', 'shift_jis']],
    ['GBK', 'val a = "乗"\n[A] val 乕丂 = 1\n', as('gbk'), ['--encoding', 'gbk']],
  ])('%s', (_, text, encode, flags = []) => {
    const name = 'a "b"/é c.kt';
    const [written, patched] = [tree({ [name]: encode(text) }), tree({ [name]: encode(text) })];
    ktmigrate(written, ['--write', ...flags]);
    git(patched, ['apply'], ktmigrate(patched, flags).bytes);
    expect(bytesOf(written, name)).toEqual(encode(text.replaceAll('[A]', '@A')));
    expect(bytesOf(patched, name)).toEqual(bytesOf(written, name));
  });

  test.each(['utf-16le', 'utf-16be'])('%s is written, and named in a dry run', (encoding) => {
    const folder = tree({ 'A.kt': as(encoding)(`\uFEFF${OLD_SOURCE}`) });
    expect(ktmigrate(folder)).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('A.kt: left out of the patch'),
    });
    ktmigrate(folder, ['--write']);
    expect(bytesOf(folder, 'A.kt')).toEqual(as(encoding)(`\uFEFF${NEW_SOURCE}`));
  });

  test.each([
    ['UTF-16 without a mark', as('utf-16le')(OLD_SOURCE), [], '--encoding utf-16le'],
    ['Shift-JIS read as Latin-1', as('shift_jis')('[A] val a = "表"\n'), [], 'pass --encoding'],
    [
      'bytes that the encoding lacks',
      Buffer.from('[A] val a = "\xff"\n', 'latin1'),
      ['--encoding', 'shift_jis'],
      'would be lost',
    ],
    ['17 MB', Buffer.alloc(17 << 20, ' '), [], 'limit of 16 MB'],
  ])('%s is refused with its cause', (_, bytes, flags, cause) => {
    const folder = tree({ 'A.kt': bytes });
    expect(ktmigrate(folder, ['--write', ...flags])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
    expect(bytesOf(folder, 'A.kt').equals(bytes)).toBe(true);
  });
});

describe('--write', () => {
  test('keeps the mode, prints no patch, and leaves an unchanged file alone', () => {
    const folder = tree({ 'A.kts': OLD_SOURCE, 'B.kt': NEW_SOURCE });
    fs.chmodSync(join(folder, 'A.kts'), 0o751);
    const { ino, mtimeMs } = fs.statSync(join(folder, 'B.kt'));
    expect(ktmigrate(folder, ['--write'])).toMatchObject({ status: 0, stdout: '' });
    expect([textOf(folder, 'A.kts'), fs.statSync(join(folder, 'A.kts')).mode & 0o777]).toEqual([NEW_SOURCE, 0o751]);
    expect(fs.statSync(join(folder, 'B.kt'))).toMatchObject({ ino, mtimeMs });
    expect(fs.readdirSync(folder)).toEqual(['A.kts', 'B.kt']);
  });

  test('points to findings where they are afterwards', () => {
    const folder = tree({ 'A.kt': 'import jet.Function0\nfun f() { object O }' });
    expect(ktmigrate(folder, ['--write', '--to', 'modern']).stderr).toMatch(/^A\.kt:1:11: /);
  });

  test.each([
    ['modified', 'B.kt', false],
    ['staged', 'B.kt', true],
    ['untracked', 'new/C.kt', false],
  ])('refuses a %s file, and writes nothing', (_, path, isStaged) => {
    const folder = repository({ 'A.kt': OLD_SOURCE, 'B.kt': OLD_SOURCE });
    fs.mkdirSync(join(folder, 'new'));
    fs.writeFileSync(join(folder, path), `${OLD_SOURCE}// more`);
    if (isStaged) git(folder, ['add', '.']);
    expect(ktmigrate(folder, ['--write'])).toMatchObject({ status: 2, stderr: expect.stringContaining(path) });
    expect(textOf(folder, 'A.kt')).toBe(OLD_SOURCE);
    expect(ktmigrate(folder, ['--write', 'A.kt']).status).toBe(0);
    expect(ktmigrate(folder, ['--write', '--allow-dirty']).status).toBe(0);
    expect(textOf(folder, path)).toBe(`${NEW_SOURCE}// more`);
  });

  test('does not overwrite a file that changed since it was read', async () => {
    const folder = tree({ 'A.kt': OLD_SOURCE });
    const { files } = await migrateProject({
      cwd: folder,
      write: true,
      onProgress: () => fs.writeFileSync(join(folder, 'A.kt'), 'newer'),
    });
    expect(files).toMatchObject([{ status: 'failed', findings: [{ code: 'changed-on-disk' }] }]);
    expect([textOf(folder, 'A.kt'), fs.readdirSync(folder)]).toEqual(['newer', ['A.kt']]);
  });

  test('leaves a file whole when the disk fills up, simulated by a limit on file size', () => {
    const folder = tree({ 'Large.kt': OLD_SOURCE.repeat(1000), 'Small.kt': OLD_SOURCE });
    const run = spawnSync('sh', ['-c', 'ulimit -f 4; exec "$0" "$1" --write', process.execPath, COMMAND], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect(run).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^Large\.kt:1:1: cannot write.*\[unwritable-file\]/),
    });
    expect(fs.readdirSync(folder).map((name) => textOf(folder, name))).toEqual([OLD_SOURCE.repeat(1000), NEW_SOURCE]);
  });

  test('reports an unreadable file and a read-only folder, and goes on', () => {
    const folder = tree({ 'Secret.kt': OLD_SOURCE, 'fixed/A.kt': OLD_SOURCE, 'Open.kt': OLD_SOURCE });
    fs.chmodSync(folder, 0o777);
    fs.chmodSync(join(folder, 'Secret.kt'), 0);
    fs.chmodSync(join(folder, 'fixed'), 0o555);
    // Root may do anything, so under root a copy of the command runs as nobody.
    const copy = tree();
    fs.chmodSync(copy, 0o755);
    fs.cpSync(dirname(COMMAND), copy, { recursive: true });
    const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
    const { stdout } = spawnSync(process.execPath, [join(copy, 'cli.cjs'), '--write', '--format', 'json'], {
      cwd: folder,
      ...user,
    });
    fs.chmodSync(join(folder, 'fixed'), 0o755);
    expect(JSON.parse(stdout).files.map(({ path, findings }) => [path, findings[0]?.code])).toEqual([
      ['Open.kt', undefined],
      ['Secret.kt', 'unreadable-file'],
      ['fixed/A.kt', 'unwritable-file'],
    ]);
    expect(textOf(folder, 'fixed/A.kt')).toBe(OLD_SOURCE);
  });

  test('killed in the middle, leaves every file old or new', async () => {
    const names = Array.from({ length: 400 }, (_, index) => `F${index}.kt`);
    const folder = tree(Object.fromEntries(names.map((name) => [name, OLD_SOURCE.repeat(20)])));
    const child = spawn(process.execPath, [COMMAND, '--write'], { cwd: folder, stdio: 'ignore' });
    const watcher = fs.watch(folder, (_, name) => name === 'F1.kt' && child.kill('SIGKILL'));
    await new Promise((resolve) => child.on('exit', resolve));
    watcher.close();
    const states = new Set(names.map((name) => textOf(folder, name)));
    states.delete(OLD_SOURCE.repeat(20));
    expect([...states]).toEqual([NEW_SOURCE.repeat(20)]);
    expect(report(folder, ['--write']).summary.failed).toBe(0);
  });
});

test('Shift-JIS keeps each of the two codes that it has for one character', () => {
  const comment = Buffer.from([0x2f, 0x2f, 0x87, 0x90, 0x81, 0xe0, 0x95, 0x5c, 0x0a]);
  const folder = tree({ 'A.kt': Buffer.concat([comment, Buffer.from('[A] class B')]) });
  expect(ktmigrate(folder, ['--encoding', 'shift_jis']).bytes.includes(comment)).toBe(true);
  expect(ktmigrate(folder, ['--encoding', 'shift_jis', '--write']).status).toBe(0);
  expect(bytesOf(folder, 'A.kt')).toEqual(Buffer.concat([comment, Buffer.from('@A class B')]));
});

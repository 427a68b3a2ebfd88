// The compiler's process, with a mock in the place of the JVM.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Jvm } from '../../src/compiler/jvm.js';
import { CompilerFailure } from '../../src/compiler/protocol.js';
import { ROOT, tree } from '../helpers/command.js';
import { holds } from './property.js';

const ANSWERING = ['sound', 'in pieces', 'after a banner', 'twice'];
const FAILING = { 'cut and ended': 'it ended', ended: 'it ended: out of memory', stuck: 'it took longer than 0.2 s' };

/** Sends each `[behaviour, source]` to one `Jvm`, and gives the source in the answer, or the failure. */
async function outcomesOf(requests) {
  const folder = tree({ java: `#!/bin/sh\nexec "${process.execPath}" "${join(ROOT, 'test/helpers/mock-jvm.mjs')}"\n` });
  const command = join(folder, 'java');
  chmodSync(command, 0o755);
  const jvm = new Jvm({ java: { command }, kotlinHome: folder, helper: folder, classArchive: join(folder, 'classes') });
  const outcomes = [];
  for (const [behaviour, source] of requests) {
    const request = { sources: new Map([[behaviour, source]]), javaFiles: [], classpath: [] };
    const answer = jvm.compile(request, behaviour === 'stuck' ? 0.2 : 60);
    outcomes.push(await answer.then((json) => JSON.parse(json).source).catch((error) => error));
  }
  await jvm.close();
  return outcomes;
}

describe.skipIf(process.platform === 'win32')('a process that misbehaves', () => {
  test('each request gets its own answer or a failure, whatever came of those before it', () => {
    const source = fc.string({ unit: fc.constantFrom(...'a é€😀"\\\n') });
    const request = fc.tuple(fc.constantFrom(...ANSWERING, ...Object.keys(FAILING)), source);
    return holds({
      inputs: fc.array(request, { minLength: 2, maxLength: 5 }),
      runs: 12,
      async check(requests) {
        for (const [index, outcome] of (await outcomesOf(requests)).entries()) {
          const [behaviour, text] = requests[index];
          if (ANSWERING.includes(behaviour)) expect(outcome).toBe(text);
          else expect(outcome instanceof CompilerFailure && outcome.message).toContain(FAILING[behaviour]);
        }
      },
    });
  });

  test('a line that the JVM prints does not shift the answers', async () =>
    expect(
      await outcomesOf([
        ['after a banner', 'one'],
        ['sound', 'two'],
      ]),
    ).toEqual(['one', 'two']));
});

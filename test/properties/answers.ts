// The examples of the fixes, on recorded answers of which one is damaged.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { CompilerFailure } from '../../src/compiler/protocol.js';
import { runProject } from '../../src/run/run.js';
import { CATALOG } from '../../transforms/index.js';
import { keyOf, readRecording } from '../helpers/recordings.js';

const RECORDED = readRecording('examples');
const EXAMPLES = new Map(CATALOG.fixes.flatMap(({ id, example }) => (example ? [[id, example]] : [])));

const oneOf = (items, number) => items[number % items.length];

/** Each value in an answer, as its holder, its key and the keys on the way to it. */
const slotsIn = (holder, way = '') =>
  Object.entries(holder).flatMap(([key, value]) => {
    const slot = { holder, key, way: `${way}/${Array.isArray(holder) ? '' : key}` };
    return [slot, ...(value && typeof value === 'object' ? slotsIn(value, slot.way) : [])];
  });

/** Changes one value of a field, or all. Fields are drawn evenly, or the many symbols would take nearly all damage. */
const changing = (fields, change) => (json, place, number) => {
  const answer = JSON.parse(json);
  const slots = slotsIn(answer).filter(({ way }) => fields.test(way));
  const way = oneOf([...new Set(slots.map((slot) => slot.way))], place);
  const ofField = slots.filter((slot) => slot.way === way);
  for (const { holder, key } of place % 3 ? ofField : [oneOf(ofField, place >> 8) ?? []].flat())
    holder[key] = change(holder[key], number, holder, answer);
  return JSON.stringify(answer);
};

const OFFSETS = /(start|end|nameStart|element\/|expressions\/\/|calls\/\/arguments\/\/)$/;
const LINKS = /(type|symbol|receiver|(types|symbols|bounds|arguments|supertypes|overridden|Parameters)\/)$/;

/** `isPlain`: it must be noticed. `mayLie`: it can make an answer that is well formed and hides an error. */
const DAMAGES = {
  cut: { isPlain: true, apply: (json, place) => json.slice(0, place % json.length) },
  'stray text': {
    isPlain: true,
    apply: (json, place) => oneOf([`warning${json}`, json + json, 'null', '[]', '{}'], place),
  },
  'range outside the file': { apply: changing(OFFSETS, (_, number) => oneOf([-1, 1e6, 2 ** 31, 0.5], number)) },
  'range elsewhere': { apply: changing(OFFSETS, (old, number) => oneOf([0, old + 1, old - 1, number % 120], number)) },
  'wrong link': { apply: changing(LINKS, (old, number) => (typeof old === 'number' ? number % 6 : old)) },
  'wrong value': {
    mayLie: true,
    apply: changing(/./, (old, number) => oneOf([undefined, null, '', '"', '(', -1, true, [], {}, [old]], number)),
  },
  'lost characters': {
    mayLie: true,
    apply: (json, place, number) =>
      json.slice(0, place % json.length) + json.slice((place % json.length) + 1 + (number % 40)),
  },
};

async function run({ id, round, damage, place, number }) {
  const { before, files = {} } = EXAMPLES.get(id);
  const asked = [];
  const answered = [];
  async function compile(request) {
    const text = request.sources.get('Case.kt');
    asked.push(text);
    const answer = RECORDED[keyOf(request)];
    if (!answer) throw new CompilerFailure('it has no answer to that');
    answered.push({ text, errors: JSON.parse(answer).errors?.length ?? 0 });
    return answered.length === round ? DAMAGES[damage].apply(answer, place, number) : answer;
  }
  const cwd = mkdtempSync(join(tmpdir(), 'ktmigrate-'));
  try {
    for (const [path, text] of Object.entries({ 'Case.kt': before, ...files })) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    const result = await runProject({ cwd, compile: true, write: true }, CATALOG, { open: async () => ({ compile }) });
    return { ...result, asked, answered, written: readFileSync(join(cwd, 'Case.kt'), 'utf8') };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export const answers = {
  name: 'a damaged answer gives compile-incomplete or a result that the compiler has checked',
  inputs: fc.noBias(
    fc.record({
      id: fc.constantFrom(...EXAMPLES.keys()),
      round: fc.constantFrom(1, 2),
      damage: fc.constantFrom(...Object.keys(DAMAGES)),
      place: fc.nat(),
      number: fc.nat(),
    }),
  ),
  runs: 200,
  async check(input) {
    const { files, summary, asked, answered, written } = await run(input);
    const { isPlain, mayLie } = DAMAGES[input.damage];
    const findings = files.flatMap((file) => file.findings);
    const isIncomplete = findings.some(({ code }) => code === 'compile-incomplete');
    assert(answered.length > 0, 'the recording is stale');
    for (const { code, message } of findings) assert(code !== 'internal-error', message);
    assert(
      files.every(({ status }) => status !== 'failed'),
      'a file failed',
    );
    assert.equal(summary.compile.isComplete, !isIncomplete, 'the summary and the findings disagree');
    if (isPlain && answered.length >= input.round) {
      assert(isIncomplete, 'plain damage went unnoticed');
      assert.equal(written, asked[0], 'a round was kept with no sound answer');
    }
    const verdict = answered.findLast(({ text }) => text === written);
    assert(verdict, 'what was written was never compiled');
    if (!isIncomplete && !mayLie) assert.equal(summary.compile.left, verdict.errors, 'errors were lost');
  },
};

// npm run fuzz [SECONDS] [FOLDER]: gives each target random inputs, and saves the shortest for each kind of fault.
// A folder adds its files to the seeds. SEED repeats a run, and TARGETS=kotlin,java picks targets.
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chosen, seconds, seed } from './settings.js';
import { TARGETS } from './targets.js';

const SLOW_MS = 5000;

const names = chosen ?? Object.keys(TARGETS);
const unknown = names.find((name) => !(name in TARGETS));
if (unknown !== undefined)
  throw new Error(`no target is called "${unknown}"; there are ${Object.keys(TARGETS).join(', ')}`);

const saveable = (input) =>
  typeof input === 'string' || Buffer.isBuffer(input) ? input : JSON.stringify(input, null, 2);

const faults = new Map();
let rounds = 0;
for (const end = Date.now() + 1000 * Number(seconds); Date.now() < end; rounds++) {
  for (const name of names) {
    const given = TARGETS[name].input();
    const start = Date.now();
    try {
      await TARGETS[name].check(given);
      if (Date.now() - start > SLOW_MS) throw new Error('it took too long');
    } catch (error) {
      const [kind, saved] = [`${name}: ${error.message.split('\n')[0]}`, saveable(given)];
      if (saved.length < (faults.get(kind)?.length ?? Infinity)) faults.set(kind, saved);
    }
  }
}

for (const [index, [kind, given]] of [...faults].entries()) {
  const file = join(tmpdir(), `ktmigrate-fuzz-${seed}-${index}`);
  writeFileSync(file, given);
  console.log(`${kind}\n    ${file}`);
}
console.log(`seed ${seed}: ${rounds} inputs for each of ${names.length} targets, ${faults.size} kinds of fault`);
process.exitCode = faults.size > 0 ? 1 : 0;

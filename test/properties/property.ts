// A property is `{ name, inputs, check, runs }`. The tests and the fuzzer share them, so they use nothing of vitest.
import fc from 'fast-check';

/** Inputs from a function that makes choices. They shrink towards the first of each choice, so that must be the simplest. */
export const drawn = (build, choices = 150) =>
  fc.noBias(fc.array(fc.nat(9999), { maxLength: choices, size: 'max' })).map((numbers) => {
    let next = 0;
    const below = (limit) => (numbers[next++] ?? 0) % limit;
    const pick = (items) => items[below(items.length)];
    const some = (most, make) => Array.from({ length: below(most + 1) }, (_, index) => make(index));
    return build({ below, pick, some });
  });

export const holds = ({ inputs, check, runs }) =>
  fc.assert(
    fc.asyncProperty(inputs, async (input) => void (await check(input))),
    { seed: Number(process.env.SEED ?? 2015), numRuns: Number(process.env.RUNS ?? runs), includeErrorInReport: true },
  );
